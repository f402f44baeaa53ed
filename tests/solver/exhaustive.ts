/** Answers straight from the definitions, for trains small enough to try everything. */

export function isSortedBy(train, railOf) {
  const coupled = [...train.keys()].sort((a, b) => railOf[a] - railOf[b] || a - b).map((car) => train[car]);
  const blocks = coupled.filter((destination, i) => destination !== coupled[i - 1]);
  return new Set(blocks).size === blocks.length;
}

/** Tries every rail for every car. */
export function fewestRailsByCars(train) {
  const fits = (rails, railOf) =>
    railOf.length === train.length
      ? isSortedBy(train, railOf)
      : Array.from({ length: rails }).some((_, rail) => fits(rails, [...railOf, rail]));
  let rails = 0;
  while (!fits(rails, [])) rails++;
  return rails;
}

const carsByDestination = (train) => [...Map.groupBy(train.keys(), (car) => train[car]).values()];

/** Tries every order of the destinations, walking the train round and round. */
export function fewestRailsByOrders(train) {
  const n = train.length;
  const end = (from, left) =>
    left.length === 0
      ? from
      : Math.min(
          ...left.map((cars) => {
            const furthest = Math.max(...cars.map((car) => (car - (from % n) + n) % n));
            return end(
              from + furthest + 1,
              left.filter((other) => other !== cars),
            );
          }),
        );
  return n && Math.ceil(end(0, carsByDestination(train)) / n);
}

/** Every way to collect each destination, as the places it covers. Place n is the seam. */
export function arcsByDestination(train) {
  const places = [...train.keys(), train.length];
  return carsByDestination(train).map((cars) =>
    cars.map((first, i) =>
      places.filter((place) =>
        i === 0 ? place >= first && place <= cars.at(-1) : place >= first || place <= cars[i - 1],
      ),
    ),
  );
}

/** Tries every choice of arcs. */
export function leastDensity(train) {
  const least = (loads, [arcs, ...rest]) =>
    arcs
      ? Math.min(
          ...arcs.map((arc) =>
            least(
              loads.map((load, place) => load + arc.includes(place)),
              rest,
            ),
          ),
        )
      : Math.max(...loads);
  return train.length && least([...train.map(() => 0), 1], arcsByDestination(train));
}

/** Every train of n cars, up to the names of its destinations. */
export function* allTrains(n, start = []) {
  if (start.length === n) return yield start;
  for (let destination = 0; destination <= new Set(start).size; destination++)
    yield* allTrains(n, [...start, destination]);
}
