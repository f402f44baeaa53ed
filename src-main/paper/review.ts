/** A period's figures on one page. */
import { scaleLinear } from 'd3-scale';
import type { Review } from '../../shared/model/review.ts';
import { timeOfDay } from '../../shared/model/time.ts';
import { caveatsOf, type Headline, headlinesOf, nameOfBand } from '../../shared/review/headlines.ts';
import { REVIEW_WORDS } from '../../shared/review/wording.ts';
import { MISS_CAUSE } from '../../shared/shift/wording.ts';
import { documentOf } from './document.ts';
import { area, BLACK, type Box, layers, moved, SHADE, space, stack } from './layout/box.ts';
import { HALF_WIDTH, WIDTH } from './layout/flow.ts';
import { widthOf } from './layout/fonts.ts';
import { BODY, SMALL } from './layout/table.ts';
import { shortened, text } from './layout/text.ts';
import type { PaperOptions } from './sheet.ts';
import type { Outcome } from '../../shared/model/study.ts';
import { WORDS } from './wording.ts';

const LIGHT = 0.65;
const AXIS = { width: 30, size: 6.5 };
const CHART_HEIGHT = 88;
const TILES_A_ROW = 4;

interface Series {
  name?: string;
  grey: number;
  values: number[];
}

const heading = (title: string, width: number): Box =>
  stack([space(12), text(title, width, { size: 10, weight: 'bold' }), space(5)]);

function tiles(headlines: Headline[]): Box {
  const pitch = WIDTH / TILES_A_ROW;
  const tile = ({ label, value, note = '' }: Headline, width: number): Box =>
    stack([
      space(8),
      text(label, width, { size: BODY }),
      text(value, width, { size: 17, weight: 'bold' }),
      text(note, width, { size: SMALL }),
    ]);
  const row = (some: Headline[]): Box =>
    layers(
      some.map((each, index) =>
        moved(tile(each, (index + 1 < some.length ? pitch : WIDTH - index * pitch) - 6), index * pitch),
      ),
    );
  return stack([row(headlines.slice(0, TILES_A_ROW)), row(headlines.slice(TILES_A_ROW))]);
}

/** Upright bars, those of one name side by side. As many names are written as have room. */
function columns(title: string, names: string[], series: Series[], width: number, unit = ''): Box {
  const most = Math.max(1, ...series.flatMap(({ values }) => values));
  const y = scaleLinear([0, most], [CHART_HEIGHT, 0]).nice(4);
  const pitch = (width - AXIS.width) / names.length;
  const bar = (0.8 * pitch) / series.length;
  const widest = Math.min(60, Math.max(...names.map((name) => widthOf(name, AXIS.size)))) + 3;
  const every = Math.ceil(widest / pitch);
  const key = series.flatMap(({ name, grey }, index) =>
    name
      ? moved(
          layers([moved(area(7, 7, grey), 0, 1), moved(text(name, 100, { size: SMALL }), 10)]),
          AXIS.width + 110 * index,
        )
      : [],
  );
  const grid = y
    .ticks(4)
    .filter(Number.isInteger)
    .flatMap((tick) => [
      moved(area(width - AXIS.width, 0.4, tick > 0 ? SHADE : BLACK), AXIS.width, y(tick)),
      moved(text(`${tick}${unit}`, AXIS.width - 3, { size: AXIS.size, align: 'right' }), 0, y(tick) - 4),
    ]);
  const bars = series.flatMap(({ values, grey }, side) =>
    values.map((value, index) =>
      moved(
        area(bar, CHART_HEIGHT - y(value), grey),
        AXIS.width + (index + 0.1) * pitch + side * bar,
        y(value),
      ),
    ),
  );
  const labels = names.flatMap((name, index) => {
    const [room, style] = [every * pitch, { size: AXIS.size, align: 'center' } as const];
    const left = AXIS.width + (index + 0.5) * pitch - room / 2;
    return index % every === 0
      ? moved(text(shortened(name, room, style), room, style), left, CHART_HEIGHT + 3)
      : [];
  });
  return stack([heading(title, width), layers([...grid, ...bars, ...labels]), space(2), layers(key)]);
}

function causes({ connections }: Review, { language }: PaperOptions): Box {
  const words = REVIEW_WORDS[language];
  const x = scaleLinear([0, connections.causes.at(0)?.cars ?? 1], [0, HALF_WIDTH - 160]);
  const rows = connections.causes.map(({ cause, cars }) =>
    layers([
      text(shortened(MISS_CAUSE[cause][language], 125, { size: SMALL }), 125, { size: SMALL }),
      moved(area(x(cars), 7, LIGHT), 128, 1),
      moved(text(String(cars), 30, { size: SMALL }), 131 + x(cars)),
    ]),
  );
  return stack([
    heading(words.causes, HALF_WIDTH),
    ...(rows.length > 0 ? rows : [text(words.noMisses, HALF_WIDTH, { size: BODY })]),
  ]);
}

export function reviewPdf(
  { yard, review, usual }: { yard: string; review: Review; usual?: Outcome },
  options: PaperOptions,
): Promise<Uint8Array> {
  const { language } = options;
  const words = REVIEW_WORDS[language];
  const { period, flow, dwell } = review;
  const rails = review.rails.flatMap(({ lengthM, ...rail }) => (lengthM ? { ...rail, lengthM } : []));
  const percent = (key: 'meanM' | 'mostM'): number[] => rails.map((rail) => (100 * rail[key]) / rail.lengthM);
  const top = [
    text(`${WORDS[language].time(period.from)} – ${WORDS[language].time(period.until)}`, WIDTH, { size: 11 }),
    tiles(headlinesOf(review, usual, language)),
    columns(
      words.flow[flow.step],
      flow.counts.map(({ from }) => (flow.step === 'hour' ? timeOfDay(from) : from.slice(8, 10))),
      [
        { name: words.carsIn, grey: LIGHT, values: flow.counts.map(({ carsIn }) => carsIn) },
        { name: words.carsOut, grey: BLACK, values: flow.counts.map(({ carsOut }) => carsOut) },
      ],
      WIDTH,
    ),
    layers([
      columns(
        words.dwellBands,
        dwell.bands.map((_, index) => nameOfBand(dwell, index)),
        [{ grey: LIGHT, values: dwell.bands.map(({ cars }) => cars) }],
        HALF_WIDTH,
      ),
      moved(causes(review, options), WIDTH - HALF_WIDTH),
    ]),
    rails.length === 0
      ? space(0)
      : columns(
          words.rails,
          rails.map(({ rail }) => rail),
          [
            { name: words.mean, grey: BLACK, values: percent('meanM') },
            { name: words.most, grey: LIGHT, values: percent('mostM') },
          ],
          WIDTH,
          '%',
        ),
    space(8),
    ...caveatsOf(review, language).map((caveat) => text(caveat, WIDTH, { size: SMALL })),
  ];
  const form = {
    title: words.title,
    yard,
    revision: null,
    alerts: [],
    signature: [],
    layouts: [{ top, lists: [], width: WIDTH }],
  };
  return documentOf(words.title, [form], options);
}
