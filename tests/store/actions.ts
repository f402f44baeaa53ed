/** An endless round of a dispatcher's writes, so that the count of those done tells what must be stored. */
import { trainOf } from '../service/support/client.ts';

const CARS = 'ABCDEFGH'.repeat(5);
const ROUND = 5;

/** Train 1 is cut in two and coupled. So these cut, let it leave, and take all that back, one after another. */
const TICKS = [0, 1, 4, 2, 3];

/** Each round enters a wagon on rail 3, and takes the one before it out of the yard. */
const onRail3 = (round) => (round % 2 ? ['stays', `found${round}`] : [`found${round}`, 'stays']);

/** Train 1 has the released revision 1. Round `r` adds trains 3r + 2 to 3r + 4. */
export async function act(call, n) {
  const round = Math.floor(n / ROUND);
  const id = 3 * round + 2;
  const correct = async () => {
    const rails = [{ rail: '3', cars: onRail3(round).map((id) => ({ id })) }];
    const { version } = await call('standing.compare', { yardId: 1, rails });
    return call('standing.correct', { yardId: 1, rails, version });
  };
  return [
    () => call('trains.add', { yardId: 1, trains: [0, 1, 2].map((k) => trainOf(`T${id + k}`, CARS)) }),
    () => call('trains.save', { id, version: 1, train: trainOf(`saved${id}`, CARS.slice(7)) }),
    () =>
      call('plans.tick', { id: 1, from: TICKS[round % TICKS.length], to: TICKS[(round + 1) % TICKS.length] }),
    () => call('trains.delete', { id: id + 1, version: 1 }),
    correct,
  ][n % ROUND]();
}

/** After `count` actions: the ticks, the wagons on rail 3, and each added train as `name version cars`. */
export function storedAfter(count) {
  const trains = [];
  for (let n = 0, id = 2; n < count; n += ROUND, id += 3) {
    trains.push(count > n + 1 ? `saved${id} 2 33` : `T${id} 1 40`);
    if (count <= n + 3) trains.push(`T${id + 1} 1 40`);
    trains.push(`T${id + 2} 1 40`);
  }
  const rounds = Math.floor(count / ROUND);
  return {
    ticks: TICKS[Math.floor((count + 2) / ROUND) % TICKS.length],
    rail3: rounds > 0 ? onRail3(rounds - 1) : undefined,
    trains,
  };
}
