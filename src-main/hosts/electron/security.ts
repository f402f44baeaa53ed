/** Electron's security checklist, but for the window's own options and the fuses in electron-builder.yml. */
import { app, type IpcMainInvokeEvent, protocol, session, type WebContents } from 'electron';
import { rendererDir } from '../../paths.ts';
import { pageFile } from '../pages.ts';

const SCHEME = 'app';
const ORIGIN = `${SCHEME}://shuntplan`;
export const PAGE = `${ORIGIN}/index.html`;

export function secureBeforeReady(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // Chromium would otherwise search the network for a proxy.
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      if (event.url.split('#')[0] !== PAGE) event.preventDefault();
    });
  });
}

export function secureSession(): void {
  const own = session.defaultSession;
  protocol.handle(SCHEME, ({ url }) => pageFile(rendererDir, new URL(url).pathname));
  own.setPermissionCheckHandler(() => false);
  own.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  own.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: ![`${ORIGIN}/`, `blob:${ORIGIN}/`, 'data:'].some((start) => url.startsWith(start)) }),
  );
  // With no language there is no dictionary to download.
  own.setSpellCheckerLanguages([]);
  own.setSpellCheckerEnabled(false);
}

/** Only the app's own page, at the top of its own window, may call. */
export const isOwnPage = ({ sender, senderFrame }: IpcMainInvokeEvent, own: WebContents): boolean =>
  sender === own && senderFrame?.origin === ORIGIN && senderFrame.parent === null;
