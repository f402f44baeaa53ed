/** An endless round of a dispatcher's writes, so that the count of those done tells what must be stored. */
import { trainOf } from '../service/support/client.ts';

const CARS = 'ABCDEFGH'.repeat(5);

/** Train 1 has the released revision 1. Round `r` adds trains 3r + 2 to 3r + 4. */
export function action(n) {
  const round = Math.floor(n / 4);
  const id = 3 * round + 2;
  return [
    ['trains.add', { yardId: 1, trains: [0, 1, 2].map((k) => trainOf(`T${id + k}`, CARS)) }],
    ['trains.save', { id, version: 1, train: trainOf(`saved${id}`, CARS.slice(7)) }],
    ['plans.tick', { id: 1, from: round % 3, to: (round + 1) % 3 }],
    ['trains.delete', { id: id + 1, version: 1 }],
  ][n % 4];
}

/** The ticks, and each added train as `name version cars`, after `count` actions. */
export function storedAfter(count) {
  const trains = [];
  for (let n = 0, id = 2; n < count; n += 4, id += 3) {
    trains.push(count > n + 1 ? `saved${id} 2 33` : `T${id} 1 40`);
    if (count <= n + 3) trains.push(`T${id + 1} 1 40`);
    trains.push(`T${id + 2} 1 40`);
  }
  return { ticks: Math.floor((count + 1) / 4) % 3, trains };
}
