import { dialogIsOpen, isTyping } from '../app/commands.svelte.ts';
import type { View } from './view.svelte.ts';

const LEAP = 10;

const focus = (selector: string): void => document.querySelector<HTMLElement>(selector)?.focus();

const MOVING: Record<string, (view: View) => unknown> = {
  ArrowLeft: (view) => view.look(view.at - 1),
  ArrowRight: (view) => view.look(view.at + 1),
  PageUp: (view) => view.look(view.at - LEAP),
  PageDown: (view) => view.look(view.at + LEAP),
  Home: (view) => view.look(-Infinity),
  End: (view) => view.look(view.open.length),
};

/** A key that is held down does these once. */
const ACTING: Record<string, (view: View) => unknown> = {
  // Only ever the next open step: ticking further ahead takes the button.
  Enter: (view) => view.at === 0 && view.tick(),
  Backspace: (view) => !view.plan?.superseded && view.untick(),
  Escape: (view) => (view.chosen ? (view.chosen = undefined) : view.look(0)),
  q: (view) => !view.flat && !view.single && view.showQueue(view.queue === 'hump' ? 'makeUp' : 'hump'),
  r: (view) => (view.reporting = {}),
  s: (view) => view.send(view.chosen?.car ? view.nextCuts.get(view.chosen.car) : view.shown?.step),
  // A draft never takes the focus by itself, since the next Enter may be meant for a step.
  p: () => focus('[data-release]'),
  y: () => focus('.desk .viewport'),
};

/** Leaves a key to the control that has the focus, if that has a use for it. */
export function pressAtDesk(event: KeyboardEvent, view: View): void {
  const { target, ctrlKey, metaKey, altKey } = event;
  if (event.defaultPrevented || ctrlKey || metaKey || altKey || dialogIsOpen() || isTyping(target)) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const action = MOVING[key] ?? ACTING[key];
  const owners = key === 'Enter' ? 'select, button, a, summary' : 'select';
  const taken = target instanceof Element && target.matches(owners);
  if (!action || taken || document.querySelector('[popover=auto]:popover-open')) return;
  event.preventDefault();
  if (MOVING[key] || !event.repeat) action(view);
}

/** What is clicked does not keep the focus, or it would get the Enter that is meant for the next step. */
export function leaveKeysToDesk({ target, detail }: MouseEvent): void {
  const clicked =
    target instanceof Element &&
    target.closest('button:not(dialog *, [popovertarget]:not([popover] *)), .viewport');
  if (detail > 0 && clicked instanceof HTMLElement) clicked.blur();
}
