/** What leaving a screen or closing the window would lose: a value that is being typed, and calls and prints under way. */
import { notices } from './notices.svelte.ts';

/** Saves what it can, and tells whether that was all. */
type Keep = () => boolean;

interface Keeper {
  keep: Keep;
  /** Until its saves have been answered. */
  settled?: () => Promise<void>;
  discard?: () => void;
}

let keepers: Keeper[] = [];
let underWay: Promise<unknown>[] = [];

/** For as long as the calling component is mounted, `keep` is asked before its screen is left or the window closes. */
export function beforeLeaving(keep: Keep, more: Omit<Keeper, 'keep'> = {}): void {
  const keeper = { keep, ...more };
  $effect(() => {
    keepers = [...keepers, keeper];
    return () => (keepers = keepers.filter((other) => other !== keeper));
  });
}

/** The window does not close on `work`. */
export function seeThrough<Value>(work: Promise<Value>): Promise<Value> {
  underWay = [...underWay, work];
  return work.finally(() => (underWay = underWay.filter((other) => other !== work)));
}

const keepAll = (): boolean => keepers.map(({ keep }) => keep()).every(Boolean);

/** `answer` is set while the user is being asked whether to leave. */
export const leaving = $state<{ answer?: (leaves: boolean) => void }>({});

/** Saves what is being typed. If anything is then unsaved, the user decides. */
export async function mayLeave(): Promise<boolean> {
  keepAll();
  await Promise.all(keepers.map(({ settled }) => settled?.()));
  if (keepAll()) return true;
  if (leaving.answer) return false;
  const leaves = await new Promise<boolean>((resolve) => (leaving.answer = resolve));
  leaving.answer = undefined;
  if (leaves) for (const { discard } of keepers) discard?.();
  return leaves;
}

/** The desktop app waits for this. False if something was refused, or has failed meanwhile. */
export async function finishUp(): Promise<boolean> {
  const told = notices.current;
  keepAll();
  do {
    await Promise.allSettled(underWay);
    // One answer may lead to the next call, as with a row of edits.
    await new Promise((next) => setTimeout(next));
  } while (underWay.length > 0);
  return keepAll() && (notices.current === told || notices.current?.tone !== 'bad');
}

/** A browser does not wait, but asks the user, and the save goes on meanwhile. */
export function askIfUnfinished(event: BeforeUnloadEvent): void {
  const before = underWay.length;
  if (!keepAll() || underWay.length > before) event.preventDefault();
}
