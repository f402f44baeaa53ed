/** What every page carries, so that a loose one can be placed and trusted. */
import { area, type Box, layers, moved, space, stack } from './layout/box.ts';
import { pagesOf, WIDTH } from './layout/flow.ts';
import { PAGE_SIZES, pdfOf } from './layout/pdf.ts';
import { BODY, Columns, SMALL } from './layout/table.ts';
import { banner, shortened, type Style, text } from './layout/text.ts';
import type { Form, PaperOptions } from './sheet.ts';
import { WORDS } from './wording.ts';

/** Printers cannot reach the edge, and the other paper size in the tray takes 25 points more. */
const EDGE = 30;
const ROOM_TO_SIGN = 17;
const TITLE: Style = { size: 14, weight: 'bold', baseline: 12 };
const YARD: Style = { size: BODY };

const withRight = (width: number): Columns =>
  new Columns([{ head: '' }, { head: '', width, align: 'right' }]);
const [TITLE_LINE, YARD_LINE] = [withRight(95), withRight(215)];

/** The header has one line for each name. Those that it had to shorten follow in full on the first page. */
function namesOf({ title, yard }: Form, noYard: string): { title: string; yard: string; inFull: string[] } {
  const short = {
    title: shortened(title, TITLE_LINE.at(0).width, TITLE),
    yard: shortened(yard ?? noYard, YARD_LINE.at(0).width, YARD),
  };
  const inFull = [title, yard ?? noYard].filter((name) => name !== short.title && name !== short.yard);
  return { ...short, inFull };
}

function footer(labels: string[]): Box {
  const gap = 14;
  const width = (WIDTH + gap) / labels.length - gap;
  const place = (label: string): Box =>
    stack([space(ROOM_TO_SIGN), area(width, 0.6), text(label, width, { size: SMALL })]);
  return layers(labels.map((label, index) => moved(place(label), index * (width + gap))));
}

function framedPages(form: Form, { language, paper, printedAt }: PaperOptions): Box[] {
  const words = WORDS[language];
  const [pageWidth, pageHeight] = PAGE_SIZES[paper];
  const { title, yard, inFull } = namesOf(form, words.noYard);
  const { revision } = form;
  const edition =
    revision === null ? [] : [revision === undefined ? words.noRevision : words.revision(revision)];
  const header = (page: number, pages: number): Box =>
    stack([
      TITLE_LINE.line([title, [words.page(page, pages), { size: 10 }]], TITLE),
      YARD_LINE.line([yard, [...edition, words.printed(words.time(printedAt))].join(' · ')], YARD),
      moved(area(WIDTH, 0.6), 0, 1),
      ...form.alerts.map((alert) => moved(banner(words.alerts[alert], WIDTH, 10), 0, 2)),
      space(3),
    ]);
  const foot = footer(form.signature ?? words.signature);
  const room = pageHeight - 2 * EDGE - header(1, 1).height - foot.height;

  const names = inFull.map((name) => text(name, WIDTH, { size: BODY, weight: 'bold' }));
  let bodies: Box[] = [];
  for (const content of form.layouts) {
    const pages = pagesOf({ ...content, top: [...names, ...content.top] }, room);
    if (bodies.length === 0 || pages.length < bodies.length) bodies = pages;
    if (bodies.length === 1) break;
  }
  return bodies.map((body, index) =>
    moved(
      stack([header(index + 1, bodies.length), { ...body, height: room }, foot]),
      (pageWidth - WIDTH) / 2,
      EDGE,
    ),
  );
}

/** Each form begins a page. Only one at a time is held in memory. */
export function documentOf(title: string, forms: Iterable<Form>, options: PaperOptions): Promise<Uint8Array> {
  const pages = Iterator.from(forms).flatMap((form) => framedPages(form, options));
  return pdfOf(pages, { ...options, title, madeAt: new Date(options.printedAt) });
}
