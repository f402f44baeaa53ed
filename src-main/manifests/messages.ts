/** What the readers say about a file. questions.ts has what they ask. */
import { cellMessages, de, en, shown, text } from '../../shared/cells/messages.ts';
import { counted, inEachLanguage, type Language, type Text } from '../../shared/model/text.ts';

/** Where in a file something stands. */
export interface Place {
  sheet?: string;
  row?: number;
  /** In a file without rows, such as `trains[0].cars[3]`. */
  path?: string;
}

const listed = (values: string[]): string =>
  values
    .slice(0, 12)
    .map((value) => shown(value))
    .join(', ') + (values.length > 12 ? ', …' : '');

function where({ sheet, row, path }: Place, language: Language): string[] {
  const parts = [
    sheet && text(`sheet ${en(sheet)}`, `Blatt ${de(sheet)}`)[language],
    row && text(`row ${row}`, `Zeile ${row}`)[language],
    path && shown(path),
  ];
  return parts.filter((part) => typeof part === 'string' && part !== '') as string[];
}
const placeIn = (place: Place, language: Language): string => where(place, language).join(', ');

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

export const messages = {
  ...cellMessages,
  at: (file: string, place: Place, cause: Text) =>
    inEachLanguage(
      (language) => `${[shown(file, 500), ...where(place, language)].join(', ')}: ${cause[language]}`,
    ),
  inColumn: (header: string, cause: Text) =>
    text(`In column ${en(header)}, ${cause.en}`, `Spalte ${de(header)}: ${cause.de}`),
  assumed: (question: Text, choice: Text) =>
    text(`${question.en} Assumed: ${choice.en}.`, `${question.de} Angenommen: ${choice.de}.`),
  moreProblems: text(
    'There are more problems than are listed.',
    'Es gibt weitere, nicht aufgeführte Probleme.',
  ),

  // Files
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

  // Tables
  badQuotes: text(
    'A quotation mark is not closed, or stands in the middle of a quoted cell.',
    'Ein Anführungszeichen ist nicht geschlossen oder steht mitten in einer Zelle.',
  ),
  tooManyCells: (cells: number, columns: number) =>
    text(
      `The row has ${cells} cells, but the header has ${columns}. Put quotation marks around a value that contains the separator.`,
      `Die Zeile hat ${cells} Zellen, die Kopfzeile aber ${columns}. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.`,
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

  // Values
  leftOut: (value: string | number) =>
    text(`${en(value)} was taken as unknown.`, `${de(value)} wurde als unbekannt gewertet.`),
  unusual: (value: number, unit: string) =>
    text(
      `${value} ${unit} is unusual for a wagon. Check the value and its unit.`,
      `${value.toLocaleString('de')} ${unit} ist für einen Wagen ungewöhnlich. Prüfen Sie Wert und Einheit.`,
    ),
  partialTime: (value: string | number) =>
    text(
      `${en(value)} lacks the date, the year or the time of day, and was left out.`,
      `Bei ${de(value)} fehlt das Datum, das Jahr oder die Uhrzeit; die Angabe wurde weggelassen.`,
    ),
  brokenLetters: (value: string) =>
    text(
      `${en(value)} has letters that were spoiled when the file was saved. Check the spelling.`,
      `${de(value)} enthält Zeichen, die beim Speichern verfälscht wurden. Prüfen Sie die Schreibweise.`,
    ),
  unknownRestriction: (value: string) =>
    text(
      `${en(value)} is no restriction that plans keep. It was added to the wagon's remark.`,
      `${de(value)} ist keine Einschränkung, die Pläne beachten. Sie steht nun in der Bemerkung des Wagens.`,
    ),
  unkeptRestriction: (value: string) =>
    text(
      `${en(value)} reads like a ban on rolling off the hump. Plans keep that only once it is among the wagon's restrictions.`,
      `${de(value)} klingt nach einem Ablaufverbot. Pläne beachten es erst, wenn es unter den Einschränkungen des Wagens steht.`,
    ),
  takenLiterally: (value: string) =>
    text(
      `${en(value)} was read as the name of a destination. Write the name out, or leave the cell empty.`,
      `${de(value)} wurde als Name eines Ziels gelesen. Schreiben Sie den Namen aus oder lassen Sie die Zelle leer.`,
    ),
  unknownLabel: (value: string) =>
    text(
      `${en(value)} is no danger label such as 3 or 2.1, so the rules of separation may miss this wagon.`,
      `${de(value)} ist kein Gefahrzettel wie 3 oder 2.1; die Schutzabstände erfassen diesen Wagen womöglich nicht.`,
    ),

  // Cars and trains
  noCars: text('The file lists no wagons.', 'Die Datei enthält keine Wagen.'),
  noId: text('The wagon number is missing.', 'Die Wagennummer fehlt.'),
  oddDigits: (id: string) =>
    text(
      `Wagon ${shown(id)} does not have the twelve digits of the other wagons. Check the number.`,
      `Wagen ${shown(id)} hat nicht zwölf Ziffern wie die anderen Wagen. Prüfen Sie die Nummer.`,
    ),
  carTwice: (id: string, first: Place) =>
    text(
      `Wagon ${shown(id)} is in the train twice (see ${placeIn(first, 'en')}). Remove or correct one.`,
      `Wagen ${shown(id)} steht zweimal im Zug (siehe ${placeIn(first, 'de')}). Entfernen oder berichtigen Sie einen.`,
    ),
  severalCars: (value: string) =>
    text(
      `${en(value)} holds more than one wagon number. Give each wagon its own row.`,
      `${de(value)} enthält mehr als eine Wagennummer. Geben Sie jedem Wagen eine eigene Zeile.`,
    ),
  carInTwoTrains: (id: string, first: string, second: string) =>
    text(
      `Wagon ${shown(id)} is in both train ${shown(first)} and train ${shown(second)}. Check that the file has no old copy of a list.`,
      `Wagen ${shown(id)} steht in Zug ${shown(first)} und in Zug ${shown(second)}. Prüfen Sie, ob die Datei eine alte Kopie einer Liste enthält.`,
    ),
  engineLeftOut: (id: string) =>
    text(
      `${en(id)} was taken for the locomotive, and left out.`,
      `${de(id)} wurde als Zuglok gewertet und weggelassen.`,
    ),
  engineKept: (id: string) =>
    text(
      `${en(id)} looks like a locomotive, and was read as a wagon.`,
      `${de(id)} sieht nach einer Lok aus und wurde als Wagen gelesen.`,
    ),
  log: (repeats: number, id: string) =>
    text(
      `${repeats} rows repeat a wagon, the first being ${shown(id)}. This looks like a log of movements, not a train. List each wagon once, with the name of its train.`,
      `${repeats} Zeilen wiederholen einen Wagen, zuerst ${shown(id)}. Das sieht nach einem Bewegungsprotokoll aus, nicht nach einem Zug. Führen Sie jeden Wagen einmal auf, mit dem Namen seines Zuges.`,
    ),
  noPosition: (id: string) =>
    text(
      `Wagon ${shown(id)} has no position, but others do.`,
      `Wagen ${shown(id)} hat keine Position, andere schon.`,
    ),
  positionTwice: (position: number, first: Place) =>
    text(
      `Position ${position} is given twice (see ${placeIn(first, 'en')}).`,
      `Position ${position} ist zweimal vergeben (siehe ${placeIn(first, 'de')}).`,
    ),
  positionGap: (before: number, after: number) =>
    text(
      `The positions jump from ${before} to ${after}. Check that no wagon is missing.`,
      `Die Positionen springen von ${before} auf ${after}. Prüfen Sie, ob ein Wagen fehlt.`,
    ),
  lateStart: (position: number) =>
    text(
      `The positions start at ${position}. Check that no wagon is missing.`,
      `Die Positionen beginnen bei ${position}. Prüfen Sie, ob ein Wagen fehlt.`,
    ),
  positionsRestart: text(
    'The positions start again under this header, so another train begins here.',
    'Unter dieser Kopfzeile beginnen die Positionen von vorn, also beginnt hier ein weiterer Zug.',
  ),
  splitByArrival: (train: string) =>
    text(
      `Train ${shown(train)} has arrivals 12 hours or more apart, and was read as several trains. If those are not its arrivals here, leave their column unread.`,
      `Zug ${shown(train)} hat Ankünfte, die 12 Stunden oder mehr auseinanderliegen, und wurde als mehrere Züge gelesen. Sind das nicht seine Ankünfte hier, lassen Sie die Spalte ungelesen.`,
    ),
  daysJoined: (train: string) =>
    text(
      `The rows of train ${shown(train)} have different dates, but were read as one train. If they are several, give each its own name.`,
      `Die Zeilen von Zug ${shown(train)} nennen verschiedene Tage, wurden aber als ein Zug gelesen. Sind es mehrere, geben Sie jedem einen eigenen Namen.`,
    ),
  sheetsJoined: (train: string) =>
    text(
      `An earlier sheet names train ${shown(train)} too, and both were read as one train. If they are two, correct the title.`,
      `Auch ein früheres Blatt nennt Zug ${shown(train)}; beide wurden als ein Zug gelesen. Sind es zwei, berichtigen Sie den Titel.`,
    ),
  detailsDiffer: (train: string) =>
    text(
      `The rows of train ${shown(train)} give it different times or settings. The first were taken.`,
      `Die Zeilen von Zug ${shown(train)} nennen verschiedene Zeiten oder Einstellungen. Die ersten gelten.`,
    ),
  noDestinations: (train: string, cars: number) =>
    text(
      `Train ${shown(train)} has ${counted(cars, 'wagon', 'wagons')} without a destination, and cannot be planned until all have one.`,
      `Zug ${shown(train)} hat ${cars} Wagen ohne Ziel und lässt sich erst planen, wenn alle eines haben.`,
    ),
  notManifest: text(
    'This is no TAF TSI train composition, JMRI manifest or Shuntplan file with "trains".',
    'Das ist weder eine Zugbildungsmeldung nach TAF TSI noch ein JMRI-Manifest noch eine Shuntplan-Datei mit „trains“.',
  ),
  withdrawn: text(
    'This message deletes a train composition (MessageStatus 3). Use the one now in force.',
    'Diese Meldung löscht eine Zugbildung (MessageStatus 3). Verwenden Sie die nun gültige.',
  ),
  openGroup: text(
    'The codes 62 and 68 do not mark both ends of this group of coupled wagons. Check the group.',
    'Die Codes 62 und 68 kennzeichnen nicht beide Enden dieser Wagengruppe. Prüfen Sie die Gruppe.',
  ),
  carsElsewhere: (ids: string[], stop: string) =>
    text(
      `Only the wagons that leave ${shown(stop)} were read, not ${listed(ids)}.`,
      `Gelesen wurden nur die Wagen, die ${shown(stop)} verlassen, nicht ${listed(ids)}.`,
    ),

  // Yards
  noRailColumn: (headers: string[]) =>
    text(
      `None of the columns ${listed(headers)} is known to name the rails. Give one the header "rail".`,
      `Keine der Spalten ${listed(headers)} ist als Gleisname erkannt. Nennen Sie eine „Gleis“.`,
    ),
  noLengthColumn: (headers: string[]) =>
    text(
      `No column is known to hold the lengths, so the rails count as endless. Not read: ${listed(headers)}. Give the right one the header "length".`,
      `Keine Spalte ist als Länge erkannt, also gelten die Gleise als unbegrenzt. Nicht gelesen: ${listed(headers)}. Nennen Sie die richtige „Länge“.`,
    ),
  unitAmongOthers: text(
    'this length has no unit, and not all the others are in metres. Write its unit beside it, or in the header.',
    'diese Länge hat keine Einheit, und nicht alle anderen sind in Metern. Schreiben Sie die Einheit dazu oder in die Kopfzeile.',
  ),
  unusualForRail: (name: string, metres: number) =>
    text(
      `${metres} m is unusual for rail ${en(name)}. Check the value and its unit.`,
      `${metres.toLocaleString('de')} m ist für Gleis ${de(name)} ungewöhnlich. Prüfen Sie Wert und Einheit.`,
    ),
  seemsClosed: (name: string, word: string) =>
    text(
      `Rail ${en(name)} counts as open, although its row says ${en(word)}. Mark it in a column with the header "closed".`,
      `Gleis ${de(name)} gilt als offen, obwohl in seiner Zeile ${de(word)} steht. Kennzeichnen Sie es in einer Spalte „gesperrt“.`,
    ),
  noRails: text('The file lists no rails.', 'Die Datei enthält keine Gleise.'),
  noRailName: text('The name of the rail is missing.', 'Der Name des Gleises fehlt.'),
  endlessRail: (name: string) =>
    text(
      `Rail ${en(name)} has no length, so it counts as endless.`,
      `Gleis ${de(name)} hat keine Länge und gilt als unbegrenzt.`,
    ),
  railWithoutLength: (name: string) =>
    text(
      `Rail ${en(name)} is 0 m long and was left out.`,
      `Gleis ${de(name)} ist 0 m lang und wurde weggelassen.`,
    ),
  railTwice: (name: string) =>
    text(
      `Two rails are named ${en(name)}. Rename one.`,
      `Zwei Gleise heißen ${de(name)}. Benennen Sie eines um.`,
    ),
  railRenamed: (name: string, renamed: string) =>
    text(
      `Two rails are named ${en(name)}. This one is now ${en(renamed)}; remove it if they are one rail.`,
      `Zwei Gleise heißen ${de(name)}. Dieses heißt nun ${de(renamed)}; entfernen Sie es, falls es dasselbe ist.`,
    ),
  halfBlock: text('A station and its block are both needed.', 'Bahnhof und Richtung werden beide benötigt.'),
  stationTwice: (station: string) =>
    text(
      `${en(station)} is in two blocks. Remove one.`,
      `${de(station)} steht in zwei Richtungen. Entfernen Sie eine.`,
    ),
};
