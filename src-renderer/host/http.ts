import type { AppEvent, Bridge, Result } from '../../shared/api.ts';
import { chooseFiles, saveFile } from './files.ts';

const LOST: Result<never> = {
  ok: false,
  kind: 'internal',
  text: {
    en: 'Shuntplan does not answer. Start it again and open the new address that it shows.',
    de: 'Shuntplan antwortet nicht. Starten Sie es neu und öffnen Sie die neue Adresse, die es anzeigt.',
  },
};

/** The bridge to `shuntplan serve`, which answers every request, refused or not, with a `Result`. */
export function httpBridge(token: string): Bridge {
  const base = `/${encodeURIComponent(token)}/api`;

  const post = <Value>(
    path: string,
    body?: BodyInit,
    read = (response: Response): Promise<Result<Value>> => response.json(),
  ): Promise<Result<Value>> =>
    fetch(`${base}/${path}`, { method: 'POST', body })
      .then(read)
      .catch(() => LOST);

  return {
    call: (name, input) => post(`calls/${name}`, JSON.stringify({ input })),
    listen: eventsFrom(`${base}/events`),
    backUpToFile: () => post('backup', undefined, saveAttachment),
    async restoreFromFile() {
      const [file] = await chooseFiles({ accept: '.sqlite,.db' });
      if (!file) return { ok: true, value: false };
      const result = await post(`restore?name=${encodeURIComponent(file.name)}`, file);
      return result.ok ? { ok: true, value: true } : result;
    },
    printers: async () => ({ printers: [], takePdf: false }),
    printPdf: async () => ({ state: 'failed', reason: 'A browser prints only pages' }),
    print: () =>
      new Promise((resolve) => {
        addEventListener('afterprint', () => resolve({ state: 'unknown' }), { once: true });
        window.print();
      }),
  };
}

async function saveAttachment(response: Response): Promise<Result<boolean>> {
  const name = response.headers.get('Content-Disposition')?.match(/filename="(.+)"/)?.[1];
  if (!name) return response.json();
  saveFile(name, await response.blob());
  return { ok: true, value: true };
}

/** One stream for all listeners, open only while the tab is seen: a browser has six connections for all its tabs. */
function eventsFrom(url: string): Bridge['listen'] {
  const listeners = new Set<(event: AppEvent) => void>();
  let stream: EventSource | undefined;

  function adjust(): void {
    if (listeners.size === 0 || document.hidden) {
      stream?.close();
      stream = undefined;
    } else if (!stream) {
      stream = new EventSource(url);
      stream.onmessage = ({ data }) => listeners.forEach((listener) => listener(JSON.parse(data)));
    }
  }

  document.addEventListener('visibilitychange', adjust);
  return (listener) => {
    listeners.add(listener);
    adjust();
    return () => {
      listeners.delete(listener);
      adjust();
    };
  };
}
