/** The least time for a small flat yard, by trying every move. It shares no code with the planner. */

function isFinished({ yard, departures }, cars, rails) {
  return departures.every(({ destinations, anyOrder, rail }) => {
    const own = [...cars.keys()].filter((car) => destinations.includes(cars[car].destination));
    if (own.length === 0) return true;
    const at = rails.findIndex((row) => row.includes(own[0]));
    if (rails[at].length !== own.length || !own.every((car) => rails[at].includes(car))) return false;
    if (rail !== undefined && rail !== yard.rails[at].name) return false;
    const blocks = rails[at].map((car) => cars[car].destination).filter((to, i, all) => to !== all[i - 1]);
    const asked = destinations.filter((to) => blocks.includes(to));
    return blocks.length === asked.length && (anyOrder || blocks.join() === asked.join());
  });
}

/** Breadth-first search. Where moves differ in time, a standing is visited again if it is reached sooner. */
export function leastSeconds(situation) {
  const { yard, standing, lead = [] } = situation;
  const { moveSeconds = 0, heldCarSeconds = 0, ladderSeconds = 0, speedKmh = Infinity } = yard.times;
  const cars = [];
  const numbered = (row) => row.map((car) => cars.push(car) - 1);
  const metres = (row) => row.reduce((sum, car) => sum + cars[car].lengthM, 0);
  const rails = yard.rails.map(({ name }) =>
    numbered(standing.find(({ rail }) => rail === name)?.cars ?? []),
  );
  const queue = [{ rails, held: numbered(lead), place: 0, seconds: 0 }];
  const reached = new Map();
  let least = Infinity;
  for (const { rails, held, place, seconds } of queue) {
    if (held.length === 0 && isFinished(situation, cars, rails))
      least = Math.min(least, seconds + ladderSeconds * place);
    yard.rails.forEach(({ lengthM, closed }, at) => {
      const all = [...rails[at], ...held];
      for (let border = 0; border <= all.length; border++) {
        const [left, taken] = [all.slice(0, border), all.slice(border)];
        if (border === rails[at].length) continue;
        if (
          border < rails[at].length
            ? metres(taken) > yard.leadM - yard.engineM
            : closed || metres(left) > lengthM
        )
          continue;
        const way = ladderSeconds * Math.abs(at + 1 - place) + (3.6 * lengthM) / speedKmh;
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
