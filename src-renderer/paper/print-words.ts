import { translated } from '../app/language.ts';

export const printWords = translated(
  {
    sent: 'The pages have gone to the printer’s queue.',
    failed: (reason: string) =>
      `Printing failed (${reason}). Check the printer, or save the PDF and print it from another program.`,
    save: 'Save as PDF',
  },
  {
    sent: 'Die Seiten sind an die Warteschlange des Druckers übergeben.',
    failed: (reason) =>
      `Das Drucken ist fehlgeschlagen (${reason}). Prüfen Sie den Drucker, oder speichern Sie das PDF und drucken Sie es aus einem anderen Programm.`,
    save: 'Als PDF speichern',
  },
);
