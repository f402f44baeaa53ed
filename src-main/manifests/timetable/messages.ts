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
  'No column has the destinations of these trains. Head one "destinations".',
  'Keine Spalte nennt die Ziele dieser Züge. Überschreiben Sie eine mit „Ziele“.',
);

export const whichDestinations = (headers: string[]): Question => ({
  key: 'destinations-column',
  text: text(
    'Which column has the destinations of the wagons that a train takes?',
    'Welche Spalte nennt die Ziele der Wagen, die ein Zug mitnimmt?',
  ),
  choices: headers.map((value) => ({ value, text: text(en(value), de(value)) })),
});

export const sheetUnread = text(
  'It has no header of a timetable, and was not read.',
  'Es hat keine Kopfzeile eines Fahrplans und wurde nicht gelesen.',
);

export const daysInTitle = (title: string): Text =>
  text(
    `${en(title)} seems to name running days or dates. They are only read from a column, such as "days".`,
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
    `${en(value)} is not a time such as 23:40, 24:10, 00:10 +1 or 2026-03-09 06:15.`,
    `${de(value)} ist keine Zeit wie 23:40, 24:10, 00:10 +1 oder 09.03.2026 06:15.`,
  );

export const notADate = (value: string): Text =>
  text(
    `${en(value)} is not a date with its year, such as 2026-03-09.`,
    `${de(value)} ist kein Datum mit Jahr wie 09.03.2026.`,
  );

export const notDays = (value: string): Text =>
  text(
    `${en(value)} is not understood as running days. Write them as daily, Mo-Fr, 12345, MSX or "Mo-Fr, not holidays, not 2026-03-04".`,
    `${de(value)} ist nicht als Verkehrstage zu verstehen. Schreiben Sie etwa täglich, Mo-Fr, 12345 oder „Mo-Fr, nicht Feiertage, nicht 04.03.2026“.`,
  );

export const notDates = (value: string): Text =>
  text(
    `${en(value)} is not a list of dates, such as "2026-03-04, 2026-04-03".`,
    `${de(value)} ist keine Liste von Daten wie „04.03.2026, 03.04.2026“.`,
  );

export const noYear = (value: string, first: string): Text =>
  text(
    `${en(value)} has a date without a year. It was taken for the first such day from ${first} on.`,
    `${de(value)} enthält ein Datum ohne Jahr. Es gilt der erste solche Tag ab ${first}.`,
  );

export const daysDiffer = text(
  'Two cells of the row name different days for its train. Make them agree.',
  'Zwei Zellen der Zeile nennen verschiedene Tage für ihren Zug. Gleichen Sie sie an.',
);

export const endsBeforeStart = text(
  "The train's last day is before its first. Check both dates.",
  'Der letzte Tag des Zuges liegt vor seinem ersten. Prüfen Sie beide Daten.',
);

export const cancelled = (name: string, dates: string[]): Text =>
  dates.length > 0
    ? text(
        `Train ${shown(name)} is cancelled on ${listed(dates)}.`,
        `Zug ${shown(name)} fällt aus am ${listed(dates)}.`,
      )
    : text(
        `Train ${shown(name)} is cancelled in this row, which therefore takes no wagons.`,
        `Zug ${shown(name)} fällt laut dieser Zeile aus; sie nimmt daher keine Wagen auf.`,
      );

export const holidaysAsLeaving = text(
  'The train leaves on a later day than its row names. Holidays are counted for the day on which it leaves.',
  'Der Zug fährt an einem späteren Tag ab, als seine Zeile nennt. Feiertage gelten für den Tag der Abfahrt.',
);

export const daysWithoutTime = text(
  'The row has no time, so its days and its cut-off do not count.',
  'Die Zeile hat keine Zeit, daher gelten ihre Tage und ihr Schluss nicht.',
);

export const notACutOff = (value: string): Text =>
  text(
    `${en(value)} is not a cut-off before the departure, such as 07:30 or 90 min.`,
    `${de(value)} ist kein Schluss vor der Abfahrt wie 07:30 oder 90 min.`,
  );

export const earlyCutOff = (value: string, hours: number): Text =>
  text(
    `${en(value)} makes the cut-off ${hours} hours before the departure. Check it.`,
    `${de(value)} legt den Schluss ${hours} Stunden vor die Abfahrt. Bitte prüfen.`,
  );

export const daysInName = (value: string): Text =>
  text(
    `${en(value)} seems to say on which days it holds, but was taken for a name. Give these days a row of their own.`,
    `${de(value)} scheint Tage zu nennen, wurde aber als Name gelesen. Geben Sie diesen Tagen eine eigene Zeile.`,
  );

export const firstDay = (header: string): Question => ({
  key: 'first-day',
  text: text(
    `The column ${en(header)} seems to count the days of a train's run. Which number has its running day?`,
    `Die Spalte ${de(header)} scheint die Tage eines Zuglaufs zu zählen. Welche Nummer hat sein Verkehrstag?`,
  ),
  choices: ['0', '1'].map((value) => ({ value, text: text(value, value) })),
});

export const timeForm = (value: string): Question => ({
  key: 'time-form',
  text: text(
    `What does a time such as ${en(value)} begin with?`,
    `Womit beginnt eine Zeit wie ${de(value)}?`,
  ),
  choices: [
    { value: 'day', text: text('the days after its running day', 'mit den Tagen nach dem Verkehrstag') },
    { value: 'hour', text: text('the hour', 'mit der Stunde') },
  ],
});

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

export const noArrivalTime = (name: string): Text =>
  text(
    `Train ${shown(name)} has no time, so it is not expected.`,
    `Zug ${shown(name)} hat keine Zeit und wird daher nicht erwartet.`,
  );

export const noDestinations = (name: string): Text =>
  text(
    `Train ${shown(name)} has no destinations, so no wagon goes with it by its destination.`,
    `Zug ${shown(name)} hat keine Ziele, daher fährt kein Wagen seines Ziels wegen mit.`,
  );

export const destinationTwice = (name: string, destination: string): Text =>
  text(
    `Train ${shown(name)} names ${en(destination)} twice. The first place counts.`,
    `Zug ${shown(name)} nennt ${de(destination)} zweimal. Es gilt die erste Stelle.`,
  );

export const rowsDisagree = (name: string, first: Place): Text =>
  text(
    `Train ${shown(name)}, which begins in ${placeIn(first, 'en')}, has another limit, engine, cut-off or rail here. Make its rows agree.`,
    `Zug ${shown(name)}, der in ${placeIn(first, 'de')} beginnt, hat hier andere Angaben zu Grenzen, Lok, Schluss oder Gleis. Gleichen Sie seine Zeilen an.`,
  );

export const twiceADay = (name: string, other: Place): Text =>
  text(
    `Train ${shown(name)} also runs on the same day in ${placeIn(other, 'en')}. Give one of them another name or other days.`,
    `Zug ${shown(name)} fährt am selben Tag auch laut ${placeIn(other, 'de')}. Geben Sie einem davon einen anderen Namen oder andere Tage.`,
  );
