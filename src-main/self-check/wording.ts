import type { Text } from '../../shared/model/text.ts';

export const tooOld = (versions: string, least: string): Text => ({
  en: `${versions}. Shuntplan needs ${least} or later.`,
  de: `${versions}. Shuntplan braucht ${least} oder neuer.`,
});

export const missing = (file: string): Text => ({ en: `${file} is missing.`, de: `${file} fehlt.` });

export const present: Text = {
  en: 'The page and what it names are there.',
  de: 'Die Seite und was sie nennt, sind vorhanden.',
};

export const solved: Text = {
  en: 'It started, and solved a known train.',
  de: 'Er ist gestartet und hat einen bekannten Zug gelöst.',
};

export const wrongRails = (found: number, right: number): Text => ({
  en: `It found ${found} rails where ${right} is right.`,
  de: `Ergebnis: ${found} Gleise; richtig sind ${right}.`,
});

export const memory = (heapMb: number, wantedMb: number, totalMb: number): Text => ({
  en: `Its heap is limited to ${heapMb} MB, where about ${wantedMb} is intended. This PC has ${totalMb} MB.`,
  de: `Sein Heap ist auf ${heapMb} MB begrenzt; vorgesehen sind etwa ${wantedMb}. Dieser PC hat ${totalMb} MB.`,
});

export const created: Text = { en: 'A database was made there.', de: 'Dort wurde eine Datenbank angelegt.' };

export const read = (cars: number): Text => ({
  en: `${cars} wagons read and stored.`,
  de: `${cars} Wagen gelesen und gespeichert.`,
});

export const misread: Text = {
  en: 'What was stored is not what the list says.',
  de: 'Gespeichert wurde nicht, was in der Liste steht.',
};

export const planned = (rails: number): Text => ({
  en: `Sorted on ${rails} rails.`,
  de: `Auf ${rails} Gleisen sortiert.`,
});

export const shiftPlanned: Text = {
  en: 'An arrival was planned into a departure, and the sheets were laid out.',
  de: 'Aus einem Eingangszug wurde ein Ausgangszug geplant, und die Blätter wurden gesetzt.',
};

export const wrongTrain: Text = {
  en: 'The departure does not have the right wagons in the right order.',
  de: 'Der Ausgangszug hat nicht die richtigen Wagen in der richtigen Reihenfolge.',
};

export const noPlan: Text = { en: 'No plan was made.', de: 'Es entstand kein Plan.' };

export const laidOut: Text = { en: 'The cut list was laid out.', de: 'Der Rangierzettel wurde gesetzt.' };

export const noPdf: Text = {
  en: 'The result is not a whole PDF.',
  de: 'Das Ergebnis ist kein vollständiges PDF.',
};

export const backedUp: Text = { en: 'Written and checked.', de: 'Geschrieben und geprüft.' };

export const restored: Text = {
  en: 'A later change was taken back.',
  de: 'Eine spätere Änderung wurde zurückgenommen.',
};

export const notRestored: Text = {
  en: 'The data is not that of the backup.',
  de: 'Die Daten sind nicht die der Sicherung.',
};

export const noFuses = (file: string): Text => ({
  en: `${file} has no fuses.`,
  de: `${file} hat keine Fuses.`,
});

export const wrongFuses = (names: string[]): Text => ({
  en: `Set wrongly: ${names.join(', ')}.`,
  de: `Falsch gesetzt: ${names.join(', ')}.`,
});

export const fusesSet: Text = {
  en: 'The program runs only its own code.',
  de: 'Das Programm führt nur seinen eigenen Code aus.',
};

export const sandboxed: Text = {
  en: 'The window runs in it, without Node.',
  de: 'Das Fenster läuft darin, ohne Node.',
};

export const noSandbox: Text = { en: 'The window runs without it.', de: 'Das Fenster läuft ohne sie.' };

export const noPrinter: Text = { en: 'The system knows no printer.', de: 'Das System kennt keinen Drucker.' };

export const stopped: Text = {
  en: 'The window was closed, or crashed.',
  de: 'Das Fenster wurde geschlossen oder ist abgestürzt.',
};
