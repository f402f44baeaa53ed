import { translated } from '../../app/language.ts';

export const words = translated(
  {
    timeHint: 'A time such as 23:40, or a date and a time',
    record: 'Record',
    behind: (duration: string) => `${duration} behind`,
    whatBecameOf: (train: string, time: string) => `What became of train ${train}, due at ${time}?`,
    tickFirst: 'If it has left, tick its steps first.',
    othersUnanswered: (count: number) => `${count} more after it.`,
    leftAt: 'Left at…',
    whenDidItLeave: (train: string) => `When did ${train} leave?`,
    leftAtLabel: 'It left at',
    left: (time: string) => `left ${time}`,
    due: (time: string) => `by the timetable ${time}`,
    timeCorrected: (train: string) => `Corrected the time of ${train}`,
    cancelAll: (count: number) => `Cancel all ${count}`,
  },
  {
    timeHint: 'Eine Uhrzeit wie 23:40, oder Datum und Uhrzeit',
    record: 'Erfassen',
    behind: (duration) => `${duration} im Rückstand`,
    whatBecameOf: (train, time) => `Was ist aus Zug ${train} geworden, Abfahrt ${time}?`,
    tickFirst: 'Falls er gefahren ist, haken Sie zuerst seine Schritte ab.',
    othersUnanswered: (count) => `Danach noch ${count}.`,
    leftAt: 'Abgefahren um …',
    whenDidItLeave: (train) => `Wann ist ${train} abgefahren?`,
    leftAtLabel: 'Abgefahren um',
    left: (time) => `abgefahren ${time}`,
    due: (time) => `laut Fahrplan ${time}`,
    timeCorrected: (train) => `Abfahrtszeit von ${train} berichtigt`,
    cancelAll: (count) => `Alle ${count} fallen aus`,
  },
);
