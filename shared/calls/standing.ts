/** Calls on where the wagons stand. */
import { z } from 'zod';
import { nameSchema } from '../model/car.ts';
import type { Place } from '../model/move.ts';
import type { CarNumber } from '../model/plan.ts';
import type { Difference, LoggedMove, Stay, YardNow } from '../model/yard-now.ts';
import { MAX_RAILS, railCarsSchema } from '../model/yard.ts';
import { call, id, object, type Undoable } from './call.ts';

/**
 * These rails hold exactly these wagons. Entering, moving, reordering and removing are all said this way.
 * Of a wagon that is in the yard already, what is not given stays as it is, and its cautions are added to.
 * An empty list or remark removes them. With `replaceCautions`, whatever is given takes their place.
 */
const correction = object({
  yardId: id,
  rails: z.array(railCarsSchema).min(1).max(MAX_RAILS),
  replaceCautions: z.boolean().optional(),
});

export const standingCalls = {
  'standing.get': call(object({ yardId: id })).gives<YardNow>(),
  'standing.destinations': call(object({ yardId: id })).gives<YardNow['destinations']>(),
  /** Stores nothing. `version` is the standing that the differences are from. */
  'standing.compare': call(correction).gives<{ version: number; differences: Difference[] }>(),
  /** Refused if the standing is no longer at `version`. */
  'standing.correct': call(correction.extend({ version: z.int().nonnegative() })).gives<Undoable>(),
  /** For each wagon number, where that wagon stands or is expected, if anywhere. */
  'cars.locate': call(object({ yardId: id, ids: z.array(nameSchema) })).gives<(Place | null)[]>(),
  /** For each wagon that has left its arrival, since when it is in the yard and on its rail. */
  'cars.stays': call(object({ yardId: id })).gives<Record<CarNumber, Stay>>(),
  /** Gives a wagon that is in the yard or expected a destination, whatever its list says. */
  'cars.destine': call(object({ yardId: id, car: id, destination: nameSchema })).gives<Undoable>(),
  /** How a car came to where it is, oldest first. */
  'cars.moves': call(object({ car: id })).gives<LoggedMove[]>(),
};
