/** What is said of a file as a whole. */
import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import { inEachLanguage, type Text } from '../../../shared/model/text.ts';
import { listed, type Place, where } from './places.ts';

const MEASURES = {
  megabytes: text('MB', 'MB'),
  xls: text('MB for xls files', 'MB für xls-Dateien'),
  unpacked: text('MB when unpacked', 'MB in entpackter Form'),
  cars: text('wagons', 'Wagen'),
  pages: text('pages', 'Seiten'),
  rows: text('rows', 'Zeilen'),
  columns: text('columns', 'Spalten'),
  cells: text('cells or values', 'Zellen oder Werte'),
  cell: text('characters in one cell or value', 'Zeichen in einer Zelle oder einem Wert'),
  characters: text('characters', 'Zeichen'),
  tag: text('characters in one XML element', 'Zeichen in einem XML-Element'),
  elements: text('XML elements', 'XML-Elemente'),
  nesting: text('levels of nesting', 'Verschachtelungsebenen'),
};

export const fileMessages = {
  at: (file: string, place: Place, cause: Text) =>
    inEachLanguage((language) =>
      [[shown(file, 500), ...where(place, language)].filter(Boolean).join(', '), cause[language]]
        .filter(Boolean)
        .join(': '),
    ),
  inColumn: (header: string, cause: Text) =>
    text(`In column ${en(header)}, ${cause.en}`, `Spalte ${de(header)}: ${cause.de}`),
  assumed: (question: Text, choice: Text) =>
    text(`${question.en} Assumed: ${choice.en}.`, `${question.de} Angenommen: ${choice.de}.`),
  moreProblems: text(
    'There are more problems than are listed.',
    'Es gibt weitere, nicht aufgeführte Probleme.',
  ),

  empty: text('The file is empty.', 'Die Datei ist leer.'),
  pastLimit: (limit: number, measure: keyof typeof MEASURES) =>
    text(
      `The file is too large: the limit is ${limit.toLocaleString('en')} ${MEASURES[measure].en}. Split it.`,
      `Die Datei ist zu groß: Die Grenze sind ${limit.toLocaleString('de')} ${MEASURES[measure].de}. Teilen Sie sie auf.`,
    ),
  unknownFormat: text(
    'This is not a format that can be read. Export the list as a table in CSV or xlsx, with a row for each wagon.',
    'Dieses Format ist nicht lesbar. Exportieren Sie die Liste als Tabelle in CSV oder xlsx, mit einer Zeile je Wagen.',
  ),
  damaged: (detail: string) =>
    text(
      `The file is damaged, cut short or protected by a password (${shown(detail, 120)}). Save it again.`,
      `Die Datei ist beschädigt, unvollständig oder durch ein Kennwort geschützt (${shown(detail, 120)}). Speichern Sie sie neu.`,
    ),
  badSyntax: (format: string, detail: string) =>
    text(
      `This is not valid ${format}: ${shown(detail, 160)}`,
      `Das ist kein gültiges ${format}: ${shown(detail, 160)}`,
    ),
  cutShort: text(
    'The file ends in the middle. Get a whole copy.',
    'Die Datei bricht mittendrin ab. Besorgen Sie eine vollständige Kopie.',
  ),
  doctype: text(
    'XML with a DOCTYPE is not read. A TAF TSI train composition has none; send any other list as CSV or xlsx.',
    'XML mit DOCTYPE wird nicht gelesen. Eine Zugbildungsmeldung nach TAF TSI hat keinen; senden Sie andere Listen als CSV oder xlsx.',
  ),
  mixedEncodings: text(
    'The file mixes UTF-8 with Windows-1252. Check the accented letters.',
    'Die Datei mischt UTF-8 mit Windows-1252. Prüfen Sie Umlaute und Akzente.',
  ),
  badField: (detail: Text) =>
    text(
      `The value is not allowed (${shown(detail.en, 160)}).`,
      `Der Wert ist nicht zulässig (${shown(detail.de, 160)}).`,
    ),
  unknownField: (key: string) =>
    text(
      `The field ${en(key)} is unknown and was not read.`,
      `Das Feld ${de(key)} ist unbekannt und wurde nicht gelesen.`,
    ),
  elementsPassed: (names: string[]) =>
    text(`Elements not read: ${listed(names)}.`, `Nicht gelesene Elemente: ${listed(names)}.`),
  foreign: (format: Text, advice: Text) =>
    text(
      `This is ${format.en}, which is not a format that can be read. ${advice.en}`,
      `Das ist ${format.de}; dieses Format ist nicht lesbar. ${advice.de}`,
    ),
  pdfWithoutText: text(
    'The PDF holds pictures and no text, as a scan does. Ask the sender for the list as CSV or xlsx.',
    'Das PDF enthält Bilder und keinen Text, wie ein Scan. Bitten Sie den Absender um die Liste als CSV oder xlsx.',
  ),
  pageWithoutText: (page: number) =>
    text(
      `Page ${page} has no text, and was not read. Check that it lists no wagons.`,
      `Seite ${page} enthält keinen Text und wurde nicht gelesen. Prüfen Sie, ob sie Wagen aufführt.`,
    ),
  pageMarkedUp: (page: number, words: string) =>
    text(
      `Page ${page} has been struck out or written on, and that was not read. ${words && `It says ${en(words)}. `}Compare it with the result.`,
      `Auf Seite ${page} wurde gestrichen oder geschrieben; das wurde nicht gelesen. ${words && `Dort steht ${de(words)}. `}Vergleichen Sie mit dem Ergebnis.`,
    ),
  ownPaper: text(
    "This is a paper that Shuntplan printed, not a wagon list. Use the train's export.",
    'Das ist ein Ausdruck von Shuntplan, keine Wagenliste. Verwenden Sie den Export des Zuges.',
  ),
  attachmentSkipped: (name: string) =>
    text(
      `The e-mail's attachment ${en(name)} was not read. If it is a list, open it by itself.`,
      `Der Anhang ${de(name)} der E-Mail wurde nicht gelesen. Ist er eine Liste, öffnen Sie ihn einzeln.`,
    ),
  typedLines: text(
    'The text has no columns, so each line was read as a wagon and its destination. Check the destinations.',
    'Der Text hat keine Spalten; jede Zeile wurde als Wagen mit Ziel gelesen. Prüfen Sie die Ziele.',
  ),
};
