/** Lays a yard check beside the yard: which rail each of its names means, and which occupied rails it leaves out. */
import { carKey } from '../../shared/cells/car-id.ts';
import { railMeant } from '../../shared/cells/rail-name.ts';
import type { Question } from '../../shared/model/reading.ts';
import { inEachLanguage, nameKey } from '../../shared/model/text.ts';
import type { RailCars } from '../../shared/model/yard.ts';
import { firstRepeat } from '../grid/repeats.ts';
import { words } from './words.ts';

interface Fitted {
  /** Under the yard's names, as far as the questions are answered. */
  rails: RailCars[];
  questions: Question[];
  objection?: string;
}

/** No rail has a name of spaces. */
const NO_RAIL = ' ';
const LEFT_OUT = 'left-out';

const question = (key: string, text: string, choices: [string, string][], answer?: string): Question => ({
  key,
  text: inEachLanguage(() => text),
  choices: choices.map(([value, label]) => ({ value, text: inEachLanguage(() => label) })),
  answer,
});

export function fitted(
  check: RailCars[],
  known: RailCars[],
  answers: Partial<Record<string, string>>,
): Fitted {
  const names = known.map(({ rail }) => rail);
  const choices = names.map((name): [string, string] => [name, words.places.rail(name)]);
  const questions: Question[] = [];
  const rails = check.flatMap(({ rail: written, cars }) => {
    const [key, meant] = [`rail ${written}`, railMeant(written, names)];
    const rail = answers[key] ?? meant;
    if (meant === undefined || nameKey(meant) !== nameKey(written))
      questions.push(question(key, words.whichRail(written), [...choices, [NO_RAIL, words.noRail]], rail));
    return rail === undefined || rail === NO_RAIL ? [] : { rail, cars };
  });
  const twice = firstRepeat(rails, ({ rail }) => rail);
  if (twice) return { rails, questions, objection: words.railTwice(rails[twice[0]].rail) };

  const listed = new Set(rails.flatMap(({ cars }) => cars.map(({ id }) => carKey(id))));
  const leftOut = known
    .filter(({ rail }) => !rails.some((named) => named.rail === rail))
    .map(({ rail, cars }) => ({ rail, count: cars.filter(({ id }) => !listed.has(carKey(id))).length }))
    .filter(({ count }) => count > 0);
  if (leftOut.length === 0) return { rails, questions };
  const cars = leftOut.reduce((sum, { count }) => sum + count, 0);
  const text = words.leftOut(
    leftOut.map(({ rail }) => rail),
    cars,
  );
  questions.push(
    question(
      LEFT_OUT,
      text,
      [
        ['empty', words.areEmpty],
        ['unchecked', words.areUnchecked],
      ],
      answers[LEFT_OUT],
    ),
  );
  const emptied = answers[LEFT_OUT] === 'empty' ? leftOut.map(({ rail }) => ({ rail, cars: [] })) : [];
  return { rails: [...rails, ...emptied], questions };
}
