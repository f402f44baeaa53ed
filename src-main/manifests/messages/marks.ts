/** What is said of the look of a spreadsheet's cells. */
import { de, en, text } from '../../../shared/cells/messages.ts';

export const markMessages = {
  struckRow: (content: string, isKept: boolean) =>
    text(
      `${en(content)} is struck out, and was ${isKept ? 'read all the same' : 'left out'}.`,
      `${de(content)} ist durchgestrichen und wurde ${isKept ? 'trotzdem gelesen' : 'weggelassen'}.`,
    ),
  /** Without `kept`, all of it was read. */
  struckWords: (whole: string, kept = whole) =>
    text(
      `${en(whole)} is struck out in whole or in part, and was read as ${en(kept)}.`,
      `${de(whole)} ist ganz oder teilweise durchgestrichen und wurde als ${de(kept)} gelesen.`,
    ),
  hiddenRow: (content: string, isKept: boolean) =>
    text(
      `${en(content)} is hidden or filtered out, and was ${isKept ? 'read all the same' : 'left out'}.`,
      `${de(content)} ist ausgeblendet oder weggefiltert und wurde ${isKept ? 'trotzdem gelesen' : 'weggelassen'}.`,
    ),
  hiddenColumn: (letter: string, first: string) =>
    text(
      `Column ${letter} (${en(first)}) is hidden, and was treated like the others. Check that it is up to date.`,
      `Spalte ${letter} (${de(first)}) ist ausgeblendet und wurde wie die anderen behandelt. Prüfen Sie, ob sie aktuell ist.`,
    ),
  colouredRow: (content: string) =>
    text(
      `${en(content)} is marked by a colour, and was read like the other rows. Check what the colour means.`,
      `${de(content)} ist farbig markiert und wurde wie die anderen Zeilen gelesen. Prüfen Sie, was die Farbe bedeutet.`,
    ),
  unsavedFormula: (letter: string) =>
    text(
      `Column ${letter} has a formula whose result was not stored. Open the file in a spreadsheet, and save it again as xlsx.`,
      `Spalte ${letter} enthält eine Formel, deren Ergebnis nicht gespeichert ist. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie neu als xlsx.`,
    ),
  untracedMarks: text(
    'Some text may be struck out or hidden, and was read all the same. Compare the file with the result.',
    'Text ist womöglich durchgestrichen oder ausgeblendet und wurde trotzdem gelesen. Vergleichen Sie die Datei mit dem Ergebnis.',
  ),
  floatingText: (content: string) =>
    text(`The text box ${en(content)} was not read.`, `Das Textfeld ${de(content)} wurde nicht gelesen.`),
};
