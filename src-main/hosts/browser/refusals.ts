/** Every way in which the browser host turns a request down. */
import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Result } from '../../../shared/api.ts';
import type { RefusalKind } from '../../../shared/model/refusal.ts';
import type { Text } from '../../../shared/model/text.ts';

/** The window's requests get a `Result`; a person who typed an address gets plain words. */
const refusal =
  (status: ContentfulStatusCode, kind: RefusalKind, text: Text) =>
  (c: Context): Response =>
    c.req.method === 'GET'
      ? c.text(`${text.en}\n\n${text.de}\n`, status)
      : c.json({ ok: false, kind, text } satisfies Result<never>, status);

export const noToken = refusal(401, 'input', {
  en: 'This address is incomplete or from an earlier start. Open the address that Shuntplan showed when it started.',
  de: 'Diese Adresse ist unvollständig oder stammt von einem früheren Start. Öffnen Sie die Adresse, die Shuntplan beim Start angezeigt hat.',
});

export const foreign = refusal(403, 'input', {
  en: 'Shuntplan answers only its own window on this PC.',
  de: 'Shuntplan antwortet nur seinem eigenen Fenster auf diesem PC.',
});

export const malformed = refusal(400, 'input', {
  en: 'The request is not a JSON object.',
  de: 'Die Anfrage ist kein JSON-Objekt.',
});

export const noLength = refusal(411, 'input', {
  en: 'The request does not say how long it is.',
  de: 'Die Anfrage nennt ihre Länge nicht.',
});

export const tooLarge = refusal(413, 'input', {
  en: 'This is more than Shuntplan takes at once. A wagon list may have 20 MB, a backup 64 GB.',
  de: 'Das ist mehr, als Shuntplan auf einmal annimmt. Eine Wagenliste darf 20 MB haben, eine Sicherung 64 GB.',
});

export const noRoom = refusal(507, 'storage', {
  en: 'The backup could not pass through the folder for temporary files. Is the disk full?',
  de: 'Die Sicherung ließ sich nicht im Ordner für temporäre Dateien ablegen. Ist der Datenträger voll?',
});

export const failed = refusal(500, 'internal', {
  en: 'Shuntplan could not answer. The log has the details.',
  de: 'Shuntplan konnte nicht antworten. Einzelheiten stehen im Protokoll.',
});
