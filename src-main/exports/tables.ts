/** Trains, yards and plans as rows. The readers in ../manifests take them back unchanged, a plan as its wagon list. */
import type { Cell } from '../../shared/cells/cell.ts';
import { enteredLabelsOf, namesOf, unNumbersOf } from '../../shared/cells/words.ts';
import type { Car } from '../../shared/model/car.ts';
import { type CarNumber, carOf, type Plan } from '../../shared/model/plan.ts';
import { nameKey } from '../../shared/model/text.ts';
import type { Train } from '../../shared/model/train.ts';
import type { RailCars, Yard } from '../../shared/model/yard.ts';
import { OWN_HEADERS, STANDING_HEADERS } from '../manifests/table/own-headers.ts';
import { OWN_YARD_HEADERS } from '../manifests/table/yard-headers.ts';

export type Rows = Cell[][];
type Fields<Key extends string> = Partial<Record<Key, Cell | boolean>>;

export function rowsOf<Key extends string>(headers: Record<Key, string>, records: Fields<Key>[]): Rows {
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

export const carFields = (car: Car): Fields<keyof Car> => ({
  ...car,
  restrictions: car.restrictions?.join('; '),
  dangerLabels: listCell(car.dangerLabels, enteredLabelsOf),
  unNumbers: listCell(car.unNumbers, unNumbersOf),
});

/** Every row carries all about its train, so that rows can be sorted and removed. */
export function trainRows(trains: Train[]): Rows {
  const named = new Set<string>();
  const [header] = rowsOf(OWN_HEADERS, []);
  const rows = trains.flatMap((train, index) => {
    // A header of its own sets off a train that has no cars, or the name of an earlier one.
    const isSetOff = index > 0 && (train.cars.length === 0 || named.has(nameKey(train.name)));
    named.add(nameKey(train.name));
    return rowsOf(OWN_HEADERS, trainRecords(train)).slice(isSetOff ? 0 : 1);
  });
  return [header, ...rows];
}

type Details = Omit<Train, 'name' | 'cars'>;

function detailFields({
  arrival,
  sortFrom,
  coupledBy,
  humpEnd,
  order,
}: Details): Fields<keyof typeof OWN_HEADERS> {
  const pinned = order && {
    orderFront: listCell(order.front, namesOf) || '[]',
    orderRear: listCell(order.rear, namesOf),
  };
  return { arrival, sortFrom, coupledBy, humpEnd, ...pinned };
}

function trainRecords(train: Train): Fields<keyof typeof OWN_HEADERS>[] {
  const shared = { train: train.name, ...detailFields(train) };
  return train.cars.length === 0
    ? [shared]
    : train.cars.map((car, at) => ({ ...shared, position: at + 1, ...carFields(car) }));
}

/** Each rail's cars from the far end. An empty rail has a row too, so that a yard check clears it. */
export const standingRows = (standing: RailCars[]): Rows =>
  rowsOf(
    STANDING_HEADERS,
    standing.flatMap(({ rail, cars }) =>
      cars.length === 0 ? [{ rail }] : cars.map((car, at) => ({ rail, position: at + 1, ...carFields(car) })),
    ),
  );

export function yardRows({ rails, blocks, ...settings }: Yard): Rows {
  const railRecords = rails.map((rail) => ({ ...rail, destinations: listCell(rail.destinations, namesOf) }));
  const settingRecords = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([setting, value]) => ({
      setting,
      value: typeof value === 'string' ? value : JSON.stringify(value),
    }));
  return rowsOf(OWN_YARD_HEADERS, [...railRecords, ...blocks, ...settingRecords]);
}

const STEP_HEADERS = {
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
/** Those of a wagon list follow. `train` is the arrival that a car came with, where a plan sorts several. */
const PLAN_HEADERS = { ...STEP_HEADERS, ...OWN_HEADERS };
type PlanRecord = Fields<keyof typeof PLAN_HEADERS>;

/** A row for each car that is cut, set out or set in, for each pull and couple, and for each note. */
export const planRows = (plans: Plan[]): Rows => rowsOf(PLAN_HEADERS, plans.flatMap(planRecords));

function planRecords(plan: Plan): PlanRecord[] {
  const outbound = new Map(plan.outbound.map((car, index) => [car, index + 1]));
  const unlisted = new Set(plan.cars.map((_, index) => index + 1));
  // Only a car's first row has its position on the wagon list.
  const carRecord = (car: CarNumber): PlanRecord => ({
    plan: plan.name,
    ...carFields(carOf(plan, car)),
    ...(unlisted.delete(car) && {
      position: plan.humpEnd === 'rear' ? plan.cars.length + 1 - car : car,
      ...detailFields(plan),
    }),
    outbound: outbound.get(car),
  });
  const steps = plan.steps.flatMap((step, index): PlanRecord[] => {
    const shared = { plan: plan.name, step: index + 1, do: step.do, rail: step.rail };
    if (!('cars' in step)) return [shared];
    const handling = step.do === 'cut' ? step.handling : undefined;
    return step.cars.map((car) => ({ ...carRecord(car), ...shared, handling }));
  });
  return [
    ...steps,
    ...[...unlisted].map(carRecord),
    ...plan.notes.map(({ text }) => ({ plan: plan.name, note: text.en })),
  ];
}
