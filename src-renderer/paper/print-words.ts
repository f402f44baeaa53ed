import { translated } from '../app/language.ts';

export const printWords = translated(
  {
    sent: 'The pages have gone to the printer’s queue.',
    failed: (reason: string) =>
      `Printing failed (${reason}). Check the printer, or save the PDF and print it from another program.`,
    stopped: 'The pages wait in the queue, since the printer is stopped. They come out once it runs again.',
    unknown:
      'This system does not tell whether the printer’s queue has taken the pages. See whether they come out.',
    noPrinter: 'the system knows no printer',
    noneChosen: 'no printer is chosen',
    save: 'Save as PDF',
    printer: 'Printer',
    choose: 'Choose…',
    askEachTime: 'Ask each time',
    notFound: (name: string) => `${name} (not found)`,
  },
  {
    sent: 'Die Seiten sind an die Warteschlange des Druckers übergeben.',
    failed: (reason) =>
      `Das Drucken ist fehlgeschlagen (${reason}). Prüfen Sie den Drucker, oder speichern Sie das PDF und drucken Sie es aus einem anderen Programm.`,
    stopped:
      'Die Seiten warten in der Warteschlange, weil der Drucker angehalten ist. Sie kommen, sobald er wieder läuft.',
    unknown:
      'Dieses System meldet nicht, ob die Warteschlange die Seiten angenommen hat. Sehen Sie am Drucker nach.',
    noPrinter: 'das System kennt keinen Drucker',
    noneChosen: 'kein Drucker ist gewählt',
    save: 'Als PDF speichern',
    printer: 'Drucker',
    choose: 'Wählen …',
    askEachTime: 'Jedes Mal fragen',
    notFound: (name) => `${name} (nicht gefunden)`,
  },
);
