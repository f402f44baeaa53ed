/** The JSON manifest of JMRI OperationsPro: a route, with the cars picked up and set out at each stop. */
import { z } from 'zod';
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { inBaseUnit, type Unit, unitOf } from '../../../shared/cells/quantity.ts';
import type { Car } from '../../../shared/model/car.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { addTo } from '../../../shared/model/cautions.ts';
import { HAZARDOUS } from '../../../shared/model/danger.ts';
import { METRES_IN } from '../../../shared/model/units.ts';
import { heed } from '../cautions.ts';
import { type Draft, withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { validated } from '../validate.ts';
import { unescaped } from './html-entities.ts';
import { isObject } from './json.ts';

const text = z
  .union([z.string(), z.number()])
  .nullish()
  .transform((value) => textOf(value ?? ''));

/** `name` is an id and `userName` the name. Older files have `id` and `name` for these. */
const named = { name: text, userName: text, id: text };
const spotSchema = z.object({ ...named, route: text }).nullish();

const carSchema = z.object({
  name: text,
  id: text,
  road: text,
  number: text,
  length: z.coerce.number().nullish(),
  carType: text,
  load: text,
  kernel: text,
  comment: text,
  addComment: text,
  removeComment: text,
  outOfService: z.boolean().nullish(),
  hazardous: z.boolean().nullish(),
  caboose: z.boolean().nullish(),
  fred: z.boolean().nullish(),
  location: spotSchema,
  destination: spotSchema,
});
type JmriCar = z.infer<typeof carSchema>;

const stopSchema = z.object({
  ...named,
  length: z.object({ unit: text }).nullish(),
  cars: z.object({ add: z.array(z.unknown()).default([]) }).default({ add: [] }),
});
type Stop = z.infer<typeof stopSchema>;

const manifestSchema = z.object({ ...named, locations: z.array(z.unknown()) });

export const isJmriManifest = (value: unknown): boolean => isObject(value) && 'locations' in value;

const nameOf = ({ userName, name, id }: Record<keyof typeof named, string>): string =>
  unescaped(id ? name : userName);

/** The train as it leaves the first stop at which it picks up cars. */
export function readJmriManifest(value: unknown, report: Report): Draft[] {
  const manifest = validated(manifestSchema, value, {}, report);
  const all = <Value>(schema: z.ZodType<Value>, items: unknown[], path: string): Value[] =>
    items.flatMap((item, index) =>
      report.full ? [] : (validated(schema, item, { path: `${path}[${index}]` }, report) ?? []),
    );
  const stops = all(stopSchema, manifest?.locations ?? [], 'locations');
  const pickups = stops.map((stop, index) => all(carSchema, stop.cars.add, `locations[${index}].cars.add`));
  if (!manifest || report.failed) return [];

  const travels = ({ location, destination }: JmriCar): boolean =>
    !location?.route || location.route !== destination?.route;
  const first = pickups.findIndex((cars) => cars.some(travels));
  if (first < 0) refuse(messages.noCars);
  const others = pickups.flatMap((cars, stop) => cars.filter((car) => stop !== first || !travels(car)));
  if (others.length > 0) report.warn(messages.carsElsewhere(others.map(idOf), nameOf(stops[first])));

  const unit = lengthUnit(stops, report);
  const entries = pickups[first].flatMap((car, index) =>
    travels(car)
      ? [{ car: carOf(car, unit), place: { path: `locations[${first}].cars.add[${index}]` } }]
      : [],
  );
  for (const entry of entries)
    for (const text of entry.car.remark?.split('; ') ?? [])
      if (text !== HAZARDOUS) heed(entry, { text }, report);
  const front = inRouteOrder(pickups[first].filter(travels), stops);
  return [
    {
      name: unescaped(manifest.userName || manifest.name) || report.stem,
      details: { order: { front, rear: [] } },
      place: {},
      entries,
    },
  ];
}

/** `number` is what is painted on the car. Only the id tells `123-1` from `123-2`. */
const idOf = ({ name, id, road, number }: JmriCar): string =>
  [id, name].find((whole) => whole.startsWith(`${road}${number}-`)) ?? road + number;

/** JMRI states the length of the body, and counts 4 feet or 1 metre more for the couplers. */
export const withCouplers = (metres: number, unit: Unit | undefined): number =>
  Math.round((metres + (unit === 'ft' ? 4 * METRES_IN.ft : 1)) * 1e4) / 1e4;

export type JmriMarks = Pick<JmriCar, 'hazardous' | 'caboose' | 'fred' | 'outOfService'>;

export function addMarks(car: Car, { hazardous, caboose, fred, outOfService }: JmriMarks): Car {
  if (caboose || fred) addTo(car, 'restrictions', ['rear']);
  if (hazardous) car.remark = [HAZARDOUS, car.remark].filter(Boolean).join('; ');
  if (outOfService) car.defective = true;
  return car;
}

function lengthUnit(stops: Stop[], report: Report): Unit | undefined {
  const stated = stops.map(({ length }) => unitOf(length?.unit ?? '')).find(Boolean);
  return (
    stated ??
    unitOf(report.ask(questions.unit('length', 'length'), { assume: 'unknown', confirm: true }) ?? '')
  );
}

/** The manifest does not say which tons it counts in, so masses are left out. */
function carOf(car: JmriCar, unit: Unit | undefined): Car {
  const loaded = new Map([
    ['L', true],
    ['E', false],
  ]).get(car.load);
  const body = car.length && unit ? inBaseUnit(car.length, unit, 'length') : undefined;
  const listed = withoutBlanks({
    id: idOf(car),
    destination: car.destination ? nameOf(car.destination) : undefined,
    lengthM: body && withCouplers(body, unit),
    loaded,
    type: unescaped(car.carType),
    group: car.kernel,
    remark: [car.comment, car.addComment, car.removeComment].filter(Boolean).join('; '),
  });
  return addMarks(listed, car);
}

function inRouteOrder(cars: JmriCar[], stops: Stop[]): string[] {
  const sequence = new Map(stops.map(({ id, name }, index) => [id || name, index]));
  const served = cars.flatMap(({ destination }) =>
    destination && nameOf(destination)
      ? [{ name: nameOf(destination), stop: sequence.get(destination.route) ?? stops.length }]
      : [],
  );
  const byName = Map.groupBy(
    served.sort((a, b) => a.stop - b.stop),
    ({ name }) => nameKey(name),
  );
  return [...byName.values()].map(([{ name }]) => name);
}
