/** The yard now, for the next shift. */
import type { Handover } from '../../../shared/model/handover.ts';
import type { Place } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { byName, inEachLanguage } from '../../../shared/model/text.ts';
import { later, type Time } from '../../../shared/model/time.ts';
import { freeLength, type Rail } from '../../../shared/model/yard.ts';
import { cautionsOfRail } from '../../../shared/orders/rails.ts';
import { nameOfWork } from '../../../shared/orders/shift.ts';
import { closedFor } from '../../../shared/orders/times.ts';
import { closedDuring } from '../../../shared/rules/closures.ts';
import { isDone, openStepsOf } from '../../../shared/shift/work.ts';
import { onRail, Standing } from '../../../shared/standing/standing.ts';
import { area, type Box, FADED, layers, moved, SHADE, space, WHITE } from '../layout/box.ts';
import { type Content, type List, WIDTH } from '../layout/flow.ts';
import { widthOf } from '../layout/fonts.ts';
import { headOf, table } from '../layout/table.ts';
import { text } from '../layout/text.ts';
import { type PlaceRow, placesList } from '../lists/places.ts';
import { topOf } from '../lists/top.ts';
import type { ShiftWriter } from '../writer.ts';
import { DUTY_WORDS } from './duty-wording.ts';
import { loadOf } from './wagon-list.ts';

const BAR = { height: 9, line: 0.5, size: 7 };
const TIME_WIDTH = 78;
/** A row is not broken over pages, so a very long paragraph is divided. */
const PIECES_OF_A_NOTE = /.{1,1500}(?:\s|$)|.{1,1500}/gu;

const metresOn = (write: ShiftWriter, rail: Rail, cars: CarNumber[]): number =>
  Math.max(rail.lengthM ?? 0, write.metresOf(cars) + (rail.occupiedM ?? 0));

/** The rail from its far end, with its blocks and its unknown cars. */
function bar(write: ShiftWriter, rail: Rail, cars: CarNumber[], scale: number): Box {
  const unknown = { metres: rail.occupiedM ?? 0, grey: FADED, code: '' };
  const blocks = write.blocks(cars).map((block) => ({
    metres: write.metresOf(block.cars),
    grey: SHADE,
    code: write.codeOf(block.destination),
  }));
  const free = { metres: freeLength(rail) - write.metresOf(cars), grey: WHITE, code: '' };
  const parts = rail.occupiedAt === 'hump-end' ? [...blocks, unknown, free] : [unknown, ...blocks, free];
  const { height, line, size } = BAR;
  let x = 0;
  const boxes = parts
    .filter(({ metres }) => metres > 0 && metres < Infinity)
    .map(({ metres, grey, code }) => {
      const width = metres * scale;
      const label = widthOf(code, size) < width - line ? code : '';
      const box = layers([
        area(width, height, grey),
        ...[0, height - line].map((y) => moved(area(width, line), 0, y)),
        ...[0, width].map((edge) => moved(area(line, height), edge)),
        text(label, width, { size, align: 'center', baseline: size }),
      ]);
      return moved(box, (x += width) - width, 1);
    });
  return layers(boxes);
}

function railRows(write: ShiftWriter, standing: Standing): PlaceRow[] {
  const { shift, words } = write;
  const known = new Set(shift.yard.rails.map(({ name }) => name));
  // Old data may have cars on a rail that the yard no longer has.
  const gone = standing.rows.flatMap(({ place: { kind, name } }): Rail[] =>
    kind === 'rail' && !known.has(name) ? [{ name }] : [],
  );
  const rails = [...shift.yard.rails, ...gone]
    .toSorted((a, b) => byName(a.name, b.name))
    .map((rail) => ({ rail, cars: [...standing.carsAt(onRail(rail.name))] }));
  const longest = Math.max(1, ...rails.map(({ rail, cars }) => metresOn(write, rail, cars)));
  return rails.map(({ rail, cars }) => {
    const free = freeLength(rail) - write.metresOf(cars);
    const isOver = Math.round(free) < 0;
    return {
      name: rail.name,
      cars,
      caption: [
        ...(cars.length > 0 ? write.totals(cars) : [words.noWagons]),
        ...(rail.lengthM
          ? [words.free(write.metres(Math.max(0, free), 0), write.metres(rail.lengthM, 0))]
          : []),
      ].join(' · '),
      picture: (width) => bar(write, rail, cars, (width - BAR.line) / longest),
      cautions: [
        ...(isOver ? [words.overfull(write.metres(-free, 0))] : []),
        ...cautionsOfRail(rail, shift, write.lengthUnit).map((caution) => write.say(caution)),
      ],
    };
  });
}

/** Cars that are on no rail, and no longer in an arrival. */
function movingRows(write: ShiftWriter): PlaceRow[] {
  const { words } = write;
  const captions: Partial<Record<Place['kind'], (name: string) => string>> = {
    lead: words.withTheEngine,
    departure: words.coupledInto,
  };
  return write.shift.now.rows.flatMap(({ place, cars }) => {
    const caption = captions[place.kind]?.(place.name);
    return caption ? { name: '', cars, caption: [caption, ...write.totals(cars)].join(' · ') } : [];
  });
}

function arrivalsList(write: ShiftWriter): List {
  const { words } = write;
  const rows = write.shift.arrivals
    .filter(({ cars }) => cars.length > 0)
    .map(({ name, arrival, cars }) => ({
      cells: [arrival ? words.time(arrival) : '–', name, write.totals(cars).join(' · ')],
      cautions: write.cautionsFor(cars),
    }));
  const columns = [
    { head: words.arrival, width: TIME_WIDTH },
    { head: words.trainHead, width: 150 },
    { head: '' },
  ];
  return table({ title: words.arrivalsToCome }, columns, rows);
}

function departuresList(write: ShiftWriter): List {
  const { words } = write;
  const rows = write.shift.departures
    .filter(({ state, risks }) => state === 'open' || state === 'made-up' || risks.length > 0)
    .map((departure) => {
      const { name, cutOff, state, cars, toCome, missing, risks } = departure;
      return {
        cells: [
          cutOff ? words.time(cutOff) : '–',
          name,
          `${words.states[state]}: ${words.progress(cars.length - toCome.length, toCome.length, missing.length)}`,
          ...loadOf(write, departure),
        ],
        cautions: risks.map((risk) => write.say(risk)),
      };
    });
  const columns = [
    { head: words.cutOff, width: TIME_WIDTH },
    { head: words.trainHead, width: 60 },
    { head: words.wagons },
    { head: words.length, width: 100 },
    { head: words.mass, width: 100 },
  ];
  return table({ title: words.departures }, columns, rows);
}

function workList(write: ShiftWriter): List {
  const { words } = write;
  const rows = write.work
    .filter((work) => !isDone(work))
    .map((work) => ({
      cells: [
        work.at ? words.time(work.at) : '–',
        write.say(nameOfWork(work)),
        write.numbers(openStepsOf([work])),
      ],
    }));
  return table(
    { title: words.openWork },
    [{ head: '', width: TIME_WIDTH }, { head: '' }, { head: words.steps }],
    rows,
  );
}

/** The next shift is told of the closures of the coming two days. */
const CLOSURES_MINUTES = 48 * 60;

function dutyFacts({ words, language }: ShiftWriter, turn: Handover, printedAt: Time): string[] {
  const own = DUTY_WORDS[language];
  return [
    own.shift(words.time(turn.from), words.time(turn.until ?? printedAt)),
    ...(turn.onDuty ? [own.onDuty(turn.onDuty)] : []),
    ...(turn.relievedBy ? [own.relievedBy(turn.relievedBy)] : []),
  ];
}

function dutyLists(write: ShiftWriter, { text: note, reports }: Handover): List[] {
  const own = DUTY_WORDS[write.language];
  const lines = note.split('\n').filter((line) => line.trim() !== '');
  const rows = reports.map(({ at, text, isWithdrawn }) => ({
    cells: [write.words.time(at), isWithdrawn ? own.takenBack(write.say(text)) : write.say(text)],
  }));
  const columns = [{ head: '', width: TIME_WIDTH }, { head: '' }];
  return [
    {
      head: headOf({ title: own.forNextShift }, space(0)),
      rows: lines
        .flatMap((line) => line.match(PIECES_OF_A_NOTE) ?? [])
        .map((piece) => ({ lines: [text(piece, WIDTH, { size: 10 })] })),
    },
    table({ title: own.reports }, columns, rows.length > 0 ? rows : [{ cells: ['', own.noReports] }]),
  ];
}

export function handover(write: ShiftWriter, printedAt: Time, turn?: Handover): Content[] {
  const { shift, words } = write;
  const { yard, plan } = shift;
  const places = [...railRows(write, new Standing(shift.now.rows)), ...movingRows(write)];
  const cars = places.flatMap((place) => place.cars);
  const isDraft = plan?.revision !== undefined && !plan.releasedAt;
  const top = topOf(write, {
    start: write.fromFarEnd,
    facts: [
      ...(turn ? [dutyFacts(write, turn, printedAt)] : []),
      write.totals(cars),
      write
        .destinations(cars)
        .sort(byName)
        .map((name) => `${write.codeOf(name)} = ${name}`),
    ],
    warnings: [
      ...(isDraft ? [words.planIsDraft] : []),
      ...write.warningsFor(),
      ...closedDuring(yard, { from: printedAt, until: later(printedAt, CLOSURES_MINUTES) }).map(
        ({ closure, from, until }) =>
          write.say(
            closedFor(
              closure.rail,
              inEachLanguage(() => words.time(from)),
              inEachLanguage(() => words.time(until)),
            ),
          ),
      ),
    ],
    cars,
  });
  const lists = [
    ...(turn ? dutyLists(write, turn) : []),
    placesList(write, { title: words.standing }, places, true),
    departuresList(write),
    arrivalsList(write),
    workList(write),
  ];
  return [{ top, lists, width: WIDTH }];
}
