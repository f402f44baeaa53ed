/** What sets a plan apart from another for the same job. */
import type { Note, Plan } from '../../shared/model/plan.ts';
import { tasksOf } from '../../shared/model/task.ts';

const broken = ({ notes }: Plan): number => notes.filter((note) => note.broken).length;

/** It takes more rails, and neither saves work nor keeps a further rule. */
export const gainsNothing = (plan: Plan, over: Plan): boolean =>
  plan.railsUsed >= over.railsUsed &&
  plan.cuts >= over.cuts &&
  plan.pulls >= over.pulls &&
  broken(plan) >= broken(over);

/** Every rule that is not kept, and the notes that not all of `plans` have. */
export const tellingNotes = (plan: Plan, plans: Plan[]): Note[] =>
  plan.notes.filter(
    ({ broken, text }) =>
      broken || plans.some(({ notes }) => !notes.some((note) => note.text.en === text.en)),
  );

/** How many cars are pulled, once or more. */
export const humpedAgain = (plan: Plan): number =>
  new Set(tasksOf(plan).flatMap((task) => (task.do === 'pull' ? task.cars : []))).size;
