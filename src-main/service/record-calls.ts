import type { BoardRow, TrainRecord } from '../../shared/model/records.ts';
import { checkYard } from '../../shared/planner/intake.ts';
import { getBoard } from '../store/board.ts';
import { findCars } from '../store/cars.ts';
import type { Database } from '../store/database.ts';
import { shiftClaims } from '../store/shift/claims.ts';
import { withClosuresFollowing } from '../store/standing/rails.ts';
import { addTrain, deleteTrain, getTrain, saveTrain } from '../store/trains.ts';
import { addYard, deleteYard, getYard, listYards, saveYard } from '../store/yards.ts';
import { isUnsorted } from '../store/standing/unsorted.ts';
import { checkedTrain, checkVersion } from './checks.ts';
import type { Handlers } from './context.ts';
import { changeOf, TRAIN, undoably, YARD } from './history.ts';
import { judge } from './compat/revisions.ts';

/** Gives a function that marks the trains of a yard which its released plan has yet to sort. */
function shiftMarker(db: Database, yardId: number): <Row extends TrainRecord | BoardRow>(train: Row) => Row {
  const { trainIds } = shiftClaims(db, yardId);
  const isFlat = getYard(db, yardId).yard.kind === 'flat';
  return (train) => {
    if (train.state !== 'done') return trainIds.includes(train.id) ? { ...train, inShift: true } : train;
    return isFlat && isUnsorted(db, train.id)
      ? { ...train, state: 'expected', inShift: true, unsorted: true }
      : train;
  };
}

function judgedTrain(db: Database, id: number): TrainRecord {
  const record = getTrain(db, id);
  return shiftMarker(db, record.yardId)({ ...record, revisions: record.revisions.map(judge(db)) });
}

function judgedBoard(db: Database, yardId: number, day?: string): BoardRow[] {
  const judged = judge(db);
  return getBoard(db, getYard(db, yardId).id, day)
    .map((row) => (row.revision ? { ...row, revision: judged(row.revision) } : row))
    .map(shiftMarker(db, yardId));
}

export const recordCalls = {
  'yards.list': (_, { storage }) => storage.read(listYards),
  'yards.add': ({ yard }, context) =>
    undoably(context, (db) => {
      checkYard(yard);
      const id = addYard(db, yard);
      return [getYard(db, id), [changeOf(db, YARD, id)]];
    }),
  'yards.save': ({ id, version, yard: edited }, context) =>
    undoably(context, (db) => {
      const before = getYard(db, id);
      checkVersion(before.version, version, before.yard.name);
      const yard = withClosuresFollowing(before.yard.rails, edited);
      checkYard(yard);
      saveYard(db, id, yard);
      return [getYard(db, id), [changeOf(db, YARD, id, before.yard)]];
    }),
  'yards.delete': ({ id, version }, context) =>
    undoably(context, (db) => {
      const before = getYard(db, id);
      checkVersion(before.version, version, before.yard.name);
      deleteYard(db, id);
      return [{}, [changeOf(db, YARD, id, before.yard)]];
    }),

  'trains.get': ({ id }, { storage }) => storage.read((db) => judgedTrain(db, id)),
  'trains.add': ({ yardId, trains }, context) =>
    undoably(context, (db) => {
      const yard = getYard(db, yardId);
      const ids = trains.map((train) => addTrain(db, yard.id, checkedTrain(train)));
      return [{ ids }, ids.map((id) => changeOf(db, TRAIN, id))];
    }),
  'trains.save': ({ id, version, train }, context) =>
    undoably(context, (db) => {
      const before = getTrain(db, id);
      checkVersion(before.version, version, before.train.name);
      saveTrain(db, id, checkedTrain(train));
      return [judgedTrain(db, id), [changeOf(db, TRAIN, id, before.train)]];
    }),
  'trains.delete': ({ id, version }, context) =>
    undoably(context, (db) => {
      const before = getTrain(db, id);
      checkVersion(before.version, version, before.train.name);
      deleteTrain(db, id);
      return [{}, [changeOf(db, TRAIN, id, before.train)]];
    }),

  'board.get': ({ yardId, day }, { storage }) => storage.read((db) => judgedBoard(db, yardId, day)),
  'cars.find': ({ ending }, { storage }) => storage.read((db) => findCars(db, ending)),

  'history.undo': ({ undo }, context) =>
    undoably(context, (db) => [{}, context.history.get(undo).map((change) => change(db))]),
} satisfies Partial<Handlers>;
