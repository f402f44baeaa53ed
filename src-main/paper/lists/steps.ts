/** Lists of steps. Each row begins with a tick box, the step's number, its rail and its count. */
import { BLACK, type Box, FADED, layers, moved } from '../layout/box.ts';
import { type Content, HALF_WIDTH, type List, type Row, WIDTH } from '../layout/flow.ts';
import { widthOf } from '../layout/fonts.ts';
import { BODY, cautionLines, Columns, type Heading, headOf, SMALL } from '../layout/table.ts';
import { banner, text } from '../layout/text.ts';
import type { Entry, Writer } from '../writer.ts';
import { CutLines, type Scale } from './cut-lines.ts';
import { railCell, railColumn } from './rail-cell.ts';
import { type Top, topOf } from './top.ts';

const WIDE: Scale = { rail: 18, keyCar: 12, car: 10, destination: 9, baseline: 16 };
const NARROW: Scale = { rail: 16, keyCar: 11, car: 9, destination: 7.5, baseline: 13.2 };
/** A list that leaves less for a destination does not go in two columns. */
const NARROWEST_DESTINATION = 32;

const [TICK, DONE] = ['☐', '✔'];
const [RAIL, BODY_COLUMN] = [2, 4];

export interface Section extends Heading {
  /** A text stands between steps, as a row of its own. */
  entries: (Entry | string)[];
}

const entriesIn = (sections: Section[]): Entry[] =>
  sections.flatMap(({ entries }) => entries.filter((entry) => typeof entry !== 'string'));

const railOf = ({ move }: Entry): string => (move.do === 'hump' ? '' : move.rail);

/** All lists of one sheet have the same columns. */
class StepRows {
  readonly cuts: CutLines;
  private readonly write: Writer;
  private readonly width: number;
  private readonly scale: Scale;
  private readonly columns: Columns;

  constructor(write: Writer, entries: Entry[], width: number) {
    const { words } = write;
    const scale = width === WIDTH ? WIDE : NARROW;
    const widest = (figure: (entry: Entry) => number, unit: string): number =>
      widthOf(entries.reduce((most, entry) => Math.max(most, figure(entry)), 10) + unit, scale.car) + 1;
    this.write = write;
    this.width = width;
    this.scale = scale;
    this.columns = new Columns(
      [
        { head: '', width: widthOf(TICK, scale.rail) },
        { head: words.number, width: widest(({ number }) => number, ''), align: 'right' },
        railColumn(words.rail, entries.map(railOf), scale.rail),
        { head: '', width: widest(({ move }) => move.cars.length, '×'), align: 'center' },
        { head: '' },
      ],
      width,
    );
    this.cuts = new CutLines(write, this.columns.at(BODY_COLUMN).width, scale);
  }

  list({ entries, ...heading }: Section): List {
    const { columns, width } = this;
    const steps = entriesIn([{ entries }]);
    const heads = layers([
      ...(steps.length > 0 ? [columns.heads] : []),
      ...(steps.some((step) => this.isTabled(step)) ? [this.inBody(this.cuts.columns.heads)] : []),
    ]);
    const rows = entries.map((entry): Row =>
      typeof entry === 'string'
        ? { lines: [text(entry, width, { size: 10, weight: 'bold', baseline: 12 })], keepWithNext: true }
        : this.row(entry),
    );
    return { head: headOf(heading, heads, width), rows };
  }

  /** Where an engine's pulls and cuts alternate, each is a sentence, so that none is taken for the other. */
  private isTabled({ move }: Entry): boolean {
    return move.do === 'cut' && this.write.context.yard?.kind !== 'flat';
  }

  private inBody(box: Box): Box {
    return moved(box, this.columns.at(BODY_COLUMN).x);
  }

  private row(entry: Entry): Row {
    const { write, columns, scale } = this;
    const { words } = write;
    const { width } = columns.at(BODY_COLUMN);
    const grey = entry.done ? FADED : BLACK;
    const lead = (tick: string): Box => {
      const cells = columns.line(
        [
          [tick, { size: scale.rail }],
          String(entry.number),
          railCell(railOf(entry), scale.rail),
          `${entry.move.cars.length}×`,
        ],
        { size: scale.car, baseline: scale.baseline, grey },
      );
      // Digits reach below no baseline.
      return { ...cells, height: cells.height - scale.rail / 6 };
    };
    const lines = this.isTabled(entry) ? this.cuts.of(entry, grey) : this.sentence(entry, width, grey);
    return {
      lead: lead(entry.done ? DONE : TICK),
      lines: lines.map((line) => this.inBody(line)),
      shade: entry.done
        ? undefined
        : entry.move.do === 'pull'
          ? { x: 0, width: this.width }
          : columns.at(RAIL),
      broken: () => ({
        before: this.inBody(
          banner(entry.move.do === 'cut' ? words.cutGoesOn : words.stepGoesOn, width, BODY),
        ),
        after: this.inBody(text(words.continued(entry.number), width, { size: BODY, weight: 'bold' })),
        lead: lead(''),
      }),
    };
  }

  private sentence({ move, keyCar, cautions, ...entry }: Entry, width: number, grey: number): Box[] {
    const { write, scale } = this;
    const style = { size: scale.car, baseline: scale.baseline, grey, strong: write.id(keyCar) };
    const order = text(write.say(entry.text), width, style);
    // The cuts that follow name each of its wagons, with the cautions.
    if (move.do === 'hump') return [order];
    const isFlat = write.context.yard?.kind === 'flat';
    const ids = isFlat && move.cars.length > 1 ? move.cars.map((car) => write.id(car)).join(', ') : '';
    const facts = [write.destinations(move.cars).join(', '), ...write.totals(move.cars).slice(1)];
    return [
      order,
      text(ids, width, { size: BODY, grey }),
      text(facts.filter((fact) => fact !== '').join(' · '), width, { size: SMALL, grey }),
      ...cautionLines(
        cautions.map((caution) => write.say(caution)),
        width,
      ),
    ];
  }
}

export function stepLists(write: Writer, sections: Section[]): List[] {
  const rows = new StepRows(write, entriesIn(sections), WIDTH);
  return sections.map((section) => rows.list(section));
}

/** Cuts in one wide column, or in two narrow ones. `before` are lists that need the whole width. */
export function* cutLayouts(
  write: Writer,
  top: Top,
  sections: Section[],
  before: List[] = [],
): Generator<Content> {
  const { words } = write;
  const hinted = (hints: string[], ...more: string[][]): Box[] =>
    topOf(write, { ...top, facts: [...(top.facts ?? []), [hints.join(' ')], ...more] });
  yield { top: hinted([words.cutHint]), lists: [...before, ...stepLists(write, sections)], width: WIDTH };

  const rows = new StepRows(write, entriesIn(sections), HALF_WIDTH);
  if (before.length > 0 || rows.cuts.columns.at(1).width < NARROWEST_DESTINATION) return;
  const lists = sections.map((section) => rows.list(section));
  const codes = [...rows.cuts.coded].map((name) => `${write.codeOf(name)} = ${name}`);
  yield { top: hinted([words.cutHint, words.columnsHint], codes), lists, width: HALF_WIDTH };
}
