/** What is said of cars and trains. */
import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import { counted } from '../../../shared/model/text.ts';
import { listed, type Place, placeIn } from './places.ts';

export const trainMessages = {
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
      `Train ${shown(train)} has ${counted(cars, 'wagon', 'wagons')} without a destination. No plan can send such a wagon on.`,
      `Zug ${shown(train)} hat ${cars} Wagen ohne Ziel. Kein Plan kann einen solchen Wagen weiterleiten.`,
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
};
