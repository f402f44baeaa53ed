import type { Circle } from './circle.ts';

export interface Walk {
  rails: number;
  /** The rail of each car of the circle, from 1. */
  railOf: Int32Array;
}

/** Collects the destinations in this order, each as early as it can be. No plan does that on fewer rails. */
export function walk({ n, cars, offset }: Circle, order: Int32Array): Walk {
  const railOf = new Int32Array(n);
  let rails = Math.min(n, 1);
  let place = 0;
  for (let step = 0; step < order.length; step++) {
    const d = order[step];
    let passed = offset[d];
    while (passed < offset[d + 1] && cars[passed] < place) railOf[cars[passed++]] = rails + 1;
    for (let i = passed; i < offset[d + 1]; i++) railOf[cars[i]] = rails;
    if (passed > offset[d]) rails++;
    place = cars[(passed > offset[d] ? passed : offset[d + 1]) - 1] + 1;
  }
  return { rails, railOf };
}
