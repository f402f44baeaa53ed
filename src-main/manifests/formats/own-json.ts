/** Shuntplan's own JSON: its exports, and what `shuntplan read` and `shuntplan plan` print. */
import { carId } from '../../../shared/cells/car-id.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { parseTime } from '../../../shared/cells/time.ts';
import { type Car, carSchema } from '../../../shared/model/car.ts';
import { trainSchema } from '../../../shared/model/train.ts';
import { heed } from '../cautions.ts';
import type { Draft, Entry } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import { messages, type Place } from '../messages.ts';
import type { Report } from '../report.ts';
import { validated } from '../validate.ts';
import { isObject, type JsonObject } from './json.ts';

const DETAILS = Object.keys(trainSchema.shape).filter((key) => key !== 'name' && key !== 'cars');
const TIMES = ['arrival', 'sortFrom', 'coupledBy'];
const CAR_FIELDS = Object.keys(carSchema.shape);
const PLANNED_CAR_FIELDS = ['station', 'lengthAssumed', 'train', 'pinnedTo'];

export function readOwnJson(value: unknown, report: Report): Draft[] {
  const trains = isObject(value) ? (value.trains ?? [value]) : value;
  const isTrain = (train: unknown): train is JsonObject & { cars: unknown[] } =>
    isObject(train) && Array.isArray(train.cars);
  if (!Array.isArray(trains) || !trains.every(isTrain)) refuse(messages.notManifest);
  if (trains.reduce((sum, { cars }) => sum + Math.max(1, cars.length), 0) > LIMITS.cars)
    refuse(messages.pastLimit(LIMITS.cars, 'cars'));

  const unknownFields = new Set<string>();
  const drafts = trains.map((train, index) => {
    const place = { path: `trains[${index}]` };
    const entries = train.cars.flatMap(
      (car, at) => entryOf(car, `${place.path}.cars[${at}]`, unknownFields, report) ?? [],
    );
    for (const entry of entries) heed(entry, { text: entry.car.remark ?? '', isSettled: true }, report);
    if (!('steps' in train)) for (const key in train) if (!(key in trainSchema.shape)) unknownFields.add(key);
    // A plan lists its cars as they go over the hump, a train from the locomotive.
    if ('steps' in train && train.humpEnd === 'rear') entries.reverse();
    return {
      name: asText(train.name ?? report.stem) as string,
      details: detailsOf(train, place, report),
      place,
      entries,
      isOwn: true,
    };
  });
  for (const key of unknownFields) report.warn(messages.unknownField(key));
  return drafts;
}

const asText = (value: unknown): unknown => (Number.isSafeInteger(value) ? String(value) : value);

const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^\d+(\.\d\d?)?$/.test(value) ? Number(value) : value;

const pick = (object: JsonObject, keys: string[]): JsonObject =>
  Object.fromEntries(
    keys.filter((key) => object[key] !== undefined && object[key] !== null).map((key) => [key, object[key]]),
  );

/** Other programs write times with seconds or an offset. What stays unreadable is left for the schema to name. */
function detailsOf(train: JsonObject, place: Place, report: Report): JsonObject {
  const details = pick(train, DETAILS);
  for (const key of TIMES) {
    const written = details[key];
    if (typeof written !== 'string') continue;
    const time = report.attempt({ path: `${place.path}.${key}` }, () =>
      parseTime(written, () => undefined, report.yard),
    );
    if (time && time !== 'partial') details[key] = time;
  }
  return details;
}

function entryOf(
  written: unknown,
  path: string,
  unknownFields: Set<string>,
  report: Report,
): Entry | undefined {
  if (report.full) return undefined;
  const place = { path };
  if (isObject(written)) {
    for (const key in written)
      if (!CAR_FIELDS.includes(key) && !PLANNED_CAR_FIELDS.includes(key)) unknownFields.add(key);
  }
  const car: Car | undefined = validated(
    carSchema,
    isObject(written) ? asListed(written) : written,
    place,
    report,
  );
  return car && report.attempt(place, () => ({ car: { ...car, id: carId(car.id) }, place }));
}

/** Takes back what planning added to a car. */
function asListed(car: JsonObject): JsonObject {
  const destination = asText(car.station ?? car.destination) || undefined;
  return pick(
    {
      ...car,
      id: asText(car.id),
      destination,
      lengthM: car.lengthAssumed ? undefined : asNumber(car.lengthM),
      grossT: asNumber(car.grossT),
      axles: asNumber(car.axles),
      tareT: asNumber(car.tareT),
      brakedT: asNumber(car.brakedT),
      maxKmh: asNumber(car.maxKmh),
    },
    CAR_FIELDS,
  );
}
