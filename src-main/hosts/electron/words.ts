import type { Language } from '../../../shared/model/text.ts';

/** `&` marks the key that opens a menu with Alt. */
const en = {
  file: '&File',
  edit: '&Edit',
  view: '&View',
  help: '&Help',
  window: 'Window',

  import: 'Import Wagon List…',
  'new-train': 'New Train',
  plan: 'Plan',
  print: 'Print…',
  undo: 'Undo',
  redo: 'Redo',
  find: 'Find Wagon',
  desk: 'Desk',
  yard: 'Yard',
  timetable: 'Timetable',
  board: 'Single Trains',
  settings: 'Settings',
  'self-check': 'Self-Check…',
  about: 'About Shuntplan',

  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select All',
  zoomIn: 'Zoom In',
  zoomOut: 'Zoom Out',
  resetZoom: 'Actual Size',
  togglefullscreen: 'Full Screen',
  minimize: 'Minimise',
  close: 'Close',
  hide: 'Hide Shuntplan',
  hideOthers: 'Hide Others',
  quit: 'Quit Shuntplan',

  backUp: 'Save a backup',
  restore: 'Restore a backup',
  backups: 'Shuntplan backups',
  allFiles: 'All files',
  save: (name: string): string => `Save ${name}`,
  notSaved: (name: string): string => `${name} was not saved. Is the disk full, or the folder read-only?`,
  notStarted:
    'Shuntplan could not start. To find the cause, start it with --doctor --report=report.txt and read that file.',
  crashed: 'The window has stopped working. All that was saved is safe.',
  reopen: 'Open Again',
  unfinished: 'Something has not been saved or printed, and is lost if Shuntplan closes now.',
  goBack: 'Go Back',
  closeAnyway: 'Close Anyway',
  unreadable: (path: string): string => `${path} is not a file that can be read.`,
};

export type Words = typeof en;

const de: Words = {
  file: '&Datei',
  edit: '&Bearbeiten',
  view: '&Ansicht',
  help: '&Hilfe',
  window: 'Fenster',

  import: 'Wagenliste importieren …',
  'new-train': 'Neuer Zug',
  plan: 'Planen',
  print: 'Drucken …',
  undo: 'Rückgängig',
  redo: 'Wiederholen',
  find: 'Wagen suchen',
  desk: 'Leitstand',
  yard: 'Bahnhof',
  timetable: 'Fahrplan',
  board: 'Einzelzüge',
  settings: 'Einstellungen',
  'self-check': 'Selbsttest …',
  about: 'Über Shuntplan',

  cut: 'Ausschneiden',
  copy: 'Kopieren',
  paste: 'Einfügen',
  selectAll: 'Alles auswählen',
  zoomIn: 'Vergrößern',
  zoomOut: 'Verkleinern',
  resetZoom: 'Originalgröße',
  togglefullscreen: 'Vollbild',
  minimize: 'Im Dock ablegen',
  close: 'Schließen',
  hide: 'Shuntplan ausblenden',
  hideOthers: 'Andere ausblenden',
  quit: 'Shuntplan beenden',

  backUp: 'Sicherung speichern',
  restore: 'Sicherung wiederherstellen',
  backups: 'Shuntplan-Sicherungen',
  allFiles: 'Alle Dateien',
  save: (name) => `${name} speichern`,
  notSaved: (name) =>
    `${name} wurde nicht gespeichert. Ist der Datenträger voll oder der Ordner schreibgeschützt?`,
  notStarted:
    'Shuntplan konnte nicht starten. Um die Ursache zu finden, starten Sie es mit --doctor --report=bericht.txt und lesen Sie diese Datei.',
  crashed: 'Das Fenster funktioniert nicht mehr. Alles Gespeicherte ist erhalten.',
  reopen: 'Erneut öffnen',
  unfinished:
    'Etwas ist noch nicht gespeichert oder gedruckt und geht verloren, wenn Shuntplan jetzt schließt.',
  goBack: 'Zurück',
  closeAnyway: 'Trotzdem schließen',
  unreadable: (path) => `${path} ist keine lesbare Datei.`,
};

export const languageOf = (locale: string): Language => (locale.startsWith('de') ? 'de' : 'en');

export const WORDS: Record<Language, Words> = { en, de };
