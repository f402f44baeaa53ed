/** What is said of rows and columns. */
import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import { counted } from '../../../shared/model/text.ts';
import { listed } from './places.ts';

export const tableMessages = {
  badQuotes: text(
    'A quotation mark is not closed, or stands in the middle of a quoted cell.',
    'Ein Anführungszeichen ist nicht geschlossen oder steht mitten in einer Zelle.',
  ),
  tooManyCells: (cells: number, columns: number) =>
    text(
      `The row has ${cells} cells, but the header has ${columns}. Put quotation marks around a value that contains the separator, such as a decimal comma.`,
      `Die Zeile hat ${cells} Zellen, die Kopfzeile aber ${columns}. Setzen Sie Werte, die das Trennzeichen enthalten, etwa ein Dezimalkomma, in Anführungszeichen.`,
    ),
  tooFewCells: (cells: number, columns: number) =>
    text(
      `The row has only ${cells} of ${columns} cells. Check that each value is in its column.`,
      `Die Zeile hat nur ${cells} von ${columns} Zellen. Prüfen Sie, ob jeder Wert in seiner Spalte steht.`,
    ),
  quoteHidesRows: text(
    'A quotation mark in this row is closed only in a later row, which hides the wagons between them. Remove both marks.',
    'Ein Anführungszeichen dieser Zeile wird erst in einer späteren geschlossen und verbirgt so die Wagen dazwischen. Entfernen Sie beide.',
  ),
  numberAsDestination: (value: string) =>
    text(
      `${en(value)} looks like the value of another column. Check that the row has not shifted.`,
      `${de(value)} sieht aus wie der Wert einer anderen Spalte. Prüfen Sie, ob die Zeile verrutscht ist.`,
    ),
  planTable: text(
    "This table holds the steps of a plan, not a wagon list. Use the train's export, or the plan's JSON.",
    'Diese Tabelle enthält die Schritte eines Plans, keine Wagenliste. Verwenden Sie den Export des Zuges oder das JSON des Plans.',
  ),
  summarySkipped: text(
    'This table seems to count wagons rather than list them, and was not read.',
    'Diese Tabelle scheint Wagen zu zählen statt sie aufzuführen und wurde nicht gelesen.',
  ),
  totalDiffers: (cars: number) =>
    text(
      `The total says ${counted(cars, 'wagon', 'wagons')}, which the rows do not add up to. Check that none is missing.`,
      `Die Summe nennt ${cars} Wagen, was nicht zu den Zeilen passt. Prüfen Sie, ob einer fehlt.`,
    ),
  takenForTrain: (line: string) =>
    text(
      `${en(line)} was taken for the name of a train.`,
      `${de(line)} wurde als Name eines Zuges gewertet.`,
    ),
  sheetSkipped: text(
    'The sheet is hidden or has no known header, and was not read.',
    'Das Blatt ist ausgeblendet oder hat keine bekannte Kopfzeile und wurde nicht gelesen.',
  ),
  rowSkipped: (content: string) =>
    text(
      `${en(content)} was taken for a note, and not read.`,
      `${de(content)} wurde als Notiz gewertet und nicht gelesen.`,
    ),
  partOfHeader: (content: string) =>
    text(
      `${en(content)} was taken for a further row of the header. Only its units were read, where the header gives none.`,
      `${de(content)} wurde als weitere Zeile der Überschrift gewertet. Nur ihre Einheiten wurden gelesen, wo die Überschrift keine nennt.`,
    ),
  strayCar: (content: string) =>
    text(
      `${en(content)} looks like a wagon, but is not in the table's columns. Mend or remove the row.`,
      `${de(content)} sieht aus wie ein Wagen, steht aber nicht in den Spalten der Tabelle. Berichtigen oder entfernen Sie die Zeile.`,
    ),
  noIdColumn: (headers: string[]) =>
    text(
      `No column is known to hold the wagon numbers. Choose one of ${listed(headers)}, or give it the header "wagon".`,
      `Keine Spalte ist als Wagennummer erkannt. Wählen Sie eine aus ${listed(headers)} oder nennen Sie sie „Wagennummer“.`,
    ),
  noDestinationColumn: (headers: string[]) =>
    text(
      `No column is known to hold the destinations. Not read: ${listed(headers)}.`,
      `Keine Spalte ist als Ziel erkannt. Nicht gelesen: ${listed(headers)}.`,
    ),
  likeNumbers: (header: string) =>
    text(
      `The column ${en(header)} looks like wagon numbers, but was not read.`,
      `Die Spalte ${de(header)} sieht nach Wagennummern aus, wurde aber nicht gelesen.`,
    ),
  likePositions: (header: string) =>
    text(
      `The column ${en(header)} looks like positions, but was not read. The order of the rows was kept.`,
      `Die Spalte ${de(header)} sieht nach Positionen aus, wurde aber nicht gelesen. Es gilt die Reihenfolge der Zeilen.`,
    ),
  columnsGuessed: (keys: string[]) =>
    text(
      `No header is known, so wagon and destination were told by their look: ${listed(keys)}. Check them.`,
      `Keine Überschrift ist bekannt; Wagen und Ziel wurden am Inhalt erkannt: ${listed(keys)}. Bitte prüfen.`,
    ),
  rivalColumns: (first: string, second: string) =>
    text(
      `The columns ${en(first)} and ${en(second)} stand for the same thing but differ. Choose one.`,
      `Die Spalten ${de(first)} und ${de(second)} bedeuten dasselbe, weichen aber voneinander ab. Wählen Sie eine.`,
    ),
  columnPreferred: (read: string, unread: string) =>
    text(
      `The column ${en(read)} was read, not ${en(unread)}.`,
      `Gelesen wurde die Spalte ${de(read)}, nicht ${de(unread)}.`,
    ),
  linePassed: (content: string) => text(`${en(content)} is no wagon.`, `${de(content)} ist kein Wagen.`),
  columnsPassed: (headers: string[]) => {
    const all = headers.map((header) => shown(header)).join(', ');
    return text(`Columns not read: ${all}.`, `Nicht gelesene Spalten: ${all}.`);
  },
  /** `of` names the row in which a value stands. */
  columnUnread: (header: string, values: { value: string; of: string }[]) =>
    text(
      `The column ${en(header)} was not read, and plans do not keep to it. It says ${values.map(({ value, of }) => en(value) + (of && ` for ${shown(of)}`)).join(', ')}.`,
      `Die Spalte ${de(header)} wurde nicht gelesen, und Pläne beachten sie nicht. Dort steht ${values.map(({ value, of }) => de(value) + (of && ` bei ${shown(of)}`)).join(', ')}.`,
    ),
  rowOfSeveral: (cars: number) =>
    text(
      `The row counts ${cars} wagons. Enter the numbers that it lacks, and each wagon's length, mass and axles.`,
      `Die Zeile zählt ${cars} Wagen. Tragen Sie die fehlenden Nummern nach, dazu Länge, Masse und Achsen jedes Wagens.`,
    ),
  tooManyInRow: (count: string) =>
    text(
      `${en(count)} is too large a number of wagons for one row.`,
      `${de(count)} sind zu viele Wagen für eine Zeile.`,
    ),
  annexRead: text(
    'The table says more about wagons of the list, and was added to them.',
    'Die Tabelle ergänzt Wagen der Liste und wurde bei ihnen eingetragen.',
  ),
  annexDiffers: (id: string, value: string) =>
    text(
      `${en(value)} differs from what the list says of wagon ${shown(id)}, and was not read.`,
      `${de(value)} weicht von dem ab, was die Liste über Wagen ${shown(id)} sagt, und wurde nicht gelesen.`,
    ),
  noteOnCar: (content: string) =>
    text(
      `${en(content)} speaks of a listed wagon, and was not read. Check whether it changes the list.`,
      `${de(content)} betrifft einen Wagen der Liste und wurde nicht gelesen. Prüfen Sie, ob es die Liste ändert.`,
    ),
  furtherLoad: (id: string) =>
    text(
      `The row is a further load of wagon ${shown(id)}.`,
      `Die Zeile ist eine weitere Ladung von Wagen ${shown(id)}.`,
    ),
  loadDiffers: (id: string, value: string) =>
    text(
      `The row is a further load of wagon ${shown(id)}. Its ${en(value)} differs from the wagon's own row, and was not read.`,
      `Die Zeile ist eine weitere Ladung von Wagen ${shown(id)}. Ihr Wert ${de(value)} weicht von der Zeile des Wagens ab und wurde nicht gelesen.`,
    ),
  digitsApart: text(
    'The wagon numbers seem to be spread over several columns, which do not join to numbers with a right check digit. Check them.',
    'Die Wagennummern scheinen auf mehrere Spalten verteilt, die zusammen keine Nummern mit richtiger Prüfziffer ergeben. Bitte prüfen.',
  ),
  pagesMissing: (found: number, all: number) =>
    text(
      `The list has ${all} pages, and the last that the file names is page ${found}. Check that none is missing.`,
      `Die Liste hat ${all} Seiten, und die letzte in der Datei genannte ist Seite ${found}. Prüfen Sie, ob eine fehlt.`,
    ),
  answerDiffers: (said: string) =>
    text(
      `The list says ${en(said)}, but was read as you answered. Check the answer.`,
      `In der Liste steht ${de(said)}; gelesen wurde sie nach Ihrer Antwort. Prüfen Sie die Antwort.`,
    ),
};
