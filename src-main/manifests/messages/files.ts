/** What is said of a file as a whole. */
import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import { inEachLanguage, type Text } from '../../../shared/model/text.ts';
import { listed, type Place, where } from './places.ts';

const MEASURES = {
  megabytes: text('MB', 'MB'),
  xls: text('MB for xls files', 'MB für xls-Dateien'),
  unpacked: text('MB when unpacked', 'MB in entpackter Form'),
  cars: text('wagons', 'Wagen'),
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
    'This is not a format that can be read. Save the list as CSV or xlsx.',
    'Dieses Format ist nicht lesbar. Speichern Sie die Liste als CSV oder xlsx.',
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
    'XML with a DOCTYPE is not read. Remove it.',
    'XML mit DOCTYPE wird nicht gelesen. Entfernen Sie ihn.',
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
};
