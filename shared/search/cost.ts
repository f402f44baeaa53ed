/** Figures in the order of their importance. Less is better, and a later one only breaks ties. */
export type Cost = readonly number[];

/** Negative if `a` is better. */
export function byCost(a: Cost, b: Cost): number {
  const rank = a.findIndex((figure, index) => figure !== b[index]);
  return rank < 0 ? 0 : a[rank] - b[rank];
}
