import type { Studying } from '../../shared/model/study.ts';
import type { Text } from '../../shared/model/text.ts';
import { call } from '../app/api.ts';
import { textOf } from '../app/notices.svelte.ts';
import { bridge } from '../host/bridge.ts';

/** One study at a time, which can be followed and stopped. */
export class Study<Result> {
  /** Missing unless it is running. */
  share = $state<number>();
  result = $state.raw<Result>();
  error = $state.raw<Text>();
  wasStopped = $state(false);
  #run?: string;

  async start(ask: (run: string) => Promise<Studying<Result>>): Promise<void> {
    this.clear();
    const run = (this.#run = crypto.randomUUID());
    const stopListening = bridge.listen((event) => {
      if (event.type === 'studying' && event.run === this.#run) this.share = event.share;
    });
    this.share = 0;
    const { share, result, error } = await ask(run).then(
      (studied) => ({ ...studied, error: undefined }),
      (error: unknown) => ({ share: 1, result: undefined, error: textOf(error) }),
    );
    stopListening();
    if (run !== this.#run) return;
    [this.#run, this.share, this.result, this.error, this.wasStopped] = [
      undefined,
      undefined,
      result,
      error,
      share < 1,
    ];
  }

  stop(): void {
    if (this.#run) void call('plans.cancel', { run: this.#run });
  }

  /** A result is never shown beside a question that it does not answer. */
  clear(): void {
    this.stop();
    this.#run = this.share = this.result = this.error = undefined;
    this.wasStopped = false;
  }
}
