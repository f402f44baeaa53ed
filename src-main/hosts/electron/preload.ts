/** Runs sandboxed, so it is built as one CommonJS file. The page gets these functions and nothing of Electron. */
import { contextBridge, ipcRenderer } from 'electron';
import type { AppEvent, Bridge } from '../../../shared/api.ts';
import { CHANNELS } from './channels.ts';

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  listen(listener) {
    const pass = (_: unknown, event: AppEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, pass);
    return () => void ipcRenderer.off(CHANNELS.event, pass);
  },
  backUpToFile: () => ipcRenderer.invoke(CHANNELS.backUp),
  restoreFromFile: () => ipcRenderer.invoke(CHANNELS.restore),
  printers: () => ipcRenderer.invoke(CHANNELS.printers),
  print: (sheet, printer) => ipcRenderer.invoke(CHANNELS.print, sheet, printer),
  printPdf: (job) => ipcRenderer.invoke(CHANNELS.printPdf, job),
};

contextBridge.exposeInMainWorld('shuntplan', bridge);
