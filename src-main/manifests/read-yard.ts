import { refuse } from '../../shared/cells/messages.ts';
import type { YardReading } from '../../shared/model/reading.ts';
import { nameKey } from '../../shared/model/text.ts';
import { railSchema, type Yard, yardSchema } from '../../shared/model/yard.ts';
import { withoutBlanks } from './draft.ts';
import { isObject, type JsonObject } from './formats/json.ts';
import { type NamedFile, open } from './formats/open.ts';
import { LIMITS } from './limits.ts';
import { messages } from './messages.ts';
import { type Choices, understand } from './reading.ts';
import type { Report } from './report.ts';
import { readRailList } from './table/rail-list.ts';
import { YARD_HEADERS } from './table/yard-headers.ts';
import { validated } from './validate.ts';

/** Reads a yard from a table or from JSON. Bad input is never thrown: it is in the reading's problems. */
export async function readYard(file: NamedFile, choices: Choices = {}): Promise<YardReading> {
  const { value: yard, ...understanding } = await understand(file.name, choices, async (report) => {
    const fields = await readFields(file, report);
    if (report.failed) return undefined;
    checkSize(fields);
    const yard = validated(yardSchema, fields, {}, report);
    if (yard) checkNames(yard, report);
    else if (!hasRailKeys(fields)) report.error(messages.yardKeys);
    return report.failed ? undefined : yard;
  });
  return yard ? { yard, ...understanding } : understanding;
}

async function readFields(file: NamedFile, report: Report): Promise<unknown> {
  const content = await open(file, YARD_HEADERS.countHeaders, report);
  if (content.format === 'xml') refuse(messages.unknownFormat);
  if (content.format === 'json')
    return isObject(content.value) ? withPlainRails(content.value, report) : content.value;
  const { rails, blocks, settings } = readRailList(content.sheets, report);
  if (rails.length + blocks.length + Object.keys(settings).length === 0 && !report.failed)
    refuse(messages.noRails);
  return { name: report.stem, ...settings, rails, blocks };
}

/** People write rail 1 as `"name": 1`, and programs write `null` for what they do not know. */
function withPlainRails(yard: JsonObject, report: Report): JsonObject {
  if (!Array.isArray(yard.rails)) return yard;
  const rails = yard.rails.map((rail: unknown, index) => {
    if (!isObject(rail)) return rail;
    const name = typeof rail.name === 'number' ? String(rail.name) : rail.name;
    const plain: JsonObject = withoutBlanks({ ...rail, name });
    if ('lengthM' in rail && !('lengthM' in plain) && typeof name === 'string')
      report.warn(messages.endlessRail(name), { path: `rails[${index}].lengthM` });
    return plain;
  });
  return { ...yard, rails };
}

const hasRailKeys = (fields: unknown): boolean =>
  isObject(fields) &&
  Array.isArray(fields.rails) &&
  fields.rails.every((rail) => isObject(rail) && Object.keys(rail).every((key) => key in railSchema.shape));

/** The schema would first list a fault for every item of a list that is far too long. */
function checkSize(fields: unknown): void {
  const lists = Object.values(isObject(fields) ? fields : {}).filter(Array.isArray);
  if (lists.some(({ length }) => length > LIMITS.yardRows))
    refuse(messages.pastLimit(LIMITS.yardRows, 'rows'));
}

function checkNames({ rails, blocks }: Yard, report: Report): void {
  const names = new Set<string>();
  rails.forEach(({ name }, index) => {
    if (names.has(nameKey(name))) report.error(messages.railTwice(name), { path: `rails[${index}].name` });
    names.add(nameKey(name));
  });
  const blockOf = new Map<string, string>();
  for (const { station, block } of blocks) {
    if ((blockOf.get(nameKey(station)) ?? nameKey(block)) !== nameKey(block))
      report.error(messages.stationTwice(station));
    blockOf.set(nameKey(station), nameKey(block));
  }
}
