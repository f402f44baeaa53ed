/** The least time for a small flat yard, by trying every move. It shares no code with the planner. */

/** The cars that must end where they are: behind one that is being worked, or behind one that could not go back. */
function stuckOn({ closed, customer, lengthM }, row, cars) {
  const worked = row.findLastIndex((car) => cars[car].doNotMove);
  const staying = row.filter((car, at) => at <= worked || !cars[car].released);
  const cannotReturn =
    customer && (closed || staying.reduce((sum, car) => sum + cars[car].lengthM, 0) > lengthM);
  return row.slice(0, (cannotReturn ? row.indexOf(staying.at(-1)) : worked) + 1);
}

/** What must hold at the end for the customers, if the cars `waiting` are not spotted. */
function customersOf({ rails: yard }, cars, start, waiting) {
  const stuck = yard.flatMap((rail, at) => stuckOn(rail, start[at], cars));
  const staying = start.map((row, at) =>
    yard[at].customer ? row.filter((car) => stuck.includes(car) || !cars[car].released) : [],
  );
  const settled = [...stuck, ...staying.flat()];
  const isServed = (rails) =>
    rails.every((row, at) => {
      const others = row.filter((car) => !settled.includes(car));
      const customerOf = (car) =>
        waiting.includes(car)
          ? undefined
          : yard.find(({ customer }) => customer === cars[car].destination)?.customer;
      const back = yard[at].customer ? row.filter((car) => settled.includes(car)) : [];
      return (
        back.join() === staying[at].join() && others.every((car) => customerOf(car) === yard[at].customer)
      );
    });
  return { settled, isServed };
}

function isFinished({ yard, departures }, cars, rails, { settled, isServed }) {
  return (
    isServed(rails) &&
    departures.every(({ destinations, anyOrder, rail }) => {
      const own = [...cars.keys()].filter(
        (car) => destinations.includes(cars[car].destination) && !settled.includes(car),
      );
      if (own.length === 0) return true;
      const at = rails.findIndex((row) => row.includes(own[0]));
      if (rails[at].length !== own.length || !own.every((car) => rails[at].includes(car))) return false;
      if (rail !== undefined && rail !== yard.rails[at].name) return false;
      const blocks = rails[at].map((car) => cars[car].destination).filter((to, i, all) => to !== all[i - 1]);
      const asked = destinations.filter((to) => blocks.includes(to));
      return blocks.length === asked.length && (anyOrder || blocks.join() === asked.join());
    })
  );
}

/** Breadth-first search. Where moves differ in time, a standing is visited again if it is reached sooner. */
export function leastSeconds(situation, unspotted = []) {
  const { yard, standing, lead = [] } = situation;
  const { moveSeconds = 0, heldCarSeconds = 0, ladderSeconds = 0, speedKmh = Infinity } = yard.times;
  const cars = [];
  const numbered = (row) => row.map((car) => cars.push(car) - 1);
  const metres = (row) => row.reduce((sum, car) => sum + cars[car].lengthM, 0);
  const rails = yard.rails.map(({ name }) =>
    numbered(standing.find(({ rail }) => rail === name)?.cars ?? []),
  );
  const customers = customersOf(
    yard,
    cars,
    rails,
    unspotted.map(({ car }) => car - 1),
  );
  const queue = [{ rails, held: numbered(lead), place: 0, seconds: 0 }];
  const reached = new Map();
  let least = Infinity;
  for (const { rails, held, place, seconds } of queue) {
    if (held.length === 0 && isFinished(situation, cars, rails, customers))
      least = Math.min(least, seconds + ladderSeconds * place);
    yard.rails.forEach(({ lengthM, closed, runSeconds = 0 }, at) => {
      const all = [...rails[at], ...held];
      for (let border = 0; border <= all.length; border++) {
        const [left, taken] = [all.slice(0, border), all.slice(border)];
        if (border === rails[at].length || taken.some((car) => cars[car].doNotMove)) continue;
        if (
          border < rails[at].length
            ? metres(taken) > yard.leadM - yard.engineM
            : closed || metres(left) > lengthM
        )
          continue;
        const way = runSeconds + ladderSeconds * Math.abs(at + 1 - place) + (3.6 * lengthM) / speedKmh;
        const next = {
          rails: rails.with(at, left),
          held: taken,
          place: at + 1,
          seconds: seconds + moveSeconds + heldCarSeconds * (held.length + taken.length) + way,
        };
        const key = `${next.rails.join('|')}|${taken}|${ladderSeconds && at}`;
        if (next.seconds >= Math.min(least, reached.get(key) ?? Infinity) - 1e-9) continue;
        reached.set(key, next.seconds);
        queue.push(next);
      }
    });
  }
  return least;
}
