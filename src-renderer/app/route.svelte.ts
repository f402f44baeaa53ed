import { dateSchema } from '../../shared/model/calendar.ts';
import { type Sheet, sheetSchema } from '../../shared/model/shift.ts';
import { mayLeave } from './leaving.svelte.ts';

export const TRAIN_TABS = ['cars', 'plan', 'compare', 'steps', 'print'] as const;
export type TrainTab = (typeof TRAIN_TABS)[number];

const PLAIN_SCREENS = ['board', 'wagons', 'figures', 'yard', 'timetable', 'settings', 'about'] as const;

export type Route =
  | { screen: (typeof PLAIN_SCREENS)[number] }
  /** `car` is the number of a car in the standing, to show. */
  | { screen: 'desk'; car?: number }
  /** Today if no `day` is given. `car` is pointed at in the wagons of `departure`. */
  | { screen: 'past'; day?: string; departure?: string; car?: number }
  /** With `revision`, they are those of a kept one. */
  | { screen: 'sheets'; sheets: Sheet[]; revision?: number }
  /** Without `revision`, the newest. `car` is a wagon number to point at. */
  | { screen: 'train'; id: number; tab: TrainTab; revision?: number; car?: string }
  | { screen: 'print'; revisions: number[] };

export function hrefOf({ screen, ...rest }: Route): string {
  const query = Object.entries(rest).flatMap(([key, value]) =>
    value === undefined
      ? []
      : `${key}=${encodeURIComponent(key === 'sheets' ? JSON.stringify(value) : String(value))}`,
  );
  return `#/${screen}${query.length ? '?' : ''}${query.join('&')}`;
}

function sheetsIn(json: string): Sheet[] | undefined {
  try {
    return sheetSchema.array().parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}

function parse(hash: string): Route {
  const [screen, search] = hash.slice('#/'.length).split('?');
  const query = Object.fromEntries(new URLSearchParams(search));
  if (screen === 'train') {
    const tab = TRAIN_TABS.find((name) => name === query.tab) ?? 'plan';
    return {
      screen,
      id: Number(query.id),
      tab,
      revision: Number(query.revision) || undefined,
      car: query.car,
    };
  }
  if (screen === 'past')
    return {
      screen,
      day: dateSchema.safeParse(query.day).data,
      departure: query.departure,
      car: Number(query.car) || undefined,
    };
  if (screen === 'print') return { screen, revisions: (query.revisions ?? '').split(',').map(Number) };
  const sheets = screen === 'sheets' && sheetsIn(query.sheets);
  if (sheets) return { screen, sheets, revision: Number(query.revision) || undefined };
  const plain = PLAIN_SCREENS.find((name) => name === screen);
  return plain ? { screen: plain } : { screen: 'desk', car: Number(query.car) || undefined };
}

let current = $state.raw(parse(location.hash));
let shownHash = location.hash;

addEventListener('hashchange', async () => {
  if (location.hash === shownHash) return;
  if (await mayLeave()) [current, shownHash] = [parse(location.hash), location.hash];
  else location.replace(shownHash || '#');
});

/** The address holds the route, so that a reload and the back button work. */
export const route = (): Route => current;

export function go(to: Route, { replace = false } = {}): void {
  location[replace ? 'replace' : 'assign'](hrefOf(to));
}
