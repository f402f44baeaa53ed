import { cellMessages, refuse } from '../../shared/cells/messages.ts';
import { RAIL_LENGTH } from '../../shared/cells/quantity.ts';
import { closedOrNot } from '../../shared/cells/words.ts';
import { freeLength, type Rail, railSchema, type Yard } from '../../shared/model/yard.ts';
import { matching } from '../grid/suggestions.ts';
import { type Column, withValue } from '../grid/table.ts';
import { inLengthUnit, optional, readName, readQuantity, showLength } from '../grid/values.ts';
import { words as grid } from '../grid/words.ts';
import { words } from './words.ts';

export type Station = Yard['blocks'][number];

const lengthColumn = (key: 'lengthM' | 'occupiedM', header: string): Column<Rail> => ({
  header: inLengthUnit(header),
  width: 8.5,
  look: 'number',
  show: (rail) => showLength(rail[key]),
  write: (rail, text) =>
    withValue(
      rail,
      key,
      optional(text, () => readQuantity(text, RAIL_LENGTH, railSchema.shape[key])),
    ),
});

const readClosed = (text: string): boolean =>
  (closedOrNot(text) ?? refuse(cellMessages.notA(text, 'yesNo'))) === 'yes';

export const railColumns = (): Column<Rail>[] => [
  {
    header: words.rail,
    width: 9,
    show: ({ name }) => name,
    write: (rail, text) => ({ ...rail, name: readName(text) }),
  },
  lengthColumn('lengthM', words.usefulLength),
  {
    ...lengthColumn('occupiedM', words.occupied),
    warn: (rail) => (freeLength(rail) === 0 ? words.full(rail.name) : undefined),
  },
  {
    header: words.closed,
    width: 5,
    look: 'flag',
    show: ({ closed }) => (closed ? grid.yes : ''),
    write: (rail, text) => withValue(rail, 'closed', optional(text, readClosed) || undefined),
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
