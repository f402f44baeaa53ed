/** Where dangerous goods stand, for the fire brigade. */
import { dangerOf, shownLabels, UNSURE_LABEL } from '../../../shared/model/danger.ts';
import type { Row } from '../../../shared/model/move.ts';
import { byName } from '../../../shared/model/text.ts';
import { type Content, type List, WIDTH } from '../layout/flow.ts';
import { type PlainRow, table } from '../layout/table.ts';
import { topOf } from '../lists/top.ts';
import type { ShiftWriter } from '../writer.ts';
import { DUTY_WORDS } from './duty-wording.ts';

function titleOf(write: ShiftWriter, { place: { kind, name, trainId } }: Row): string {
  const { words, shift } = write;
  const own = DUTY_WORDS[write.language];
  if (kind === 'rail') return `${words.rail} ${name}`;
  if (kind === 'lead') return words.withTheEngine(name);
  if (kind === 'departure')
    return own.inDeparture(name, shift.departures.find((one) => one.name === name)?.rail);
  const { arrival, rail } = shift.arrivals.find((one) => one.trainId === trainId && one.name === name) ?? {};
  return own.inArrival(name, arrival && words.time(arrival), rail);
}

function listOf(write: ShiftWriter, row: Row): List {
  const { words } = write;
  const own = DUTY_WORDS[write.language];
  const rows = row.cars.flatMap((number, index): PlainRow[] => {
    const car = write.car(number);
    const danger = dangerOf(car);
    if (!danger) return [];
    const load = car.loaded === undefined ? '–' : car.loaded ? words.loaded : words.empty;
    const cautions = [
      ...(danger.isUnsure ? [write.say(UNSURE_LABEL)] : []),
      ...(car.defective ? [own.defective] : []),
      ...(car.remark ? [car.remark] : []),
    ];
    const cells: PlainRow['cells'] = [
      own.placeAmong(index + 1, row.cars.length),
      [write.id(number), { weight: 'bold' }],
      [danger.unNumbers.join(', ') || '–', { weight: 'bold' }],
      [shownLabels(car).join(', ') || '–', { weight: 'bold' }],
      load,
      write.mass([number]),
    ];
    return [{ cells, cautions }];
  });
  const columns = [
    { head: words.position, width: 60 },
    { head: words.wagonNumber, width: 120 },
    { head: own.unNumbers },
    { head: own.labels },
    { head: words.load, width: 50 },
    { head: words.mass, width: 52 },
  ];
  return table({ title: titleOf(write, row) }, columns, rows);
}

const KINDS = ['rail', 'lead', 'departure', 'arrival'];

export function dangerousGoodsSheet(write: ShiftWriter): Content[] {
  const own = DUTY_WORDS[write.language];
  const { now, yard } = write.shift;
  const rows = now.rows.toSorted(
    ({ place: a }, { place: b }) =>
      KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || (a.kind === 'arrival' ? 0 : byName(a.name, b.name)),
  );
  const count = (inArrivals: boolean): number =>
    rows
      .filter(({ place }) => (place.kind === 'arrival') === inArrivals)
      .flatMap(({ cars }) => cars.filter((car) => dangerOf(write.car(car)))).length;
  const inDoubt = yard.rails.flatMap(({ name, occupiedM }) =>
    occupiedM || now.unchecked.some(({ rail }) => rail === name) ? name : [],
  );
  const top = topOf(write, {
    start: write.fromFarEnd,
    facts: [[own.dangerousCars(count(false), count(true))], [own.onlyWhatIsStated]],
    warnings: inDoubt.length > 0 ? [own.railsInDoubt(inDoubt.join(', '))] : [],
    cars: [],
  });
  return [{ top, lists: rows.map((row) => listOf(write, row)), width: WIDTH }];
}
