import type { Text } from '../../shared/model/text.ts';
import { translated } from '../app/language.ts';

export const words = translated(
  {
    title: 'Self-check',
    start: 'Run the self-check…',
    purpose:
      'Tries Shuntplan on this computer, with a test train in a temporary folder. The yard’s data is not touched.',
    running: 'Checking…',
    try: { print: 'Print a test page', save: 'Save a test file' },
    ask: {
      print: 'Did the page come out, whole and readable?',
      save: 'Was the file saved, and does it open?',
    },
    yes: 'Yes',
    no: 'No',
    saveReport: 'Save the report',
    fileName: 'shuntplan-self-check.txt',
    close: 'Close',
  },
  {
    title: 'Selbsttest',
    start: 'Selbsttest starten…',
    purpose:
      'Probiert Shuntplan auf diesem Computer aus, mit einem Testzug in einem temporären Ordner. Die Daten des Bahnhofs bleiben unberührt.',
    running: 'Wird geprüft …',
    try: { print: 'Testseite drucken', save: 'Testdatei speichern' },
    ask: {
      print: 'Kam die Seite vollständig und lesbar heraus?',
      save: 'Wurde die Datei gespeichert, und lässt sie sich öffnen?',
    },
    yes: 'Ja',
    no: 'Nein',
    saveReport: 'Bericht speichern',
    fileName: 'shuntplan-selbsttest.txt',
    close: 'Schließen',
  },
);

/** What the window's checks find. */
export const found = {
  drawn: (drawn: number, cars: number): Text => ({
    en: `${drawn} of ${cars} wagons drawn.`,
    de: `${drawn} von ${cars} Wagen gezeichnet.`,
  }),
  inked: { en: 'The PDF’s page was drawn.', de: 'Die Seite des PDFs wurde gezeichnet.' },
  blank: { en: 'The PDF’s page came out blank.', de: 'Die Seite des PDFs blieb leer.' },
  confirmed: { en: 'The user saw it work.', de: 'Von Hand geprüft: Es funktioniert.' },
  denied: { en: 'The user saw it fail.', de: 'Von Hand geprüft: Es funktioniert nicht.' },
};
