import type { Text } from '../../shared/model/text.ts';
import { bridge } from '../host/bridge.ts';
import { textOf } from './notices.svelte.ts';

export interface Live<Value> {
  /** The last answer, kept while the next is on its way. */
  readonly value: Value | undefined;
  readonly error: Text | undefined;
}

/** Loads now, and again whenever the state that `load` reads changes. Call it while a component initialises. */
export function loaded<Value>(load: () => Promise<Value>): Live<Value> {
  let answer = $state.raw<Partial<Live<Value>>>({});

  $effect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && (answer = { value }),
      (error: unknown) => wanted && (answer = { error: textOf(error) }),
    );
    return () => (wanted = false);
  });

  return {
    get value() {
      return answer.value;
    },
    get error() {
      return answer.error;
    },
  };
}

/** Like `loaded`, and also whenever something stored changes. */
export function live<Value>(load: () => Promise<Value>): Live<Value> {
  let changes = $state(0);
  $effect(() => bridge.listen((event) => event.type === 'changed' && changes++));
  return loaded(() => {
    void changes;
    return load();
  });
}
