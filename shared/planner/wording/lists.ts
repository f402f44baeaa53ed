import { type Car, formatCarId } from '../../model/car.ts';
import { counted, inEachLanguage, type Text } from '../../model/text.ts';

const MOST_NAMED = 6;
const AND: Text = { en: 'and', de: 'und' };
const MORE: Text = { en: 'more', de: 'weitere' };

/** "A, B and C", cut short where a reader would lose count. */
export const listed = (names: string[]): Text =>
  inEachLanguage((language) => {
    const shown =
      names.length > MOST_NAMED + 1
        ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} ${MORE[language]}`]
        : names;
    return [shown.slice(0, -1).join(', '), ...shown.slice(-1)].filter(Boolean).join(` ${AND[language]} `);
  });

export function wagons(cars: Car[]): Text {
  const { en, de } = listed(cars.map(({ id }) => formatCarId(id)));
  return { en: `${cars.length === 1 ? 'wagon' : 'wagons'} ${en}`, de: `Wagen ${de}` };
}

export const rails = (count: number): Text => ({
  en: counted(count, 'rail', 'rails'),
  de: counted(count, 'Gleis', 'Gleise'),
});

export const sentences = (...texts: Text[]): Text =>
  inEachLanguage((language) => texts.map((text) => text[language]).join(' '));

export const pulls = (count: number): Text => ({
  en: count === 0 ? 'no pull' : counted(count, 'pull', 'pulls'),
  de: count === 0 ? 'kein Abziehen' : `${count}-mal Abziehen`,
});

/** "3 rails", where German needs the dative: "auf 3 Gleisen". */
export const onRails = (count: number): Text => ({
  en: rails(count).en,
  de: counted(count, 'Gleis', 'Gleisen'),
});
