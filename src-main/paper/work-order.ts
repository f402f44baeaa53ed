import type { Content, ContentSection } from 'pdfmake/interfaces.js';
import { PAPER_PARTS } from '../../shared/api.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { replayPlan } from '../../shared/replay/replay.ts';
import { blockLists } from './block-lists.ts';
import { couplingOrder } from './coupling-order.ts';
import { cutList } from './cut-list.ts';
import { pagesOf } from './page.ts';
import { renderPdf } from './pdf.ts';
import { type PaperOptions, type PaperPart, type Sheet, Writer } from './sheet.ts';
import { summary } from './summary.ts';
import { BODY } from './table.ts';
import { NOTHING_TO_PRINT, tooManyCars, WORDS } from './wording.ts';

export type { PaperOptions, PaperPart, Sheet } from './sheet.ts';

/** More than the busiest yard sorts in a day. The whole layout is held in memory. */
const MOST_CARS = 10_000;

const PARTS: Record<PaperPart, (write: Writer) => Content[]> = {
  'cut-list': cutList,
  'coupling-order': couplingOrder,
  'block-lists': blockLists,
};

function workOrder(sheet: Sheet, options: PaperOptions): ContentSection {
  const write = new Writer(sheet, options);
  const parts = PAPER_PARTS.filter((part) => options.parts.includes(part));
  return pagesOf(sheet, options, [...summary(sheet, write), ...parts.flatMap((part) => PARTS[part](write))]);
}

/** The work orders for one train or a whole shift. Every plan is replayed before it is printed. */
export async function workOrderPdf(sheets: Sheet[], options: PaperOptions): Promise<Uint8Array> {
  if (sheets.length === 0 || options.parts.length === 0) throw new Refusal('input', NOTHING_TO_PRINT);
  const cars = sheets.reduce((sum, { plan }) => sum + plan.cars.length, 0);
  if (cars > MOST_CARS) throw new Refusal('input', tooManyCars(cars, MOST_CARS));
  for (const { plan, yard } of sheets) replayPlan(plan, yard);

  const names = sheets.map(({ plan }) => plan.name).join(', ');
  return renderPdf({
    info: {
      title: `${WORDS[options.language].workOrder} ${names}`,
      creator: 'Shuntplan',
      creationDate: new Date(options.printedAt),
    },
    language: options.language,
    pageSize: options.paper === 'A4' ? 'A4' : 'LETTER',
    defaultStyle: { fontSize: BODY },
    content: sheets.map((sheet) => workOrder(sheet, options)),
  });
}
