/** The lines of a cut that name its cars. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { type Box, layers, moved, stack } from '../layout/box.ts';
import { widthOf } from '../layout/fonts.ts';
import { BODY, cautionLines, Columns, GAP, SMALL } from '../layout/table.ts';
import { banner, type Style, text } from '../layout/text.ts';
import type { Entry, Writer } from '../writer.ts';

/** Sizes of type, and the baseline of a row's first line. */
export interface Scale {
  rail: number;
  keyCar: number;
  car: number;
  destination: number;
  baseline: number;
}

/** From this many cars, those that only repeat the destination before them share lines. */
const LONG_CUT = 10;
const PLACE = { width: 13, size: 6 };
const MASS_WIDTH = 24;
/** In narrower lists, cautions stand below their car. */
const ROOM_FOR_CAUTIONS = 350;
const UIC_NUMBER = '00 00 0000 000-0';

export class CutLines {
  readonly columns: Columns;
  /** The destinations that are given by their codes. */
  readonly coded = new Set<string>();
  private readonly write: Writer;
  private readonly width: number;
  private readonly scale: Scale;
  private readonly isWide: boolean;

  constructor(write: Writer, width: number, scale: Scale) {
    const { words } = write;
    this.write = write;
    this.width = width;
    this.scale = scale;
    this.isWide = width >= ROOM_FOR_CAUTIONS;
    this.columns = new Columns(
      [
        { head: words.wagonNumber, width: widthOf(UIC_NUMBER, scale.keyCar, 'bold') + (this.isWide ? 8 : 1) },
        { head: words.destination, width: this.isWide ? 110 : undefined },
        ...(this.isWide ? [{ head: words.cautions }] : []),
        { head: words.mass, width: this.isWide ? 2 * MASS_WIDTH : MASS_WIDTH, align: 'right' },
      ],
      width,
    );
  }

  of(entry: Entry, grey: number): Box[] {
    const { write, width, scale } = this;
    const handling = entry.handling && write.say(entry.handling).toUpperCase();
    const { cars } = entry.move;
    const lines = this.inLines(cars).map((places, index) => {
      const baseline = index === 0 && !handling ? scale.baseline : undefined;
      return places.shared
        ? this.sharedLine(cars, places, { size: scale.car, grey })
        : this.ownLine(entry, cars[places.first], { size: scale.car, grey, baseline });
    });
    if (!handling) return lines;
    return [stack([moved(banner(handling, width, BODY), 0, 1), lines[0]]), ...lines.slice(1)];
  }

  private get sharedWidth(): number {
    return PLACE.width + widthOf(UIC_NUMBER, this.scale.car) + 1;
  }

  private inLines(cars: CarNumber[]): { first: number; count: number; shared: boolean }[] {
    const { write } = this;
    const most = Math.floor(this.width / this.sharedWidth);
    const lines: ReturnType<CutLines['inLines']> = [];
    cars.forEach((car, first) => {
      const shared =
        cars.length >= LONG_CUT &&
        first > 0 &&
        first < cars.length - 1 &&
        write.car(car).destination === write.car(cars[first - 1]).destination &&
        write.cautions(car).length === 0;
      const line = lines.at(-1);
      if (shared && line?.shared && line.count < most) line.count++;
      else lines.push({ first, count: 1, shared });
    });
    return lines;
  }

  private sharedLine(
    cars: CarNumber[],
    { first, count }: { first: number; count: number },
    style: Style,
  ): Box {
    const width = this.sharedWidth;
    const place = { ...style, size: PLACE.size, baseline: 0.9 * style.size };
    return layers(
      cars
        .slice(first, first + count)
        .flatMap((car, index) => [
          moved(text(`${first + index + 1}.`, PLACE.width - 1, { ...place, align: 'right' }), index * width),
          moved(text(this.write.id(car), width - PLACE.width, style), index * width + PLACE.width),
        ]),
    );
  }

  private ownLine({ move, keyCar, lastOf }: Entry, car: CarNumber, style: Style): Box {
    const { write, scale, columns, isWide } = this;
    const isKey = car === keyCar;
    const size = isKey ? scale.keyCar : scale.car;
    const { baseline = 0.9 * size } = style;
    const width = isWide ? columns.at(2).width : this.width - 2 * GAP;
    const cautions = cautionLines(write.cautions(car), width, isWide ? baseline : undefined);
    const end = isKey && lastOf ? write.say(lastOf) : '';
    const level = isWide && cautions.length === 0 ? baseline : undefined;
    const remarks = stack([...cautions, text(end, width, { size: SMALL, baseline: level })]);
    const line = columns.line(
      [
        [write.id(car), { size, weight: isKey ? 'bold' : 'normal' }],
        this.destinationOf(car),
        ...(isWide ? [remarks] : []),
        isKey ? write.mass(move.cars, { whole: true }) : '',
      ],
      { ...style, size: scale.destination, baseline },
    );
    return isWide ? line : stack([line, moved(remarks, 2 * GAP)]);
  }

  /** A narrow list has one line for it. */
  private destinationOf(car: CarNumber): string {
    const { destination } = this.write.car(car);
    if (this.isWide || widthOf(destination, this.scale.destination) <= this.columns.at(1).width)
      return destination;
    this.coded.add(destination);
    return this.write.codeOf(destination);
  }
}
