/** The top of a work order: what the job is, where it starts, and what to beware of. */
import type { Content } from 'pdfmake/interfaces.js';
import { causeOf, RULES_NOTICE, startsFrom } from '../../shared/orders/instructions.ts';
import type { Sheet, Writer } from './sheet.ts';
import { prose, SMALL, WIDTH } from './table.ts';

function totals(write: Writer): Content {
  const columns = write.totals().map(([label, value]) => ({
    stack: [
      { text: label, fontSize: SMALL },
      { text: value, fontSize: 14, bold: true },
    ],
    width: 'auto',
  }));
  return { columns, columnGap: 28, margin: [0, 6, 0, 6] };
}

function warnings({ plan, revision }: Sheet, write: Writer): Content[] {
  const marked = write.allCars.filter((car) => write.cautions(car).length > 0).length;
  const lines = [
    ...(revision?.incident ? [causeOf(revision.incident)[write.language]] : []),
    ...plan.notes.map((note) => ({ text: prose(write.note(note)), bold: Boolean(note.broken) })),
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
  const { plan, yard, revision } = sheet;
  const { words } = write;
  const released = revision?.releasedAt ? [words.released(words.time(revision.releasedAt))] : [];
  return [
    { text: [words.workOrder, ...(yard ? [yard.name] : [])].join(' · '), marginTop: 2 },
    { text: words.train(plan.name), fontSize: plan.name.length > 40 ? 13 : 20, bold: true },
    totals(write),
    { text: prose(startsFrom(plan)[write.language]), fontSize: 11, bold: true },
    { text: [...write.railFacts(), ...released].join(' · '), fontSize: 9, marginTop: 2 },
    ...warnings(sheet, write),
    smallPrint(write),
  ];
}
