/** A day or a flat yard in one JSON file, as other programs write it. */
import type { z } from 'zod';
import { shown, text } from '../../../../shared/cells/messages.ts';
import { isObject, type JsonObject } from '../../../manifests/formats/json.ts';
import { open } from '../../../manifests/formats/open.ts';
import { understand } from '../../../manifests/reading.ts';
import type { Report } from '../../../manifests/report.ts';
import { validated } from '../../../manifests/validate.ts';
import { load, settle } from '../manifest-files.ts';

type Path = PropertyKey[];

const SITUATION_FIELDS = ['yard', 'departures', 'arrivals', 'start'];

/** Programs write `null` for what they do not know. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, field]) => (field === null ? [] : [[key, withoutNulls(field)]])),
  );
}

const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, key) => Reflect.get(Object(value), key), root);

/** `standing[].cars[].colour`, so that one warning covers a field in every item. */
const fieldAt = (path: Path): string =>
  path
    .map((key) => (typeof key === 'number' ? '[]' : `.${String(key)}`))
    .join('')
    .slice(1);

/** Drops unknown fields with a warning, and takes a number for a name and a time with its seconds. */
function mend(root: JsonObject, issues: z.core.$ZodIssue[], report: Report): void {
  const unknown = new Set<string>();
  for (const issue of issues) {
    const { path } = issue;
    const value = valueAt(root, path);
    const put = (mended: string): boolean =>
      Reflect.set(Object(valueAt(root, path.slice(0, -1))), path[path.length - 1], mended);
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) {
        Reflect.deleteProperty(Object(value), key);
        unknown.add(fieldAt([...path, key]));
      }
    } else if (issue.code === 'invalid_type' && issue.expected === 'string' && Number.isSafeInteger(value)) {
      put(String(value));
    } else if (typeof value === 'string' && /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:00(\.0+)?)?$/.test(value)) {
      put(value.slice(0, 'yyyy-mm-ddThh:mm'.length).replace(' ', 'T'));
    }
  }
  for (const field of [...unknown].map((name) => shown(name))) {
    report.warn(
      text(
        `The field ${field} is unknown, and was not read.`,
        `Das Feld ${field} ist unbekannt und wurde nicht gelesen.`,
      ),
    );
  }
}

/** Nothing if the files are wagon lists. Beside a timetable, only its ending makes a file worth a look. */
export async function readJsonFile<Value>(
  [path, ...more]: string[],
  flags: { departures?: string },
  schema: z.ZodType<Value>,
): Promise<Value | undefined> {
  if (more.length > 0 || (flags.departures !== undefined && !/\.json$/i.test(path))) return undefined;
  const file = await load(path);
  const reading = await understand(path, {}, async (report) => {
    const content = await open(file, () => 0, report);
    const root = content.format === 'json' ? withoutNulls(content.value) : undefined;
    if (!isObject(root) || !SITUATION_FIELDS.some((field) => field in root)) return 'lists';
    mend(root, schema.safeParse(root).error?.issues ?? [], report);
    return validated(schema, root, {}, report);
  });
  if (reading.value === 'lists') return undefined;
  settle([reading]);
  return reading.value;
}
