/** Many lists begin with the locomotive, which does not go over the hump. */
import { isSoundUic } from '../../shared/cells/car-id.ts';
import type { Draft, Entry } from './draft.ts';
import { messages } from './messages.ts';
import { questions } from './questions.ts';
import type { Report } from './report.ts';

export const namesEngine = (cell: string): boolean =>
  /^((zug|e-|diesel|schiebe|vorspann)?lok(omoti[ev]+[af]?|omotywa)?|loc(o|omotiv[ae]|omotief|omotora)?|tfz|triebfahrzeug|eng(ine)?|power|pwr|dpu)\.?( ?\d[\d -]*)?$/i.test(
    cell,
  ) ||
  // The commonest North American models.
  /^(SD|GP|SW|MP|ES|ET|AC)\d{2,4}(-\d|[A-Z]{1,3}\d?)?$/.test(cell);

/** UIC numbers from 90 to 98 are those of traction units. */
export const isEngineNumber = (id: string): boolean => /^9[0-8]/.test(id) && isSoundUic(id);

/** Takes the locomotives off the head of each train. One further back is hauled, and is sorted like a car. */
export function leaveOutEngines(drafts: Draft[], report: Report): void {
  const leading = drafts.flatMap(({ entries }) => leadingEngines(entries));
  const others = new Set(drafts.flatMap(({ entries }) => entries.filter(({ engine }) => engine === 'named')));
  for (const entry of leading) others.delete(entry);
  for (const { car, place } of others) report.warn(messages.engineKept(car.id), place);
  if (leading.length === 0) return;
  // One that only its number or its type gives away, and that has somewhere to go, may be hauled too.
  const isPulling = ({ engine, car }: Entry): boolean => engine === 'named' || car.destination === undefined;
  const assume = leading.every(isPulling) ? 'leave-out' : 'keep';
  const isKept = report.ask(questions.locomotive, { assume, quietly: true }) === 'keep';
  for (const { car, place } of leading) {
    const said = isKept ? messages.engineKept : messages.engineLeftOut;
    report.warn(said(car.id), place, { question: questions.locomotive.key });
  }
  if (isKept) return;
  const leftOut = new Set(leading);
  for (const draft of drafts) draft.entries = draft.entries.filter((entry) => !leftOut.has(entry));
}

function leadingEngines(entries: Entry[]): Entry[] {
  if (!entries.some(({ engine }) => engine)) return [];
  const ordered = entries.toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0));
  const firstCar = ordered.findIndex(({ engine }) => !engine);
  return ordered.slice(0, Math.max(0, firstCar));
}
