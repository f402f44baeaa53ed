/** What a crew must know about the cars that it moves. */
import { type Car, formatCarId, type Restriction } from '../model/car.ts';
import { dangerOf, shownLabels, UNSURE_LABEL } from '../model/danger.ts';
import { inEachLanguage, type Text } from '../model/text.ts';

const RESTRICTION_CAUTIONS: Record<Restriction, Text> = {
  'no-hump': { en: 'Not over the hump', de: 'Nicht über den Ablaufberg' },
  'set-down': { en: 'Must not roll free', de: 'Nicht abstoßen oder ablaufen lassen' },
  care: { en: 'Shunt with care', de: 'Vorsichtig rangieren' },
  'special-care': { en: 'Shunt with special care', de: 'Besonders vorsichtig rangieren' },
  front: { en: 'Goes at the front', de: 'An die Zugspitze' },
  rear: { en: 'Goes at the rear', de: 'An den Zugschluss' },
};

// Not "stays behind": a pull or a cut may still have to move such a car.
const DEFECTIVE: Text = {
  en: 'Defective: not for the finished train',
  de: 'Schadwagen: nicht in den fertigen Zug',
};
const HELD: Text = { en: 'Held back: leaves with no train', de: 'Zurückgehalten: geht mit keinem Zug ab' };

const BEING_WORKED: Text = { en: 'Being worked: do not move', de: 'In Arbeit: nicht bewegen' };

export function dangerCaution(car: Car): Text | undefined {
  const danger = dangerOf(car);
  if (!danger) return undefined;
  const { unNumbers, isUnsure } = danger;
  const labels = shownLabels(car);
  const worded = (goods: string, label: string, unsure: string): string => {
    const details = [
      ...labels.map((name) => `${label} ${name}`),
      ...unNumbers.map((number) => `UN ${number}`),
    ];
    return `${goods}: ${[...details, ...(isUnsure ? [unsure] : [])].join(', ')}`;
  };
  return {
    en: worded('Dangerous goods', 'label', UNSURE_LABEL.en),
    de: worded('Gefahrgut', 'Zettel', UNSURE_LABEL.de),
  };
}

/** All that the crew must know about a car, the gravest first. */
export function cautionsOf(car: Car): Text[] {
  const { doNotMove, defective, held, restrictions = [], group } = car;
  const remark = car.remark?.replace(/\s+/g, ' ').trim();
  const cautions = [
    doNotMove && BEING_WORKED,
    defective && DEFECTIVE,
    held && HELD,
    dangerCaution(car),
    ...restrictions.map((restriction) => RESTRICTION_CAUTIONS[restriction]),
    group && { en: `Group ${group} stays coupled`, de: `Gruppe ${group} bleibt gekuppelt` },
    remark && { en: remark, de: remark },
  ];
  return cautions.filter((caution) => typeof caution === 'object');
}

/** For cars that move or stand together: each caution once, with the numbers of the cars that it is about. */
export function cautionsFor(cars: Car[]): Text[] {
  const marks = cars.flatMap((car) => cautionsOf(car).map((text) => ({ id: formatCarId(car.id), text })));
  return [...Map.groupBy(marks, ({ text }) => text.en).values()].map((alike) =>
    inEachLanguage((language) => `${alike[0].text[language]} (${alike.map(({ id }) => id).join(', ')})`),
  );
}
