import { createSubscriber } from 'svelte/reactivity';
import type { Time } from '../../shared/model/time.ts';
import { timeOfMoment } from '../../shared/model/zone.ts';
import { desk } from './desk.svelte.ts';

const MINUTE_MS = 60_000;

/** Calls `turn` whenever the clock's minute turns, until the function that it returns is called. */
export function everyMinute(turn: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  function wait(): void {
    timer = setTimeout(() => (turn(), wait()), MINUTE_MS - (Date.now() % MINUTE_MS));
  }
  wait();
  return () => clearTimeout(timer);
}

const follow = createSubscriber(everyMinute);

/** What the clocks show in the yard that is being worked. Whatever reads it follows it. */
export function present(): Time {
  follow();
  return timeOfMoment(new Date(), desk.yard?.yard ?? {});
}
