import type { Car } from '../../model/car.ts';
import { byName, type Text } from '../../model/text.ts';
import { listed, onRails, rails, wagons } from './lists.ts';

export const doesNotFit = (train: string, wanted?: number): Text =>
  wanted === undefined
    ? { en: `Train ${train} does not fit the yard.`, de: `Zug ${train} passt nicht in den Bahnhof.` }
    : {
        en: `Train ${train} cannot be sorted on ${onRails(wanted).en}.`,
        de: `Zug ${train} lässt sich nicht auf ${onRails(wanted).de} sortieren.`,
      };

export const notFound = (train: string, timeRanOut: boolean): Text => ({
  en: `No plan for train ${train} was found${timeRanOut ? ' in the time allowed' : ''}, though one may exist.`,
  de: `Für Zug ${train} wurde ${timeRanOut ? 'in der erlaubten Zeit ' : ''}kein Plan gefunden, es kann aber einen geben.`,
});

export const moreRoomHelps: Text = {
  en: 'The free rails are nearly too few or too short: one more rail would help.',
  de: 'Die freien Gleise sind knapp oder kurz: Ein weiteres Gleis würde helfen.',
};

export const noFreeRail = (length: Text, onePass: number): Text => ({
  en: `No rail is free. It needs ${length.en} in all, on at least ${onRails(onePass).en} for one pass.`,
  de: `Kein Gleis ist frei. Er braucht zusammen ${length.de}, für einen Durchgang auf mindestens ${onRails(onePass).de}.`,
});

export const fewerFree = (free: number): Text => ({
  en: `Only ${rails(free).en} ${free === 1 ? 'is' : 'are'} free.`,
  de: `Nur ${rails(free).de} ${free === 1 ? 'ist' : 'sind'} frei.`,
});

export const standsOnMore = (count: number): Text => ({
  en: `Its wagons already stand on ${onRails(count).en}.`,
  de: `Seine Wagen stehen schon auf ${onRails(count).de}.`,
});

export const unitTooLong = (cars: Car[], length: Text, longest: Text): Text => ({
  en: `A rail of ${length.en} is needed for ${wagons(cars).en}${cars.length > 1 ? ', which stay coupled' : ''}, but the longest free rail has ${longest.en}.`,
  de: `Für ${wagons(cars).de}${cars.length > 1 ? ', die gekuppelt bleiben,' : ''} ist ein Gleis von ${length.de} nötig, doch das längste freie Gleis hat ${longest.de}.`,
});

export const tooFewMetres = (length: Text, room: Text, missing: Text): Text => ({
  en: `The wagons are ${length.en} long in all and the rails hold ${room.en}: at least ${missing.en} more of rail are needed.`,
  de: `Die Wagen sind zusammen ${length.de} lang, die Gleise fassen ${room.de}: Es fehlen mindestens ${missing.de} Gleis.`,
});

export function oneRailCannotSort(onePass?: number): Text {
  const withPulls = onePass !== undefined && onePass > 2;
  return {
    en: `One rail cannot change the order of wagons: one more rail is needed${withPulls ? ` to sort with pulls, or ${onePass} rails in all for one pass` : ''}.`,
    de: `Auf einem Gleis lässt sich die Reihung nicht ändern: Ein weiteres Gleis ist nötig${withPulls ? `, um mit Abziehen zu sortieren, oder zusammen ${onePass} Gleise für einen Durchgang` : ''}.`,
  };
}

export const cannotBePacked = (longest: Text): Text => ({
  en: `The rails have the metres in all, but the wagons cannot be shared among them block by block. At least one more rail is needed, best of ${longest.en} or more.`,
  de: `Die Gleise sind zusammen lang genug, doch die Wagen lassen sich nicht Ziel für Ziel darauf verteilen. Mindestens ein weiteres Gleis ist nötig, am besten ab ${longest.de}.`,
});

const RAIL_STATES = {
  closed: { en: 'Closed', de: 'Gesperrt' },
  held: { en: 'Held by other plans', de: 'Von anderen Plänen belegt' },
  kept: { en: 'Kept for other purposes or destinations', de: 'Anderen Zwecken oder Zielen vorbehalten' },
  occupied: {
    en: 'Full, or with other wagons in the way of the engine',
    de: 'Voll, oder andere Wagen stehen der Lok im Weg',
  },
};

export function railsThatAre(state: keyof typeof RAIL_STATES, some: { name: string }[]): Text {
  const { en, de } = RAIL_STATES[state];
  const list = listed(some.map(({ name }) => name).sort(byName));
  return { en: `${en}: ${some.length === 1 ? 'rail' : 'rails'} ${list.en}.`, de: `${de}: Gleis ${list.de}.` };
}

export const shortLead = (length: Text): Text => ({
  en: `The lead holds only ${length.en} of pulled wagons.`,
  de: `Das Ausziehgleis fasst nur ${length.de} abgezogene Wagen.`,
});

export const noRailFor = (cars: Car[]): Text => ({
  en: `No suitable rail is free for ${wagons(cars).en}.`,
  de: `Für ${wagons(cars).de} ist kein zulässiges Gleis frei.`,
});

export const cannotGoOn = (train: string): Text => ({
  en: `Train ${train} cannot be finished from where its wagons stand.`,
  de: `Zug ${train} lässt sich so, wie seine Wagen stehen, nicht fertigstellen.`,
});

/** Without `others`, they are the unknown cars of the rail's occupied metres. */
export const inTheWay = (own: Car[], rail: string, others: Car[]): Text => ({
  en: `On rail ${rail} the engine cannot fetch ${wagons(own).en} as needed. In the way: ${others.length > 0 ? wagons(others).en : 'unknown wagons'}. Have them moved, and record that.`,
  de: `Auf Gleis ${rail} kann die Lok ${wagons(own).de} nicht wie nötig holen. Im Weg: ${others.length > 0 ? wagons(others).de : 'unbekannte Wagen'}. Lassen Sie sie umsetzen und erfassen Sie das.`,
});

export const tooLongToPull = (own: Car[], rail: string): Text => ({
  en: `The lead is too short to pull ${wagons(own).en} from rail ${rail}. Have some moved to another rail, and record that.`,
  de: `Das Ausziehgleis ist zu kurz, um ${wagons(own).de} von Gleis ${rail} abzuziehen. Lassen Sie einen Teil umsetzen und erfassen Sie das.`,
});

export const begunTrainIsWrong = (coupled: Car[]): Text => ({
  en: `What is already coupled (${wagons(coupled).en}) has a wagon that must stay, or breaks a block or the order. Have it set back on a rail, and record that.`,
  de: `Was schon gekuppelt ist (${wagons(coupled).de}), enthält einen Wagen, der bleiben muss, oder teilt ein Ziel oder verletzt die Reihenfolge. Lassen Sie es auf ein Gleis zurücksetzen und erfassen Sie das.`,
});

export const crowdedOut = (
  train: string,
  rivals: string[],
  impossible: boolean,
  timeRanOut: boolean,
): Text =>
  impossible
    ? {
        en: `Train ${train} does not fit the yard together with ${listed(rivals).en}.`,
        de: `Zug ${train} passt nicht zusammen mit ${listed(rivals).de} in den Bahnhof.`,
      }
    : {
        en: `No plan was found for train ${train} together with ${listed(rivals).en}${timeRanOut ? ' in the time allowed' : ''}, though one may exist.`,
        de: `Für Zug ${train} wurde zusammen mit ${listed(rivals).de} ${timeRanOut ? 'in der erlaubten Zeit ' : ''}kein Plan gefunden, es kann aber einen geben.`,
      };

export const tooFewRailsTogether = (needed: number, free: number): Text => ({
  en: `Even with pulls they need ${needed} rails, and ${free === 1 ? 'only 1 is' : `only ${free} are`} free: ${rails(needed - free).en} short.`,
  de: `Auch mit Abziehen brauchen sie ${needed} Gleise, frei ${free === 1 ? 'ist nur 1' : `sind nur ${free}`}: ${rails(needed - free).de} zu wenig.`,
});

export const anotherTimeHelps: Text = {
  en: 'Free more rails, or sort it at another time.',
  de: 'Geben Sie weitere Gleise frei oder sortieren Sie ihn zu einer anderen Zeit.',
};
