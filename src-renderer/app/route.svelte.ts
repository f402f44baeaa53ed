export const TRAIN_TABS = ['cars', 'plan', 'compare', 'steps', 'print'] as const;
export type TrainTab = (typeof TRAIN_TABS)[number];

export type Route =
  | { screen: 'board' | 'yard' | 'settings' | 'about' }
  /** Without `revision`, the newest. `car` is a wagon number to point at. */
  | { screen: 'train'; id: number; tab: TrainTab; revision?: number; car?: string }
  | { screen: 'print'; revisions: number[] };

export function hrefOf({ screen, ...rest }: Route): string {
  const query = Object.entries(rest).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encodeURIComponent(String(value))}`,
  );
  return `#/${screen}${query.length ? '?' : ''}${query.join('&')}`;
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
  if (screen === 'print') return { screen, revisions: (query.revisions ?? '').split(',').map(Number) };
  return { screen: screen === 'yard' || screen === 'settings' || screen === 'about' ? screen : 'board' };
}

let current = $state.raw(parse(location.hash));
addEventListener('hashchange', () => (current = parse(location.hash)));

/** The address holds the route, so that a reload and the back button work. */
export const route = (): Route => current;

export function go(to: Route): void {
  location.hash = hrefOf(to);
}
