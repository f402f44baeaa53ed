/** Trains, yards and plans as rows. The readers in ../manifests take the first two back unchanged. */
import type { Cell } from '../../shared/cells/cell.ts';
import { dangerLabelsOf, namesOf, unNumbersOf } from '../../shared/cells/words.ts';
import type { Car } from '../../shared/model/car.ts';
import { carOf, type Plan } from '../../shared/model/plan.ts';
import { nameKey } from '../../shared/model/text.ts';
import type { Train } from '../../shared/model/train.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { OWN_HEADERS } from '../manifests/table/car-headers.ts';
import { OWN_YARD_HEADERS } from '../manifests/table/rail-list.ts';

export type Rows = Cell[][];
type Fields<Key extends string> = Partial<Record<Key, Cell | boolean>>;

function rowsOf<Key extends string>(headers: Record<Key, string>, records: Fields<Key>[]): Rows {
  const keys = Object.keys(headers) as Key[];
  const toCell = (value: Cell | boolean = ''): Cell =>
    typeof value === 'boolean' ? (value ? 'yes' : 'no') : value;
  return [Object.values(headers), ...records.map((record) => keys.map((key) => toCell(record[key])))];
}

/** Plainly, unless `read` would make something else of that. */
function listCell(items: string[] = [], read: (text: string) => string[]): string {
  const plain = items.join('; ');
  return JSON.stringify(read(plain)) === JSON.stringify(items) ? plain : JSON.stringify(items);
}

const carFields = (car: Car): Fields<keyof Car> => ({
  ...car,
  restrictions: car.restrictions?.join('; '),
  dangerLabels: listCell(car.dangerLabels, dangerLabelsOf),
  unNumbers: listCell(car.unNumbers, unNumbersOf),
});

/** Every row carries its train's name and times, so that the table can be sorted and filtered. */
export function trainRows(trains: Train[]): Rows {
  const named = new Set<string>();
  return trains.length === 0
    ? rowsOf(OWN_HEADERS, [])
    : trains.flatMap(({ name, cars, order, ...details }, index) => {
        const shared = { train: name, ...details };
        const pinned = order && {
          orderFront: listCell(order.front, namesOf) || '[]',
          orderRear: listCell(order.rear, namesOf),
        };
        const records = cars.map((car, at) => ({
          ...shared,
          ...(at === 0 && pinned),
          position: at + 1,
          ...carFields(car),
        }));
        const rows = rowsOf<keyof typeof OWN_HEADERS>(
          OWN_HEADERS,
          cars.length > 0 ? records : [{ ...shared, ...pinned }],
        );
        // A header of its own sets off a train that has no cars, or the name of an earlier one.
        const needsHeader = index === 0 || cars.length === 0 || named.has(nameKey(name));
        named.add(nameKey(name));
        return needsHeader ? rows : rows.slice(1);
      });
}

export function yardRows({ rails, blocks, ...settings }: Yard): Rows {
  const settingRecords = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([setting, value]) => ({
      setting,
      value: typeof value === 'string' ? value : JSON.stringify(value),
    }));
  return rowsOf(OWN_YARD_HEADERS, [...rails, ...blocks, ...settingRecords]);
}

const PLAN_HEADERS = {
  plan: 'plan',
  step: 'step',
  do: 'do',
  rail: 'rail',
  handling: 'handling',
  id: 'wagon',
  destination: 'destination',
  station: 'station',
  lengthM: 'length_m',
  lengthAssumed: 'length_assumed',
  grossT: 'gross_t',
  restrictions: 'restrictions',
  dangerLabels: 'danger_labels',
  remark: 'remark',
  outbound: 'outbound_position',
  note: 'note',
};
type PlanRecord = Fields<keyof typeof PLAN_HEADERS>;

/** A row for each car of a cut, for each pull and couple, and for each note. */
export const planRows = (plans: Plan[]): Rows => rowsOf(PLAN_HEADERS, plans.flatMap(planRecords));

function planRecords(plan: Plan): PlanRecord[] {
  const outbound = new Map(plan.outbound.map((car, index) => [car, index + 1]));
  const steps = plan.steps.flatMap((step, index): PlanRecord[] => {
    const shared = { plan: plan.name, step: index + 1, do: step.do, rail: step.rail };
    if (step.do !== 'cut') return [shared];
    return step.cars.map((car) => ({
      ...carFields(carOf(plan, car)),
      ...shared,
      handling: step.handling,
      outbound: outbound.get(car),
    }));
  });
  return [...steps, ...plan.notes.map(({ text }) => ({ plan: plan.name, note: text.en }))];
}
