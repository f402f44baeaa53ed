import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import type { Question } from '../../../shared/model/reading.ts';
import type { Text } from '../../../shared/model/text.ts';
import { listed, type Place, placeIn } from '../messages/places.ts';

export const noTimetable = text(
  'The file is no timetable. It must be a table, or JSON with a list of "departures".',
  'Die Datei ist kein Fahrplan. Sie muss eine Tabelle sein oder JSON mit einer Liste „departures“.',
);

export const noTrains = text('The timetable has no trains.', 'Der Fahrplan enthält keine Züge.');

export const tooManyTrains = (most: number): Text =>
  text(
    `The timetable has more than ${most} trains. Shorten it, or give running days instead of dates.`,
    `Der Fahrplan hat mehr als ${most} Züge. Kürzen Sie ihn oder geben Sie Verkehrstage statt Daten an.`,
  );

export const noTrainColumn = (headers: string[]): Text =>
  text(
    `A timetable needs a header such as "train, departure, destinations". Found: ${listed(headers)}.`,
    `Ein Fahrplan braucht eine Kopfzeile wie „Zug; Abfahrt; Ziele“. Gefunden: ${listed(headers)}.`,
  );

export const noDestinationColumn = text(
  'No column has the destinations, so these trains take no wagons. Head one "destinations".',
  'Keine Spalte nennt die Ziele, daher nehmen diese Züge keine Wagen mit. Überschreiben Sie eine mit „Ziele“.',
);

export const whichDestinations = (headers: string[]): Question => ({
  key: 'destinations-column',
  text: text(
    'Which column has the destinations of the wagons that a train takes?',
    'Welche Spalte nennt die Ziele der Wagen, die ein Zug mitnimmt?',
  ),
  choices: headers.map((value) => ({ value, text: text(en(value), de(value)) })),
});

export const columnsUnread = (headers: string[]): Text =>
  text(
    `These columns were not read, and the plan does not keep to them: ${listed(headers)}.`,
    `Diese Spalten wurden nicht gelesen, und der Plan beachtet sie nicht: ${listed(headers)}.`,
  );

export const sheetUnread = text(
  'It has no header of a timetable, and was not read.',
  'Es hat keine Kopfzeile eines Fahrplans und wurde nicht gelesen.',
);

export const daysInTitle = (title: string): Text =>
  text(
    `${en(title)} seems to name running days. They are only read from a column, such as "days".`,
    `${de(title)} scheint Verkehrstage zu nennen. Sie werden nur aus einer Spalte gelesen, etwa „Verkehrstage“.`,
  );

export const noTrainName = text(
  'The row has a time, but names no train. Enter its number.',
  'Die Zeile hat eine Zeit, nennt aber keinen Zug. Tragen Sie seine Nummer ein.',
);

export const noTrain = (line: string): Text =>
  text(
    `${en(line)} names no train, and was not read.`,
    `${de(line)} nennt keinen Zug und wurde nicht gelesen.`,
  );

export const notATime = (value: string): Text =>
  text(
    `${en(value)} is not a time of departure, such as 23:40, 24:10, 00:10 +1 or 2026-03-09 06:15.`,
    `${de(value)} ist keine Abfahrtszeit wie 23:40, 24:10, 00:10 +1 oder 09.03.2026 06:15.`,
  );

export const notADate = (value: string): Text =>
  text(
    `${en(value)} is not a date with its year, such as 2026-03-09.`,
    `${de(value)} ist kein Datum mit Jahr wie 09.03.2026.`,
  );

export const notDays = (value: string): Text =>
  text(
    `${en(value)} is not understood as running days. Write them as daily, Mo-Fr, "Mon, Wed" or 12345.`,
    `${de(value)} ist nicht als Verkehrstage zu verstehen. Schreiben Sie etwa täglich, Mo-Fr, „Mo, Mi“ oder 12345.`,
  );

export const noDays = text(
  'The row gives no day, so its train is taken to run every day.',
  'Die Zeile nennt keinen Tag, daher gilt ihr Zug als täglich verkehrend.',
);

export const dateAndDays = text(
  'The row has a date, so its train runs on that day alone. Leave the date out for it to run on all its days.',
  'Die Zeile hat ein Datum, daher fährt ihr Zug nur an diesem Tag. Ohne Datum fährt er an allen seinen Verkehrstagen.',
);

export const neverRuns = text(
  'No day is marked, so the train was left out.',
  'Kein Tag ist markiert, daher wurde der Zug weggelassen.',
);

export const noTime = (name: string): Text =>
  text(
    `Train ${shown(name)} has no time, so it is made up when all other work is done.`,
    `Zug ${shown(name)} hat keine Zeit und wird daher nach aller anderen Arbeit gebildet.`,
  );

export const noDestinations = (name: string): Text =>
  text(
    `Train ${shown(name)} has no destinations, so it takes no wagons.`,
    `Zug ${shown(name)} hat keine Ziele und nimmt daher keine Wagen mit.`,
  );

export const destinationTwice = (name: string, destination: string): Text =>
  text(
    `Train ${shown(name)} names ${en(destination)} twice. The first place counts.`,
    `Zug ${shown(name)} nennt ${de(destination)} zweimal. Es gilt die erste Stelle.`,
  );

export const rowsDisagree = (name: string, first: Place): Text =>
  text(
    `Train ${shown(name)}, which begins in ${placeIn(first, 'en')}, has another limit, engine or rail here. Make its rows agree.`,
    `Zug ${shown(name)}, der in ${placeIn(first, 'de')} beginnt, hat hier eine andere Grenze, Lok oder ein anderes Gleis. Gleichen Sie seine Zeilen an.`,
  );

export const twiceADay = (name: string, other: Place): Text =>
  text(
    `Train ${shown(name)} also leaves on the same day in ${placeIn(other, 'en')}. Give one of them another name or other days.`,
    `Zug ${shown(name)} fährt am selben Tag auch laut ${placeIn(other, 'de')}. Geben Sie einem davon einen anderen Namen oder andere Tage.`,
  );
