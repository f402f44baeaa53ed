/** The TrainCompositionMessage of TAF TSI, versions 2.x and 3.x. It names no destination for a car. */
import { brakeOf } from '../../../shared/cells/brakes.ts';
import { carId } from '../../../shared/cells/car-id.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { inBaseUnit } from '../../../shared/cells/quantity.ts';
import { restrictionOf } from '../../../shared/cells/words.ts';
import { CAR_BRAKES } from '../../../shared/model/brakes.ts';
import type { Car } from '../../../shared/model/car.ts';
import { dangerOf, HAZARDOUS } from '../../../shared/model/danger.ts';
import type { Text } from '../../../shared/model/text.ts';
import { addRemark, heed } from '../cautions.ts';
import { type Draft, type Entry, withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { readCount } from '../table/car-cells.ts';
import {
  asRemark,
  BRAKE_CODES,
  END_OF_GROUP,
  EXCEPTIONAL_GAUGE,
  GAS_CODES,
  INSIDE_GROUP,
  LABEL_CODES,
  LOAD_CODES,
  RESTRICTION_CODES,
  TRAFFIC_CODES,
  UNKNOWN_CODE,
} from './taf-codes.ts';
import { findAll, leavesOf, parseXml, textsOf } from './xml.ts';

const RESTRICTION_ELEMENTS = [
  'RestrictionsDueToLoadOrDamage',
  'TechnicalRestrictions',
  'TechnicalForwardingRestrictions',
];
const LOAD_ELEMENT = 'InfoOnGoodsShapeTypeDanger';
const READ_ELEMENTS = new RegExp(
  `^(Wagon(NumberFreight|TrainPosition|Length|WeightEmpty|NumberOfAxles|MaxSpeed)|Brake(Type|Weight)|LengthOverBuffers|TotalLoadWeight|DangerLabel|RID_Class|UN_Number|LimitedQuantityIndicator|ExceptionalGauging.*|${[LOAD_ELEMENT, ...RESTRICTION_ELEMENTS].join('|')})$`,
);
const DELETION = '3';
const BRAKE_FAULT = '31';
const NO_AIR_BRAKE = ['0', '8'];

interface CodedEntry extends Entry {
  codes: string[];
}

export function readTafTsi(text: string, report: Report): Draft[] {
  const compositions = findAll(parseXml(text), 'TrainCompositionMessage');
  if (compositions.length === 0) refuse(messages.notManifest);
  return compositions.map((message) => {
    if (textsOf(message, 'MessageStatus')[0] === DELETION) refuse(messages.withdrawn);
    const section = arrivingSection(message, report);
    const cars = findAll(section, 'WagonData');
    if (cars.length === 0) refuse(messages.noCars);
    const unread = new Set<string>();
    const entries = cars.flatMap(
      (data, index) => entryOf(data, `WagonData[${index + 1}]`, unread, report) ?? [],
    );
    if (unread.size > 0) report.pass(messages.elementsPassed([...unread]));
    const isDangerous = textsOf(section, 'DangerousGoodsIndicator').some((flag) => /^(true|1)$/.test(flag));
    if (isDangerous && !entries.some(({ car }) => dangerOf(car))) report.warn(messages.dangerOnNoCar);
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

function entryOf(data: unknown, path: string, unread: Set<string>, report: Report): CodedEntry | undefined {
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

  const codes = [...new Set(RESTRICTION_ELEMENTS.flatMap((name) => codesOf(data, name)))];
  // Early 2.x versions have the second name.
  const centimetres = count('LengthOverBuffers') ?? count('WagonLength');
  const [emptyKg, loadKg] = ['WagonWeightEmpty', 'TotalLoadWeight'].map(count);
  const car: Car = withoutBlanks({
    id,
    lengthM: centimetres ? inBaseUnit(centimetres, 'cm', 'length') : undefined,
    grossT: emptyKg && loadKg !== undefined ? inBaseUnit(emptyKg + loadKg, 'kg', 'mass') : undefined,
    tareT: emptyKg ? inBaseUnit(emptyKg, 'kg', 'mass') : undefined,
    brakedT: count('BrakeWeight'),
    brake: brakeIn(data, codes),
    maxKmh: count('WagonMaxSpeed') || undefined,
    axles: count('WagonNumberOfAxles') || undefined,
    loaded: loadKg === undefined ? undefined : loadKg > 0,
    restrictions: codes.flatMap((code) => restrictionOf(code) ?? []),
    ...goodsOf(data, codes),
  });
  for (const [code, words] of noticesOf(data, codes)) {
    addRemark(car, asRemark(code, words));
    report.warn(messages.codeInRemark(code, words), place);
  }
  const entry = { car, position: count('WagonTrainPosition'), place, codes };
  for (const [name, text] of leavesOf(data)) {
    if (READ_ELEMENTS.test(name)) continue;
    unread.add(name);
    heed(entry, { text }, report);
  }
  return entry;
}

/** Versions 2.x write the letter. A wagon without an air brake, or with a fault in it, brakes nothing. */
function brakeIn(data: unknown, codes: string[]): Car['brake'] {
  if (codes.includes(BRAKE_FAULT) || NO_AIR_BRAKE.includes(textsOf(data, 'AirBrakeType')[0])) return 'off';
  const [written = ''] = textsOf(data, 'BrakeType');
  return CAR_BRAKES.find((brake) => BRAKE_CODES[brake].includes(written)) ?? brakeOf(written);
}

const codesOf = (data: unknown, name: string): string[] =>
  textsOf(data, name).map((code) => code.padStart(2, '0'));

/** Labels are stated, coded, or follow from the class and the UN number. */
function goodsOf(data: unknown, codes: string[]): Pick<Car, 'dangerLabels' | 'unNumbers' | 'remark'> {
  const goods = findAll(data, 'DangerousGoodsIndication');
  const coded = codesOf(data, LOAD_ELEMENT).flatMap((code) => LABEL_CODES.get(code) ?? []);
  const labelsOf = (item: unknown): string[] => {
    const stated = textsOf(item, 'DangerLabel');
    if (stated.length === 0 && /^(true|1)$/.test(textsOf(item, 'LimitedQuantityIndicator')[0])) return ['LQ'];
    const classes = textsOf(item, 'RID_Class').filter(
      (kind) => !coded.some((label) => label.startsWith(kind)),
    );
    const dangerLabels = stated.length > 0 ? stated : classes;
    const unNumbers = stated.length > 0 || coded.length > 0 ? [] : textsOf(item, 'UN_Number');
    return dangerOf({ dangerLabels, unNumbers })?.labels ?? [];
  };
  const dangerLabels = [...new Set([...goods.flatMap(labelsOf), ...coded])];
  const unNumbers = [...new Set(textsOf(data, 'UN_Number').map((number) => number.padStart(4, '0')))];
  const isMarked = goods.length > 0 || codes.some((code) => GAS_CODES.includes(code));
  return {
    dangerLabels,
    unNumbers,
    remark: isMarked && dangerLabels.length + unNumbers.length === 0 ? HAZARDOUS : '',
  };
}

/** What the crew should know and plans have no rule for, each with its name in the message. */
function noticesOf(data: unknown, codes: string[]): [string, Text][] {
  const restrictions = codes.filter(
    (code) => !restrictionOf(code) && code !== INSIDE_GROUP && code !== END_OF_GROUP,
  );
  const loads = codesOf(data, LOAD_ELEMENT).filter(
    (code) => !LABEL_CODES.has(code) && !TRAFFIC_CODES.includes(code),
  );
  const gauges = leavesOf(data, /^ExceptionalGauging/)
    .map(([, text]) => text)
    .filter((text) => !/^(false|0)$/.test(text));
  return [
    ...restrictions.map((code): [string, Text] => [
      `TAF TSI ${code}`,
      RESTRICTION_CODES.get(code) ?? UNKNOWN_CODE,
    ]),
    ...loads.map((code): [string, Text] => [`TAF TSI ${code}`, LOAD_CODES.get(code) ?? UNKNOWN_CODE]),
    ...(gauges.length > 0 ? [[gauges.join(' ').slice(0, 60), EXCEPTIONAL_GAUGE] as [string, Text]] : []),
  ];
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
