/** Time in hand is worth having when a train is late, so work is drawn forward wherever that costs nothing. */
import type { Budget } from '../../../search/budget.ts';
import { byCost } from '../../../search/cost.ts';
import type { Decoder } from '../decoder/decoder.ts';
import type { Encoding } from '../decoder/encoding.ts';
import { costOf, SLACK_MINUTES } from '../decoder/outcome.ts';
import { NEVER } from '../problem/clock.ts';

function withPullsSooner(encoding: Encoding, time: number, minutes: number): Encoding {
  const { allocation } = encoding;
  const sooner = (at: number): number => (at === time ? Math.max(0, at - minutes) : at);
  const pieces = allocation?.pieces.map((piece) => ({
    ...piece,
    openAt: sooner(piece.openAt),
    pullAt: sooner(piece.pullAt),
  }));
  return {
    ...encoding,
    pullAt: encoding.pullAt.map(sooner),
    allocation: allocation && pieces && { ...allocation, pieces },
  };
}

export function withSlack(decoder: Decoder, start: Encoding, budget: Budget): Encoding {
  let best = { encoding: start, cost: costOf(decoder.decode(start)) };
  function takes(encoding: Encoding): boolean {
    if (budget.isSpent) return false;
    const { effort } = decoder;
    const cost = costOf(decoder.decode(encoding));
    budget.spend(decoder.effort - effort);
    const isBetter = byCost(cost, best.cost) < 0;
    if (isBetter) best = { encoding, cost };
    return isBetter;
  }

  decoder.problem.arrivals.forEach(({ ready }, arrival) => {
    const waits = Math.floor(start.humpAt[arrival]) - ready;
    if (waits <= 0) return;
    [0, 0.5, 0.75].some((share) =>
      takes({
        ...best.encoding,
        humpAt: best.encoding.humpAt.with(arrival, ready + Math.floor(share * waits)),
      }),
    );
  });
  decoder.begin(best.encoding);
  const parked = decoder.advance(NEVER).slight;
  for (const time of new Set(parked.map(({ unit }) => decoder.pullAt(unit)))) {
    if (time < NEVER)
      [1, 0.5, 0.25].some((share) => takes(withPullsSooner(best.encoding, time, share * SLACK_MINUTES)));
  }
  return best.encoding;
}
