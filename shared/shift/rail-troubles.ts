/** What stands between a train and its arrival or departure rail. */
import type { ShiftArrival, Work } from '../model/shift.ts';
import type { Text } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';
import { fitsOn, isClosedFor, overlap, railNamed, type Stay, staysOf, type Trains } from './train-rails.ts';

const KIND = {
  arrival: { en: 'arrival rail', de: 'Einfahrgleis' },
  departure: { en: 'departure rail', de: 'Ausfahrgleis' },
};

const noRail = ({ purpose, lengthM }: Stay): Text => ({
  en: `It has no ${KIND[purpose].en}. Plan again, or choose one: it needs ${Math.ceil(lengthM)} m.`,
  de: `Er hat kein ${KIND[purpose].de}. Planen Sie neu oder wählen Sie eines: Er braucht ${Math.ceil(lengthM)} m.`,
});

export const notFor = (rail: string, purpose: Stay['purpose']): Text => ({
  en: `Rail ${rail} is no ${KIND[purpose].en}.`,
  de: `Gleis ${rail} ist kein ${KIND[purpose].de}.`,
});

const closed = (rail: string): Text => ({
  en: `Its rail ${rail} is closed. Plan again, or choose another.`,
  de: `Sein Gleis ${rail} ist gesperrt. Planen Sie neu oder wählen Sie ein anderes.`,
});

const tooShort = (rail: string, { lengthM }: Stay): Text => ({
  en: `Its rail ${rail} is too short for its ${Math.ceil(lengthM)} m. Choose another.`,
  de: `Sein Gleis ${rail} ist für seine ${Math.ceil(lengthM)} m zu kurz. Wählen Sie ein anderes.`,
});

export const taken = (rail: string, { train, purpose }: Pick<Stay, 'train' | 'purpose'>): Text => ({
  en: `Rail ${rail} is taken until train ${train} ${purpose === 'arrival' ? 'is humped' : 'has left'}. Wait for that, or choose another rail.`,
  de: `Gleis ${rail} ist belegt, bis Zug ${train} ${purpose === 'arrival' ? 'abgedrückt' : 'abgefahren'} ist. Warten Sie darauf oder wählen Sie ein anderes Gleis.`,
});

/** The trains that are on its rail before it, and still there when it comes. */
const trainsAhead = (stay: Stay, stays: Stay[]): Stay[] =>
  stays.filter(
    (other) => other !== stay && other.rail === stay.rail && other.from <= stay.from && overlap(stay, other),
  );

function troubleWith(stay: Stay, stays: Stay[], yard: Yard): Text | undefined {
  const rail = railNamed(yard, stay.rail);
  if (!rail) return stay.work.length > 0 && !stay.hasBegun ? noRail(stay) : undefined;
  const [ahead] = trainsAhead(stay, stays);
  if (ahead) return taken(rail.name, ahead);
  if (!fitsOn(stay, rail)) return tooShort(rail.name, stay);
  return !stay.hasBegun && isClosedFor(stay, rail, yard) ? closed(rail.name) : undefined;
}

/** By the name of the departure. */
export function departureRailTroubles(trains: Trains, work: Work[]): Map<string, Text | undefined> {
  const stays = staysOf({ ...trains, arrivals: [] }, work);
  return new Map(stays.map((stay) => [stay.train, troubleWith(stay, stays, trains.yard)]));
}

/** Each with the rail that its work has, unless another was chosen since. */
export function arrivalsOnRails(trains: Omit<Trains, 'departures'>, work: Work[]): ShiftArrival[] {
  const stays = staysOf({ ...trains, departures: [] }, work);
  return trains.arrivals.map((arrival, index) => {
    const stay = stays.at(index);
    return stay
      ? { ...arrival, rail: stay.rail, railTrouble: troubleWith(stay, stays, trains.yard) }
      : arrival;
  });
}
