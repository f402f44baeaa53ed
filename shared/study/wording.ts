import { counted, type Text } from '../model/text.ts';

export const noRoomByUsualPractice: Text = {
  en: 'Usual practice finds no room for all wagons.',
  de: 'Die übliche Praxis findet nicht für alle Wagen Platz.',
};

export const badRange = (least: number, most: number, rails: number): Text => ({
  en: `${least} to ${most} rails cannot be studied. The yard has ${counted(rails, 'rail', 'rails')} for sorting, so give a range within 1..${rails}, the smaller number first.`,
  de: `${least} bis ${most} Gleise lassen sich nicht untersuchen. Der Bahnhof hat ${counted(rails, 'Richtungsgleis', 'Richtungsgleise')}. Geben Sie einen Bereich innerhalb von 1..${rails} an, die kleinere Zahl zuerst.`,
});

export const notInStudy = (name: string): Text => ({
  en: `A change names ${name}, which is not among the rails or trains that are studied.`,
  de: `Eine Änderung nennt ${name}. Das ist keines der untersuchten Gleise und keiner der Züge.`,
});

export const onlyWithHump: Text = {
  en: 'Only a yard with a hump can be studied.',
  de: 'Nur ein Bahnhof mit Ablaufberg lässt sich untersuchen.',
};

export const nothingToStudy: Text = {
  en: 'There is nothing to study: it takes wagons, and departures for them.',
  de: 'Es gibt nichts zu untersuchen: Dazu braucht es Wagen und Abfahrten für sie.',
};

export const assumedNotice = (hours: number | undefined): Text =>
  hours === undefined
    ? {
        en: 'All lists are taken as known from the start.',
        de: 'Alle Wagenlisten gelten als von Anfang an bekannt.',
      }
    : {
        en: `Each list is taken as known ${counted(hours, 'hour', 'hours')} before its train arrives.`,
        de: `Jede Wagenliste gilt als ${counted(hours, 'Stunde', 'Stunden')} vor der Ankunft bekannt.`,
      };

export const fewestRails = (fewest: number, today: number): Text =>
  fewest < today
    ? {
        en: `With ${counted(fewest, 'rail', 'rails')}, no more connections are missed than with today's ${today}.`,
        de: `Mit ${counted(fewest, 'Gleis', 'Gleisen')} werden nicht mehr Anschlüsse verpasst als mit den heutigen ${today}.`,
      }
    : {
        en: `No smaller yard that was tried misses as few connections as today's ${counted(today, 'rail', 'rails')}.`,
        de: `Kein untersuchter kleinerer Bahnhof verpasst so wenige Anschlüsse wie die heutigen ${today} Gleise.`,
      };
