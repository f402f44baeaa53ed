/** The top of a work order: what the job is, where it starts, and what to beware of. */
import type { Content } from 'pdfmake/interfaces.js';
import { type CarNumber, type Note, railsOf } from '../../shared/model/plan.ts';
import type { Incident } from '../../shared/model/records.ts';
import { byName } from '../../shared/model/text.ts';
import { RULES_NOTICE, startsFrom } from '../../shared/orders/instructions.ts';
import type { Sheet, Writer } from './sheet.ts';
import { prose, SMALL, WIDTH } from './table.ts';
import type { Words } from './wording.ts';

function totals(write: Writer, cars: CarNumber[]): Content {
  const { plan, words } = write;
  const figures: [label: string, value: string | number, width: number][] = [
    [words.wagons, cars.length, 70],
    [words.length, write.length(cars), 120],
    [words.mass, write.mass(cars), 120],
    [words.rails, plan.railsUsed, 70],
    [words.cuts, plan.cuts, 70],
    [words.pulls, plan.pulls, 70],
  ];
  return {
    columns: figures.map(([label, value, width]) => ({
      stack: [
        { text: label, fontSize: SMALL },
        { text: String(value), fontSize: 14, bold: true },
      ],
      width,
    })),
    margin: [0, 6, 0, 6],
  };
}

function circumstances({ plan, revision }: Sheet, words: Words): string {
  return [
    words.railsUsed(railsOf(plan).sort(byName).join(', ')),
    plan.hold && words.held(words.time(plan.hold.from), words.time(plan.hold.until)),
    revision?.releasedAt && words.released(words.time(revision.releasedAt)),
  ]
    .filter(Boolean)
    .join(' · ');
}

function incidentText(incident: Incident, words: Words): string {
  if (incident.kind === 'defective') return words.defective;
  return incident.kind === 'wrong-rail' ? words.wrongRail(incident.rail) : words.railClosed(incident.rail);
}

function noteText(write: Writer, { text, broken }: Note): Content {
  const told = text[write.language];
  return { text: prose(broken ? `${write.words.ruleBroken}: ${told}` : told), bold: Boolean(broken) };
}

function warnings({ plan, revision }: Sheet, write: Writer, cars: CarNumber[]): Content[] {
  const marked = cars.filter((car) => write.cautions(car).length > 0).length;
  const lines = [
    ...(revision?.incident ? [incidentText(revision.incident, write.words)] : []),
    ...plan.notes.map((note) => noteText(write, note)),
    ...(marked > 0 ? [write.words.carsWithCautions(marked)] : []),
  ];
  if (lines.length === 0) return [];
  const frame = { hLineWidth: () => 1.5, vLineWidth: () => 1.5, paddingTop: () => 4, paddingBottom: () => 4 };
  return [{ table: { widths: [WIDTH - 11], body: [[{ ul: lines }]] }, layout: frame, marginTop: 6 }];
}

function smallPrint({ plan, words, language }: Writer): Content {
  const weighed = plan.cars.filter((car) => car.grossT).length;
  const signs = [
    ...(plan.cars.some((car) => car.lengthAssumed) ? [`${words.lengthAssumed}.`] : []),
    ...(weighed > 0 && weighed < plan.cars.length ? [`${words.massUnknown}.`] : []),
  ];
  const text = [plan.why[language], ...signs].join(' ');
  return { stack: [text, RULES_NOTICE[language]], fontSize: SMALL, marginTop: 5 };
}

export function summary(sheet: Sheet, write: Writer): Content[] {
  const { plan, yard } = sheet;
  const { words } = write;
  const cars = plan.cars.map((_, index) => index + 1);
  return [
    { text: [words.workOrder, ...(yard ? [yard.name] : [])].join(' · '), marginTop: 2 },
    { text: words.train(plan.name), fontSize: plan.name.length > 40 ? 13 : 20, bold: true },
    totals(write, cars),
    { text: prose(startsFrom(plan)[write.language]), fontSize: 11, bold: true },
    { text: circumstances(sheet, words), fontSize: 9, marginTop: 2 },
    ...warnings(sheet, write, cars),
    smallPrint(write),
  ];
}
