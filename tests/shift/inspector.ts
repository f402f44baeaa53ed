/** Walks along a train that is about to leave. It imports nothing, so that it shares no slip with the product. */
const FLAMMABLE = ['2.1', '3'];

/** `wagons` are from the front, each with what is true of it. Gives the rules that the train does not keep. */
export function inspect(wagons, train, { separates, others }) {
  const faults = new Set();
  wagons.forEach((wagon, at) => {
    const [ahead, behind] = [wagons.slice(0, at), wagons.slice(at + 1)];
    if (wagon.defective) faults.add('defective');
    else if (wagon.held) faults.add('held');
    if (wagon.end === 'front' && ahead.some(({ end }) => end !== 'front')) faults.add('front');
    if (wagon.end === 'rear' && behind.some(({ end }) => end !== 'rear')) faults.add('rear');

    const isMate = ({ group }) => wagon.group && group === wagon.group;
    if (others.some(isMate) || (behind.some(isMate) && !isMate(behind[0]))) faults.add('group');

    behind.forEach((other, count) => {
      const pair = [wagon.label, other.label];
      if (!separates || !pair.includes('1') || !pair.some((label) => FLAMMABLE.includes(label))) return;
      // No wagon here states its axles, and any two have four.
      const metres = behind.slice(0, count).reduce((sum, { lengthM = 0 }) => sum + lengthM, 0);
      if (count < 2 && metres < 18) faults.add('separation');
    });
  });

  const stops = wagons.map(({ destination }) => train.destinations.indexOf(destination));
  if (stops.includes(-1)) faults.add('destination');
  const blocks = stops.filter((stop) => stop >= 0).filter((stop, at, all) => stop !== all[at - 1]);
  const isSorted = blocks.every((stop, at) => at === 0 || stop > blocks[at - 1]);
  if (train.anyOrder ? new Set(blocks).size < blocks.length : !isSorted) faults.add('order');
  if (wagons.reduce((sum, { lengthM = 20 }) => sum + lengthM, 0) > (train.maxLengthM ?? Infinity))
    faults.add('length');
  return [...faults].sort();
}
