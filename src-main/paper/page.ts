/** What every page carries, so that a loose one can be placed and trusted. */
import type { Content, ContentSection } from 'pdfmake/interfaces.js';
import type { PaperSize } from '../../shared/model/settings.ts';
import type { PaperOptions, Sheet } from './sheet.ts';
import { banner, SMALL, WIDTH } from './table.ts';
import { type Words, WORDS } from './wording.ts';

const PAGE_WIDTHS: Record<PaperSize, number> = { A4: 595.28, Letter: 612 };
/** Printers cannot reach the edge, and the other paper size in the tray takes 25 points more. */
const EDGE = 30;
const HEADER_HEIGHT = 34;
const BANNER_HEIGHT = 20;
const FOOTER_HEIGHT = 36;
const LONGEST_NAME = 38;

/** The header has one line for a name. The first page gives it in full. */
function shortened(name: string): string {
  const letters = [...name.replace(/\s+/g, ' ')];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : letters.join('');
}

function alertsOf({ revision }: Sheet, words: Words): string[] {
  if (!revision) return [];
  return [
    ...(revision.superseded ? [words.superseded] : []),
    ...(revision.stoppedBy ? [words.stopped] : revision.outOfDate ? [words.outOfDate] : []),
    ...(revision.releasedAt ? [] : [words.draft]),
  ];
}

const rule = (width: number, lineWidth: number): Content => ({
  canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth }],
});

function header(sheet: Sheet, options: PaperOptions, pageLabel: string): Content[] {
  const { plan, yard, revision } = sheet;
  const words = WORDS[options.language];
  const edition = revision ? words.revision(revision.number) : words.noRevision;
  const line = (left: string, right: string, width: number): Content[] => [
    { columns: [left, { text: right, width, alignment: 'right' }] },
  ];
  return [
    { stack: line(words.train(shortened(plan.name)), pageLabel, 105), bold: true },
    {
      stack: line(
        yard ? shortened(yard.name) : words.noYard,
        `${edition} · ${words.printed(words.time(options.printedAt))}`,
        200,
      ),
      fontSize: 9,
      marginBottom: 3,
    },
    rule(WIDTH, 0.6),
    ...alertsOf(sheet, words).map((alert) => ({ stack: [banner(alert, WIDTH)], marginTop: 3 })),
  ];
}

/** On every page, since the pages of one order go to different crews. */
function signature(words: Words): Content {
  const columnGap = 14;
  const width = (WIDTH + columnGap) / words.signature.length - columnGap;
  return {
    columns: words.signature.map((label) => [
      rule(width, 0.6),
      { text: label, fontSize: SMALL, marginTop: 1 },
    ]),
    columnGap,
  };
}

/** Puts content on pages of its own, so that no two trains share one. They are counted apart, too. */
export function pagesOf(sheet: Sheet, options: PaperOptions, content: Content[]): ContentSection {
  const words = WORDS[options.language];
  const side = (PAGE_WIDTHS[options.paper] - WIDTH) / 2;
  const top = EDGE + HEADER_HEIGHT + BANNER_HEIGHT * alertsOf(sheet, words).length;
  const own = new Set<number>();
  return {
    section: content,
    // pdfmake asks for a background as it opens each page, and for the headers only once all are laid out.
    background: (page) => {
      own.add(page);
      return null;
    },
    pageMargins: [side, top, side, EDGE + FOOTER_HEIGHT],
    header: (page) => ({
      stack: header(sheet, options, words.page(page - Math.min(...own) + 1, own.size)),
      margin: [side, EDGE, side, 0],
    }),
    footer: () => ({ stack: [signature(words)], margin: [side, FOOTER_HEIGHT - 11, side, 0] }),
  };
}
