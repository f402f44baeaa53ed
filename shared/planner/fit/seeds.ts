import type { Recipe } from '../endless/endless.ts';
import { descending, range } from '../numbers.ts';
import type { Shape } from '../train/shape.ts';
import { byStrain, type Rules, type Trial, trialOf } from './climb.ts';
import { Filling } from './fill.ts';
import { type Network, networkOf } from './network.ts';

/** Gives the longest track to the turn that would carry most on endless rails. */
function tracksByLoad(shape: Shape, count: number, recipe: Recipe): number[] {
  const turns = range(count);
  const endless = turns.map(() => ({ room: Infinity, standing: 0 }));
  const { sequence, paths } = new Filling(shape, networkOf(endless, []), [], { ...recipe, tracks: turns });
  const loads = turns.map(() => 0);
  for (const { index, metres } of sequence) loads[paths[index][0]] += metres;
  const order = [...turns];
  turns.sort((a, b) => descending(loads[a], loads[b])).forEach((turn, track) => (order[turn] = track));
  return order;
}

/** Trials to begin a search with, the most promising first. The empty tracks are longest first. */
export function seedsOf(shape: Shape, network: Network, recipes: Recipe[], rules: Rules): Trial[] {
  const { tracks, schedule } = network;
  const inTurn = range(tracks.length);
  const onePass = schedule.length === 0 && tracks.every(({ standing }) => standing === 0);
  return recipes
    .flatMap((recipe) => {
      const orders = [inTurn, onePass ? tracksByLoad(shape, tracks.length, recipe) : inTurn.toReversed()];
      return orders.map((order) => trialOf(shape, network, { ...recipe, tracks: order }, rules));
    })
    .sort(byStrain);
}
