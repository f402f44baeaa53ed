/** The TrainCompositionMessage of TAF TSI, versions 2.x and 3.x. It names no destination for a car. */
import { carId } from '../../../shared/cells/car-id.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { inBaseUnit } from '../../../shared/cells/quantity.ts';
import type { Car } from '../../../shared/model/car.ts';
import type { Text } from '../../../shared/model/text.ts';
import { type Draft, type Entry, withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { readCount, restrictionsIn } from '../table/car-cells.ts';
import { findAll, parseXml, textsOf } from './xml.ts';

const RESTRICTION_ELEMENTS = [
  'RestrictionsDueToLoadOrDamage',
  'TechnicalRestrictions',
  'TechnicalForwardingRestrictions',
];
const DELETION = '3';
const INSIDE_GROUP = '62';
const END_OF_GROUP = '68';

interface CodedEntry extends Entry {
  codes: string[];
}

export function readTafTsi(text: string, report: Report): Draft[] {
  const compositions = findAll(parseXml(text), 'TrainCompositionMessage');
  if (compositions.length === 0) refuse(messages.notManifest);
  return compositions.map((message) => {
    if (textsOf(message, 'MessageStatus')[0] === DELETION) refuse(messages.withdrawn);
    const cars = findAll(arrivingSection(message, report), 'WagonData');
    if (cars.length === 0) refuse(messages.noCars);
    const entries = cars.flatMap((data, index) => entryOf(data, `WagonData[${index + 1}]`, report) ?? []);
    markGroups(entries, report);
    return { name: trainNumber(message) ?? report.stem, details: {}, place: {}, entries };
  });
}

/** A message may also name related trains, so its own identifier goes first. */
const trainNumber = (message: unknown): string | undefined =>
  [findAll(message, 'OperationalTrainNumberIdentifier'), message].flatMap((node) =>
    textsOf(node, 'OperationalTrainNumber'),
  )[0];

/** Each section of the journey lists the whole train as it runs there. */
function arrivingSection(message: unknown, report: Report): unknown {
  const sections = findAll(message, 'TrainCompositionJourneySection').filter(
    (section) => findAll(section, 'WagonData').length > 0,
  );
  const makeUps = sections.map((section) =>
    ['WagonNumberFreight', 'WagonTrainPosition'].flatMap((name) => textsOf(section, name)).join(),
  );
  if (new Set(makeUps).size <= 1) return sections.at(-1) ?? message;
  const end = (section: unknown, name: string): string =>
    ['PrimaryLocationName', 'LocationPrimaryCode'].flatMap((label) =>
      textsOf(findAll(section, name), label),
    )[0] ?? '?';
  const routes = sections.map(
    (section) => `${end(section, 'JourneySectionOrigin')} – ${end(section, 'JourneySectionDestination')}`,
  );
  const answer = report.ask(questions.section(routes), { assume: String(sections.length) });
  return sections[Number(answer) - 1] ?? sections.at(-1);
}

function entryOf(data: unknown, path: string, report: Report): CodedEntry | undefined {
  const place = { path };
  const count = (name: string): number | undefined => {
    const [written] = textsOf(data, name);
    return written === undefined
      ? undefined
      : report.attempt({ path: `${path}.${name}` }, () => readCount(written));
  };
  const id = report.attempt(place, () =>
    carId(textsOf(data, 'WagonNumberFreight')[0] ?? refuse(messages.noId)),
  );
  if (id === undefined) return undefined;

  const codes = [...new Set(RESTRICTION_ELEMENTS.flatMap((name) => textsOf(data, name)))];
  const warn = (cause: Text): void => report.warn(cause, place);
  const { restrictions, others } = restrictionsIn(
    codes.filter((code) => code !== INSIDE_GROUP && code !== END_OF_GROUP),
    warn,
  );
  // Early 2.x versions have the second name.
  const centimetres = count('LengthOverBuffers') ?? count('WagonLength');
  const [emptyKg, loadKg] = ['WagonWeightEmpty', 'TotalLoadWeight'].map(count);
  const car: Car = withoutBlanks({
    id,
    lengthM: centimetres ? inBaseUnit(centimetres, 'cm', 'length') : undefined,
    grossT: emptyKg && loadKg !== undefined ? inBaseUnit(emptyKg + loadKg, 'kg', 'mass') : undefined,
    axles: count('WagonNumberOfAxles') || undefined,
    loaded: loadKg === undefined ? undefined : loadKg > 0,
    restrictions,
    dangerLabels: [...new Set(findAll(data, 'DangerousGoodsIndication').flatMap(labelsOf))],
    unNumbers: [...new Set(textsOf(data, 'UN_Number'))],
    remark: others.map((code) => `TAF TSI ${code}`).join('; '),
  });
  return { car, position: count('WagonTrainPosition'), place, codes };
}

/** The label is optional. Without it the class stands in, which names the main label. */
function labelsOf(goods: unknown): string[] {
  const labels = textsOf(goods, 'DangerLabel');
  return labels.length > 0 || textsOf(goods, 'LimitedQuantityIndicator')[0] === 'true'
    ? labels
    : textsOf(goods, 'RID_Class');
}

/** A group runs from one car with code 68 over those with 62 to the next with 68. */
function markGroups(entries: CodedEntry[], report: Report): void {
  const groups: CodedEntry[][] = [];
  let open: CodedEntry[] | undefined;
  const isEnd = ({ codes }: CodedEntry): boolean => codes.includes(END_OF_GROUP);
  for (const entry of entries.toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0))) {
    if (!isEnd(entry) && !entry.codes.includes(INSIDE_GROUP)) {
      open = undefined;
    } else if (open) {
      open.push(entry);
      if (isEnd(entry)) open = undefined;
    } else {
      groups.push((open = [entry]));
    }
  }
  groups.forEach((group, index) => {
    for (const { car } of group) car.group = String(index + 1);
    if (group.filter(isEnd).length !== 2) report.warn(messages.openGroup, group[0].place);
  });
}
