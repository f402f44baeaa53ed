/** The cell of a cut that names its cars. */
import type { Content } from 'pdfmake/interfaces.js';
import { carOf } from '../../shared/model/plan.ts';
import type { Task } from '../../shared/model/task.ts';
import type { Writer } from './sheet.ts';
import { banner, BODY, cautionLines, GAP, KEY_WAGON, KEY_WAGON_WIDTH, SMALL } from './table.ts';

/** From this many cars, those that only repeat the destination before them share lines. */
const LONG_CUT = 20;
const CARS_A_LINE = 3;
const PLACE_WIDTH = 17;
/** What the shorter paper holds, with some to spare. */
const LINES_A_PAGE = 42;
/** The mean width of a letter, on the wide side. */
const LETTER_WIDTH = 0.55 * BODY;

interface Entry {
  /** In the cut, from 1. */
  place: number;
  id: string;
  destination: string;
  cautions: string[];
  sharesLine: boolean;
}

type Line = Entry[];

const linesFor = (text: string, width: number): number => Math.ceil((text.length * LETTER_WIDTH) / width);

/** Lays out the cars of cuts in a column of a given width. */
export class CutCells {
  private readonly write: Writer;
  private readonly width: number;
  private readonly destinationWidth: number;
  private readonly cautionWidth: number;

  constructor(write: Writer, width: number) {
    this.write = write;
    this.width = width;
    const rest = width - KEY_WAGON_WIDTH - 2 * GAP;
    this.destinationWidth = rest * 0.42;
    this.cautionWidth = rest - this.destinationWidth;
  }

  head(): Content {
    const { wagonNumber, destination, cautions } = this.write.words;
    return this.inColumns(wagonNumber, destination, cautions);
  }

  /** One cell, or several for a cut that no page can hold. */
  of(task: Task): Content[] {
    const { words, language } = this.write;
    const handling = this.write.instruction(task).handling?.[language].toUpperCase();
    return this.inPages(this.linesOf(task)).map((lines, index, pages) => ({
      stack: [
        ...(handling ? [{ stack: [banner(handling, this.width)], marginBottom: 2 }] : []),
        ...(index > 0 ? [{ text: words.continued(task.number), bold: true }] : []),
        ...lines.map((line) => (line[0].sharesLine ? this.sharedLine(line) : this.ownLine(task, line[0]))),
        ...(index < pages.length - 1 ? [banner(words.cutGoesOn, this.width)] : []),
      ],
      marginTop: 3,
    }));
  }

  private linesOf({ cars }: Task): Line[] {
    const lines: Line[] = [];
    cars.forEach((car, index) => {
      const line = lines.at(-1) ?? [];
      const { destination } = carOf(this.write.plan, car);
      const cautions = this.write.cautions(car);
      const ordinary = destination === line[0]?.destination && cautions.length === 0;
      const sharesLine = ordinary && cars.length >= LONG_CUT && index < cars.length - 1;
      const entry = { place: index + 1, id: this.write.id(car), destination, cautions, sharesLine };
      if (sharesLine && line[0].sharesLine && line.length < CARS_A_LINE) line.push(entry);
      else lines.push([entry]);
    });
    return lines;
  }

  /** In lines of print. If this is too low, pdfmake still breaks the row rather than lose a car. */
  private heightOf([{ id, destination, cautions, sharesLine }]: Line): number {
    const cautionHeight = cautions.reduce((sum, text) => sum + linesFor(text, this.cautionWidth), 0);
    const destinationHeight = sharesLine ? 0 : linesFor(destination, this.destinationWidth);
    return Math.max(linesFor(id, KEY_WAGON_WIDTH), destinationHeight, cautionHeight);
  }

  private inPages(lines: Line[]): Line[][] {
    const pages: Line[][] = [];
    let room = 0;
    for (const line of lines) {
      const height = this.heightOf(line);
      if (height > room) {
        pages.push([]);
        room = LINES_A_PAGE;
      }
      pages[pages.length - 1].push(line);
      room -= height;
    }
    return pages;
  }

  private ownLine(task: Task, { place, id, destination, cautions }: Entry): Content {
    if (place < task.cars.length) return this.inColumns(id, destination, cautionLines(cautions));
    const end = this.write.instruction(task).lastOf?.[this.write.language];
    return this.inColumns(
      { text: id, ...KEY_WAGON },
      { text: destination, marginTop: 2 },
      { stack: [...cautionLines(cautions), ...(end ? [{ text: end, fontSize: 9 }] : [])], marginTop: 2.5 },
    );
  }

  private sharedLine(line: Line): Content {
    const columns = line.flatMap(({ place, id }) => [
      {
        text: `${place}.`,
        width: PLACE_WIDTH,
        fontSize: SMALL - 1,
        alignment: 'right' as const,
        marginTop: 2.5,
      },
      { text: id, width: this.width / CARS_A_LINE - PLACE_WIDTH, marginLeft: 2 },
    ]);
    return { columns, columnGap: 0 };
  }

  private inColumns(id: Content, destination: Content, cautions: Content): Content {
    const columns = [
      { stack: [id], width: KEY_WAGON_WIDTH },
      { stack: [destination], width: this.destinationWidth },
      { stack: [cautions], width: this.cautionWidth },
    ];
    return { columns, columnGap: GAP };
  }
}
