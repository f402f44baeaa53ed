import { counted } from '../../shared/model/text.ts';
import { translated } from '../app/language.ts';

export const words = translated(
  {
    title: (file: string) => `Import ${file}`,
    titleOfMany: (files: number) => `Import ${files} files`,
    files: 'Files',
    leaveOut: 'Leave this file out',
    reading: 'Reading…',
    hasErrors: 'Error',
    blocked: 'Nothing can be stored while there is an error.',
    notStoredYet: 'Nothing is stored yet.',
    trains: 'Trains',
    trainCount: (count: number) => counted(count, 'train', 'trains'),
    import: (trains: number) => (trains > 1 ? `Import ${trains} trains` : 'Import'),
    imported: (train: string) => `Imported train ${train}`,
    importedMany: (trains: number) => `Imported ${trains} trains`,
    columns: 'Columns',
    columnsHint: 'What you change here is remembered for the next file with these headers.',
    column: (header: string) => `Column ${header}`,
    useColumns: 'Use the columns as shown',
    unread: 'Not read',
    choose: 'Choose…',
    problems: 'Problems',
    unnamed: 'Every train needs a name.',
    onBoard: (train: string) =>
      `A train ${train} with this arrival is already on the board. Importing adds a second.`,
    noArrival: 'No time of arrival',
    arrives: (time: string) => `Arrives ${time}`,
    unreadable: (file: string) =>
      `${file} cannot be opened. It may be a folder, or in use by another program.`,
  },
  {
    title: (file) => `${file} importieren`,
    titleOfMany: (files) => `${files} Dateien importieren`,
    files: 'Dateien',
    leaveOut: 'Diese Datei auslassen',
    reading: 'Wird gelesen…',
    hasErrors: 'Fehler',
    blocked: 'Solange es einen Fehler gibt, lässt sich nichts speichern.',
    notStoredYet: 'Noch ist nichts gespeichert.',
    trains: 'Züge',
    trainCount: (count) => counted(count, 'Zug', 'Züge'),
    import: (trains) => (trains > 1 ? `${trains} Züge importieren` : 'Importieren'),
    imported: (train) => `Zug ${train} importiert`,
    importedMany: (trains) => `${trains} Züge importiert`,
    columns: 'Spalten',
    columnsHint: 'Was Sie hier ändern, gilt auch für die nächste Datei mit diesen Überschriften.',
    column: (header) => `Spalte ${header}`,
    useColumns: 'Spalten so verwenden',
    unread: 'Nicht gelesen',
    choose: 'Bitte wählen…',
    problems: 'Probleme',
    unnamed: 'Jeder Zug braucht einen Namen.',
    onBoard: (train) =>
      `Ein Zug ${train} mit dieser Ankunft steht schon in der Schichtübersicht. Der Import legt einen zweiten an.`,
    noArrival: 'Keine Ankunftszeit',
    arrives: (time) => `Ankunft ${time}`,
    unreadable: (file) =>
      `${file} lässt sich nicht öffnen. Vielleicht ist es ein Ordner oder wird von einem anderen Programm benutzt.`,
  },
);

/** The fields of a list that the editor of a train has no word for. */
export const fieldWords = translated(
  {
    mark: 'Reporting mark',
    position: 'Position',
    train: 'Train',
    orderFront: 'Destinations at the front',
    orderRear: 'Destinations at the rear',
  },
  {
    mark: 'Halterkürzel',
    position: 'Position',
    train: 'Zug',
    orderFront: 'Ziele an der Spitze',
    orderRear: 'Ziele am Schluss',
  },
);
