import type { Place, TrainMove } from '../model/move.ts';
import type { Text } from '../model/text.ts';

/** "on rail 3", to end a sentence with. */
export function where(place: Place | undefined): Text {
  switch (place?.kind) {
    case 'rail':
      return { en: `on rail ${place.name}`, de: `auf Gleis ${place.name}` };
    case 'arrival':
      return { en: `in arrival ${place.name}`, de: `im Eingangszug ${place.name}` };
    case 'departure':
      return { en: `in departure ${place.name}`, de: `im Ausgangszug ${place.name}` };
    case 'lead':
      return { en: 'with the engine', de: 'an der Lok' };
    default:
      return { en: 'no longer in the yard', de: 'nicht mehr im Bahnhof' };
  }
}

export const elsewhere = (id: string, place: Place | undefined): Text => ({
  en: `Wagon ${id} is not where the plan expects it: it is ${where(place).en}.`,
  de: `Wagen ${id} steht nicht, wo der Plan ihn erwartet: Er ist ${where(place).de}.`,
});

export const inTheWay = (id: string, place: Place | undefined): Text => ({
  en: `Wagon ${id} is in the way ${where(place).en}.`,
  de: `Wagen ${id} steht ${where(place).de} im Weg.`,
});

export const outOfOrder = (id: string): Text => ({
  en: `The wagons around ${id} are in another order than the plan expects.`,
  de: `Die Wagen um ${id} stehen in anderer Reihenfolge, als der Plan erwartet.`,
});

export const noSuchRail = (rail: string): Text => ({
  en: `The yard has no rail ${rail}.`,
  de: `Der Bahnhof hat kein Gleis ${rail}.`,
});

export const closed = (rail: string): Text => ({
  en: `Rail ${rail} is closed.`,
  de: `Gleis ${rail} ist gesperrt.`,
});

export const unknownCars = (rail: string): Text => ({
  en: `Unknown wagons are in the engine's way on rail ${rail}.`,
  de: `Auf Gleis ${rail} stehen der Lok unbekannte Wagen im Weg.`,
});

export const tooShort = (rail: string, metres: number): Text => ({
  en: `Rail ${rail} would overflow by ${Math.ceil(metres)} m.`,
  de: `Gleis ${rail} würde um ${Math.ceil(metres)} m überfüllt.`,
});

export const leadTooShort = (metres: number): Text => ({
  en: `The lead is ${Math.ceil(metres)} m too short.`,
  de: `Das Ausziehgleis ist ${Math.ceil(metres)} m zu kurz.`,
});

export const mayNotRoll = (id: string, rail: string): Text => ({
  en: `The cut with wagon ${id} may not roll free onto rail ${rail}.`,
  de: `Der Ablauf mit Wagen ${id} darf nicht frei auf Gleis ${rail} laufen.`,
});

export const mayNotBeHumped = (id: string): Text => ({
  en: `The cut with wagon ${id} may not pass over the hump.`,
  de: `Der Ablauf mit Wagen ${id} darf nicht über den Berg.`,
});

export const beingWorked = (id: string): Text => ({
  en: `Wagon ${id} is being loaded or unloaded, and must not be moved.`,
  de: `Wagen ${id} wird be- oder entladen und darf nicht bewegt werden.`,
});

export const awaited = ({ does, train, rail }: TrainMove): Text =>
  does === 'arrive'
    ? {
        en: `Arrival ${train} is not on rail ${rail}. Put it on a rail when it has come.`,
        de: `Der Eingangszug ${train} steht nicht auf Gleis ${rail}. Stellen Sie ihn auf ein Gleis, wenn er da ist.`,
      }
    : {
        en: `Train ${train} has not left rail ${rail}.`,
        de: `Zug ${train} hat Gleis ${rail} nicht verlassen.`,
      };

export const mustStay = (id: string): Text => ({
  en: `Wagon ${id} is defective or held back, and may not leave.`,
  de: `Wagen ${id} ist schadhaft oder zurückgestellt und darf nicht abfahren.`,
});
