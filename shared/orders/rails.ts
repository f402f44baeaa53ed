/** What a crew must know about a rail, whatever stands on it. */
import { inEachLanguage, type Text } from '../model/text.ts';
import { formatLength, type LengthUnit } from '../model/units.ts';
import type { YardNow } from '../model/yard-now.ts';
import type { Rail, RailEnd, Yard } from '../model/yard.ts';

export const PURPOSES: Record<NonNullable<Rail['purpose']>, Text> = {
  repair: { en: 'Repair rail', de: 'Schadwagengleis' },
  through: { en: 'Through rail', de: 'Durchfahrgleis' },
  free: { en: 'Kept free', de: 'Freigehalten' },
  arrival: { en: 'Arrival rail', de: 'Einfahrgleis' },
  departure: { en: 'Departure rail', de: 'Ausfahrgleis' },
};

/** The name of a rail's end. A flat yard has a lead where the other has its hump. */
export function nameOfEnd(end: RailEnd, kind: Yard['kind']): Text {
  if (end === 'far-end') return { en: 'far end', de: kind === 'flat' ? 'Gegenseite' : 'Ausfahrseite' };
  return kind === 'flat' ? { en: 'lead end', de: 'Ausziehseite' } : { en: 'hump end', de: 'Bergseite' };
}

function unknownCars(
  { occupiedM, occupiedAt = 'far-end' }: Rail,
  yard: Yard,
  unit: LengthUnit,
): Text | undefined {
  if (!occupiedM) return undefined;
  const length = inEachLanguage((language) => formatLength(occupiedM, unit, language));
  const end = nameOfEnd(occupiedAt, yard.kind);
  return {
    en: `${length.en} of unknown wagons at the ${end.en}`,
    de: `${length.de} unbekannte Wagen an der ${end.de}`,
  };
}

/** The gravest first. */
export function cautionsOfRail(
  rail: Rail,
  { yard, now }: { yard: Yard; now: Pick<YardNow, 'unchecked'> },
  unit: LengthUnit,
): Text[] {
  const doubts = now.unchecked.filter((doubt) => doubt.rail === rail.name);
  const keptFor = rail.destinations?.join(', ');
  const cautions = [
    rail.closed && { en: 'Closed', de: 'Gesperrt' },
    ...doubts.map(({ why }) => ({ en: `Needs a check: ${why.en}`, de: `Muss geprüft werden: ${why.de}` })),
    unknownCars(rail, yard, unit),
    rail.purpose && PURPOSES[rail.purpose],
    rail.customer && { en: `Siding of ${rail.customer}`, de: `Anschluss ${rail.customer}` },
    keptFor && { en: `Kept for ${keptFor}`, de: `Reserviert für ${keptFor}` },
  ];
  return cautions.filter((caution) => typeof caution === 'object');
}
