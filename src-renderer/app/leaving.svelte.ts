/** What closing the window would lose: a value that is being typed, and calls and prints under way. */
import { notices } from './notices.svelte.ts';

/** Saves what it can, and tells whether that was all. */
type Keep = () => boolean;

let keepers: Keep[] = [];
let underWay: Promise<unknown>[] = [];

/** For as long as the calling component is mounted, `keep` is asked before the window closes. */
export function beforeLeaving(keep: Keep): void {
  $effect(() => {
    keepers = [...keepers, keep];
    return () => (keepers = keepers.filter((other) => other !== keep));
  });
}

/** The window does not close on `work`. */
export function seeThrough<Value>(work: Promise<Value>): Promise<Value> {
  underWay = [...underWay, work];
  return work.finally(() => (underWay = underWay.filter((other) => other !== work)));
}

const keepAll = (): boolean => keepers.map((keep) => keep()).every(Boolean);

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
