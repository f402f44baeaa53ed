/** What is said of rails and yards. */
import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import { listed, type Place, placeIn } from './places.ts';

export const yardMessages = {
  noRailColumn: (headers: string[]) =>
    text(
      `None of the columns ${listed(headers)} is known to name the rails. Give one the header "rail".`,
      `Keine der Spalten ${listed(headers)} ist als Gleisname erkannt. Nennen Sie eine „Gleis“.`,
    ),
  noLengthColumn: text(
    'No column is known to hold the lengths, so the rails count as endless. Give the right one the header "length" with its unit, such as "length (ft)".',
    'Keine Spalte ist als Länge erkannt, also gelten die Gleise als unbegrenzt. Nennen Sie die richtige „Länge“, mit ihrer Einheit, etwa „Länge (m)“.',
  ),
  unitAmongOthers: text(
    'this length has no unit, and not all the others are in metres. Write its unit beside it, or in the header.',
    'diese Länge hat keine Einheit, und nicht alle anderen sind in Metern. Schreiben Sie die Einheit dazu oder in die Kopfzeile.',
  ),
  unusualForRail: (name: string, metres: number) =>
    text(
      `${metres} m is unusual for rail ${en(name)}. Check the value and its unit.`,
      `${String(metres).replace('.', ',')} m ist für Gleis ${de(name)} ungewöhnlich. Prüfen Sie Wert und Einheit.`,
    ),
  seemsClosed: (name: string, words: string, isClosed: boolean) =>
    text(
      `The row of rail ${en(name)} says ${en(words)}. The rail counts as ${isClosed ? 'closed' : 'open'}.`,
      `In der Zeile von Gleis ${de(name)} steht ${de(words)}. Das Gleis gilt als ${isClosed ? 'gesperrt' : 'offen'}.`,
    ),
  railUse: (name: string, words: string, sorts: boolean) =>
    text(
      `Rail ${en(name)} is marked ${en(words)}. Plans ${sorts ? 'sort wagons onto it' : 'do not sort onto it'}.`,
      `Gleis ${de(name)} ist mit ${de(words)} bezeichnet. Pläne sortieren ${sorts ? 'Wagen hinein' : 'nicht hinein'}.`,
    ),
  notRail: (content: string) => text(`${en(content)} is no rail.`, `${de(content)} ist kein Gleis.`),
  placesPassed: (names: string[]) =>
    text(
      `The rows of ${listed(names)} were not read.`,
      `Die Zeilen von ${listed(names)} wurden nicht gelesen.`,
    ),
  takesTheRest: (name: string, words: string) =>
    text(
      `Rail ${en(name)} is for ${en(words)}, so it is kept for no destination, and takes any that has no rail of its own.`,
      `Gleis ${de(name)} ist für ${de(words)} bestimmt. Es ist daher keinem Ziel vorbehalten und nimmt jedes ohne eigenes Gleis auf.`,
    ),
  yardKeys: text(
    'A yard in JSON lists its "rails", each with a "name" and a "lengthM". That is in metres, so convert any other unit.',
    'Ein Bahnhof in JSON führt seine Gleise unter „rails“ auf, jedes mit „name“ und „lengthM“. Das sind Meter; rechnen Sie andere Einheiten um.',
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
  railOnTwoSheets: (name: string, first: Place) =>
    text(
      `Rail ${en(name)} is also in ${placeIn(first, 'en')}, and was read as one. If the sheets are of two yards, remove one.`,
      `Gleis ${de(name)} steht auch in ${placeIn(first, 'de')} und wurde als eines gelesen. Sind es zwei Bahnhöfe, entfernen Sie ein Blatt.`,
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
  noRailOfCars: text(
    'No column or title is known to name the rail that the wagons stand on. Give that column the header "rail".',
    'Keine Spalte und kein Titel nennt das Gleis, in dem die Wagen stehen. Nennen Sie diese Spalte „Gleis“.',
  ),
  notStanding: text(
    'This is no yard check. List each wagon with its rail in a table, or under "standing" in JSON.',
    'Das ist keine Gleisaufnahme. Führen Sie jeden Wagen mit seinem Gleis in einer Tabelle auf, oder in JSON unter „standing“.',
  ),
  carOnTwoRails: (id: string, first: Place) =>
    text(
      `Wagon ${shown(id)} stands on two rails (see ${placeIn(first, 'en')}). Remove or correct one.`,
      `Wagen ${shown(id)} steht in zwei Gleisen (siehe ${placeIn(first, 'de')}). Entfernen oder berichtigen Sie einen.`,
    ),
};
