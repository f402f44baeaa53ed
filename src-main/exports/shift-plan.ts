/** The plan for a whole yard as a file. Its wagons go by their own numbers, since nobody outside knows the stored ones. */
import type { CarNumber } from '../../shared/model/plan.ts';
import type { Shift } from '../../shared/model/shift.ts';
import { stepsOf } from '../../shared/shift/work.ts';
import { carFields, type Rows, rowsOf } from './tables.ts';

const HEADERS = {
  revision: 'revision',
  work: 'work',
  train: 'train',
  at: 'at',
  step: 'step',
  done: 'done',
  do: 'do',
  rail: 'rail',
  handling: 'handling',
  id: 'wagon',
  destination: 'destination',
  lengthM: 'length_m',
  grossT: 'gross_t',
  restrictions: 'restrictions',
  dangerLabels: 'danger_labels',
  unNumbers: 'un_numbers',
  remark: 'remark',
  departure: 'departure',
  outbound: 'outbound_position',
  note: 'note',
};

export function shiftPlanJson({ yard, now, plan, departures }: Shift): unknown {
  const { revision, madeAt, releasedAt, figures, work = [], notes = [] } = plan ?? {};
  const idsOf = (cars: CarNumber[]): string[] => cars.map((car) => now.cars[car].id);
  const moved = [...new Set(stepsOf(work).flatMap(({ cars }) => cars))];
  return {
    yard: yard.name,
    revision,
    madeAt,
    releasedAt,
    figures,
    cars: moved.map((car) => now.cars[car]),
    work: work.map(({ kind, train, at, steps }) => ({
      kind,
      train,
      at,
      steps: steps.map((step) => ({ ...step, cars: idsOf(step.cars) })),
    })),
    departures: departures.map(({ name, departure, state, cars, missing }) => ({
      name,
      departure,
      state,
      cars: idsOf(cars),
      missing: missing.map((miss) => ({ ...miss, car: now.cars[miss.car].id })),
    })),
    notes: notes.map(({ text }) => text.en),
  };
}

/** A row for each wagon of each step, and for each note. */
export function shiftPlanRows({ now, plan, departures }: Shift): Rows {
  const { revision, work = [], notes = [] } = plan ?? {};
  const places = new Map(
    departures.flatMap(({ name, state, cars }) =>
      state === 'cancelled' ? [] : cars.map((car, index) => [car, { departure: name, outbound: index + 1 }]),
    ),
  );
  const steps = work.flatMap(({ kind, train, at, steps }) =>
    steps.flatMap(({ number, cars, ...step }) =>
      cars.map((car) => ({
        ...carFields(now.cars[car]),
        ...places.get(car),
        revision,
        work: kind,
        train,
        at,
        step: number,
        done: step.done,
        do: step.do,
        rail: step.do === 'hump' ? undefined : step.rail,
        handling: step.do === 'cut' ? step.handling : undefined,
      })),
    ),
  );
  return rowsOf<keyof typeof HEADERS>(HEADERS, [
    ...steps,
    ...notes.map(({ text }) => ({ revision, note: text.en })),
  ]);
}
