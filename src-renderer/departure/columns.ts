/** The timetable's columns for a train's brakes and its message. */
import { ENGINE_MASS } from '../../shared/cells/departure.ts';
import { type TimetableEntry, timetableEntrySchema } from '../../shared/model/departure.ts';
import { choiceColumn, countColumn, quantityColumn } from '../grid/columns.ts';
import { type Column, withValue } from '../grid/table.ts';
import { optional } from '../grid/values.ts';
import { readCode } from './codes.ts';
import { words } from './words.ts';

const { shape } = timetableEntrySchema;

const codeColumn = (
  key: 'destinationCode' | 'recipientCode',
  kind: 'location' | 'company',
): Column<TimetableEntry> => ({
  header: words[key],
  width: 8.5,
  show: (entry) => entry[key] ?? '',
  write: (entry, text) =>
    withValue(
      entry,
      key,
      optional(text, () => readCode(text, kind)),
    ),
});

export const leavingColumns = (): Column<TimetableEntry>[] => [
  countColumn('engineAxles', words.engineAxles, shape.engineAxles),
  quantityColumn('engineBrakedT', words.engineBrakedT, ENGINE_MASS, shape.engineBrakedT),
  countColumn('minBrakePercent', words.minBrakePercent, shape.minBrakePercent),
  {
    ...choiceColumn('brake', words.brake, { P: 'P', G: 'G' }),
    aside: ({ brake }) => (brake ? undefined : 'P'),
  },
  codeColumn('destinationCode', 'location'),
  codeColumn('recipientCode', 'company'),
];
