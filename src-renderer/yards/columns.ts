import { RAIL_LENGTH } from '../../shared/cells/quantity.ts';
import { closedOrNot } from '../../shared/cells/words.ts';
import { freeLength, type Rail, railSchema, type Yard } from '../../shared/model/yard.ts';
import { nameOfEnd, PURPOSES } from '../../shared/orders/rails.ts';
import { say } from '../app/language.ts';
import {
  choiceColumn,
  countColumn,
  destinationsColumn,
  flagColumn,
  quantityColumn,
  setting,
} from '../grid/columns.ts';
import { matching } from '../grid/suggestions.ts';
import type { Column } from '../grid/table.ts';
import { readName } from '../grid/values.ts';
import { words } from './words.ts';

export type Station = Yard['blocks'][number];

const { shape } = railSchema;

function occupiedAtColumn(kind: Yard['kind']): Column<Rail> {
  const ends = { 'far-end': say(nameOfEnd('far-end', kind)), 'hump-end': say(nameOfEnd('hump-end', kind)) };
  return {
    ...choiceColumn('occupiedAt', words.occupiedAt, ends),
    width: 7.5,
    aside: ({ occupiedM, occupiedAt }) => (occupiedM && !occupiedAt ? ends['far-end'] : undefined),
  };
}

const sidingColumns = (): Column<Rail>[] => [
  {
    header: words.customer,
    width: 10,
    show: ({ customer = '' }) => customer,
    write: setting('customer', readName),
  },
  countColumn('runSeconds', words.runSeconds, shape.runSeconds),
];

/** `known` are the destinations to suggest. */
export const railColumns = (kind: Yard['kind'], known: () => string[] = () => []): Column<Rail>[] => [
  {
    header: words.rail,
    width: 8,
    show: ({ name }) => name,
    write: (rail, text) => ({ ...rail, name: readName(text) }),
  },
  quantityColumn('lengthM', words.usefulLength, RAIL_LENGTH, shape.lengthM),
  {
    ...quantityColumn('occupiedM', words.occupied, RAIL_LENGTH, shape.occupiedM),
    warn: (rail) => (freeLength(rail) === 0 ? words.full(rail.name) : undefined),
  },
  ...(kind === 'flat' ? sidingColumns() : []),
  flagColumn('closed', words.closed, closedOrNot),
  occupiedAtColumn(kind),
  choiceColumn('purpose', words.purpose, {
    repair: say(PURPOSES.repair),
    through: say(PURPOSES.through),
    free: say(PURPOSES.free),
    arrival: say(PURPOSES.arrival),
    departure: say(PURPOSES.departure),
  }),
  {
    ...destinationsColumn(words.keptFor, known),
    warn: ({ purpose, destinations }) => (purpose && destinations ? words.takesNone : undefined),
  },
];

export const stationColumns = (stations: () => Station[]): Column<Station>[] => [
  {
    header: words.station,
    width: 10,
    show: ({ station }) => station,
    // Until it is given a block, a station is its own.
    write: ({ station, block }, text) => ({
      station: readName(text),
      block: block === station ? readName(text) : block,
    }),
  },
  {
    header: words.block,
    headedLike: 'destination',
    width: 10,
    show: ({ block }) => block,
    write: ({ station }, text) => ({ station, block: readName(text || station) }),
    suggest: (text) => matching(new Set(stations().map(({ block }) => block)), text),
  },
];
