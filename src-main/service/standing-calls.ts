import { Refusal } from '../../shared/model/refusal.ts';
import { destinationsOf } from '../store/standing/destinations.ts';
import { getYardNow, movesOfCar } from '../store/standing/now.ts';
import { versionOf } from '../store/standing/places.ts';
import { staysIn } from '../store/standing/stays.ts';
import { getYard } from '../store/yards.ts';
import type { Handlers } from './context.ts';
import { correct, destine, differencesOf, locate } from './corrections.ts';
import { undoably } from './history.ts';
import * as say from './wording.ts';

export const standingCalls = {
  'standing.get': ({ yardId }, { storage }) => storage.read((db) => getYardNow(db, yardId)),
  'standing.destinations': ({ yardId }, { storage }) =>
    storage.read((db) => destinationsOf(db, yardId, getYard(db, yardId).yard)),
  'standing.compare': ({ yardId, rails, replaceCautions }, { storage }) =>
    storage.read((db) => ({
      differences: differencesOf(db, yardId, rails, replaceCautions),
      version: versionOf(db, yardId),
    })),
  'standing.correct': ({ yardId, rails, version, replaceCautions }, context) =>
    undoably(context, (db) => {
      if (versionOf(db, getYard(db, yardId).id) !== version)
        throw new Refusal('conflict', say.standingChanged);
      return [{}, [correct(db, yardId, rails, replaceCautions)]];
    }),
  'cars.locate': ({ yardId, ids }, { storage }) => storage.read((db) => locate(db, yardId, ids)),
  'cars.stays': ({ yardId }, { storage }) => storage.read((db) => staysIn(db, getYard(db, yardId).id)),
  'cars.destine': ({ yardId, car, destination }, context) =>
    undoably(context, (db) => [{}, [destine(db, yardId, car, destination)]]),
  'cars.moves': ({ car }, { storage }) => storage.read((db) => movesOfCar(db, car)),
} satisfies Partial<Handlers>;
