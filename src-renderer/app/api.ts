import type { CallName, Input, Output, Result } from '../../shared/api.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { bridge } from '../host/bridge.ts';
import { seeThrough } from './leaving.svelte.ts';

export function unwrap<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Refusal(result.kind, result.text);
  return result.value;
}

/** Calls the main process. A `Refusal` that nobody catches is shown to the user as a notice. */
export async function call<Name extends CallName>(
  name: Name,
  ...[input]: undefined extends Input<Name> ? [] : [Input<Name>]
): Promise<Output<Name>> {
  const answer = bridge.call(name, input as Input<Name>);
  // A search is not waited for: it stores its best when the app closes.
  return unwrap(await ('run' in Object(input) ? answer : seeThrough(answer)));
}
