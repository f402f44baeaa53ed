/** How one train is gathered: on how many rails and from when, and which of its cars are parked meanwhile. */
import { NONE } from '../problem/problem.ts';

/** A unit as it first comes over the hump: in which slot, and in which `turn` of the whole day. */
export interface Comer {
  unit: number;
  slot: number;
  turn: number;
  size: number;
  metres: number;
}

/** What is decided for one block. */
export interface Placing {
  /**
   * It begins a rail, or stands behind the block before it, where the cars that come too soon are parked. As in the
   * paper it can also be split: the late cars stand behind that block, and the early ones begin a rail.
   */
  way: 'own' | 'behind' | 'split';
  /** Cars that come before this slot are parked in any case. */
  opensAt: number;
  /** The slot of the pull that brings the parked cars; and of an earlier one, on whose rail they wait until then. */
  pull: number;
  earlierPull: number;
  /** It goes on on a further rail once it has so many metres. */
  mostM: number;
}

/** A rail is held from one slot up to another. */
export interface Hold {
  from: number;
  until: number;
  metres: number;
  units?: number[];
}

/** Cars that wait for one pull. */
export interface Parking extends Hold {
  cars: number;
}

export interface Layout {
  placings: Placing[];
  holds: Hold[];
  parkings: Parking[];
  /** That of its last car. */
  lastSlot: number;
}

export interface Gathering {
  /** For each block from the front, in the order of humping. */
  blocks: Comer[][];
  /** The last slot that ends before the train is made up. */
  lastSlot: number;
}

/**
 * `pullAfter` gives a slot between two others in which a pull is made anyway. It takes the place of a pull that does
 * not serve; without one, the block begins a rail. `withUnits` lists who stands where.
 */
export function layoutOf(
  { blocks, lastSlot }: Gathering,
  wanted: Placing[],
  pullAfter: (slot: number, last: number) => number,
  withUnits = false,
): Layout {
  const layout: Layout = { placings: [...wanted], holds: [], parkings: [], lastSlot: 0 };
  let hold: Hold | undefined;
  // Of the last car on that rail. Those of a pull count as the last of their slot.
  let [slot, turn] = [NONE, Infinity];

  function add(cars: Comer[], from: number, until: number, mostM: number, pull = NONE): void {
    for (let at = from; at < until; at++) {
      const { metres, unit } = cars[at];
      slot = pull === NONE ? cars[at].slot : pull;
      turn = pull === NONE ? cars[at].turn : Infinity;
      if (!hold || hold.metres + metres > mostM)
        layout.holds.push((hold = { from: slot, until: slot, metres: 0, units: withUnits ? [] : undefined }));
      hold.metres += metres;
      hold.units?.push(unit);
    }
    if (slot > layout.lastSlot) layout.lastSlot = slot;
  }

  function park(cars: Comer[], count: number, from: number, until: number): void {
    const parking: Parking = { from, until, metres: 0, units: withUnits ? [] : undefined, cars: 0 };
    for (let at = 0; at < count; at++) {
      parking.cars += cars[at].size;
      parking.metres += cars[at].metres;
      parking.units?.push(cars[at].unit);
    }
    layout.parkings.push(parking);
  }

  for (let index = 0; index < blocks.length; index++) {
    const cars = blocks[index];
    const { way, opensAt, earlierPull, mostM } = wanted[index];
    let tooSoon = 0;
    while (
      way !== 'own' &&
      tooSoon < cars.length &&
      (cars[tooSoon].slot < slot || (cars[tooSoon].slot === slot && cars[tooSoon].turn < turn))
    )
      tooSoon++;
    if (way === 'split' && tooSoon > 0) {
      add(cars, tooSoon, cars.length, mostM);
      hold = undefined;
      add(cars, 0, tooSoon, mostM);
      continue;
    }

    let parked = Math.max(tooSoon, countBefore(cars, opensAt));
    let { pull } = wanted[index];
    const after = parked === 0 ? NONE : Math.max(cars[parked - 1].slot, way === 'own' ? NONE : slot);
    if (parked > 0 && (pull <= after || pull > lastSlot)) {
      pull = pullAfter(after, lastSlot);
      layout.placings[index] =
        pull === NONE ? { ...wanted[index], way: 'own', opensAt: 0 } : { ...wanted[index], pull };
      if (pull === NONE) parked = 0;
    }
    if (layout.placings[index].way === 'own') hold = undefined;
    if (parked === 0) {
      add(cars, 0, cars.length, mostM);
      continue;
    }
    const sooner = earlierPull < pull ? Math.min(parked, countBefore(cars, earlierPull)) : 0;
    if (sooner > 0) park(cars, sooner, cars[0].slot, earlierPull);
    park(cars, parked, sooner > 0 ? earlierPull : cars[0].slot, pull);
    const later = countBefore(cars, pull);
    add(cars, parked, later, mostM);
    add(cars, 0, parked, mostM, pull);
    add(cars, later, cars.length, mostM);
  }
  return layout;
}

function countBefore(cars: Comer[], slot: number): number {
  let count = 0;
  while (count < cars.length && cars[count].slot < slot) count++;
  return count;
}
