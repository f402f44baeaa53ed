/** What a crew is told. Screen, paper and command line all take their words from here. */
import { type Car, formatCarId, type Restriction } from '../model/car.ts';
import { type CarNumber, carOf, type Plan, type PlannedCar } from '../model/plan.ts';
import type { Incident } from '../model/records.ts';
import type { Task } from '../model/task.ts';
import { counted, type Language, type Text } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';

export const RULES_NOTICE: Text = {
  en: 'Shuntplan helps to keep rules. It does not replace the rules of your yard, which always come first.',
  de: 'Shuntplan hilft, Regeln einzuhalten. Es ersetzt nicht die örtlichen Vorschriften; diese gehen immer vor.',
};

const idOf = (plan: Plan, car: CarNumber): string => formatCarId(carOf(plan, car).id);

const wagons = (count: number): Text => ({ en: counted(count, 'wagon', 'wagons'), de: `${count} Wagen` });

const HANDLING: Record<NonNullable<Task['handling']>, Text> = {
  'around-hump': { en: 'by engine, around the hump', de: 'mit Lok, am Ablaufberg vorbei' },
  'set-down': { en: 'set down by engine', de: 'mit Lok absetzen' },
};

/** How an engine moves a cut that must not roll free. */
export const handlingOf = (task: Task): Text | undefined => task.handling && HANDLING[task.handling];

/** Where arrivals are sorted as one job: the one whose last cars this cut takes, if another follows. */
export function arrivalEndedBy(plan: Plan, task: Task): string | undefined {
  const last = task.cars[task.cars.length - 1];
  const { train } = carOf(plan, last);
  if (plan.start || task.clearsHump || train === plan.cars.at(last)?.train) return undefined;
  const firstPass = plan.steps.slice(0, task.number).every((step) => step.do === 'cut');
  return firstPass ? train : undefined;
}

function cutInstruction(plan: Plan, task: Task): Text {
  const last = idOf(plan, task.cars[task.cars.length - 1]);
  const count = wagons(task.cars.length);
  const handling = handlingOf(task);
  const move = {
    en: `${count.en} to rail ${task.rail}${handling ? `, ${handling.en}` : ''}`,
    de: `${count.de} nach Gleis ${task.rail}${handling ? `, ${handling.de}` : ''}`,
  };
  const arrival = arrivalEndedBy(plan, task);
  if (arrival)
    return {
      en: `The rest of train ${arrival}, up to ${last}: ${move.en}`,
      de: `Der Rest von Zug ${arrival} bis ${last}: ${move.de}`,
    };
  return task.clearsHump
    ? { en: `All that is left, up to ${last}: ${move.en}`, de: `Der Rest bis ${last}: ${move.de}` }
    : { en: `Uncouple behind ${last}: ${move.en}`, de: `Hinter ${last} entkuppeln: ${move.de}` };
}

/** The way back for the row of pulls that ends at step `at`. The cuts that follow it hold all its cars. */
function wayBack(plan: Plan, at: number): Text {
  for (const step of plan.steps.slice(at + 1)) {
    if (step.do !== 'cut') break;
    if (step.cars.some((car) => carOf(plan, car).restrictions?.includes('no-hump')))
      return { en: 'back around the hump, not over it', de: 'am Ablaufberg vorbei zurück, nicht darüber' };
  }
  return { en: 'back to the hump', de: 'zurück zum Ablaufberg' };
}

/** The engine gathers a whole row of pulls before anything goes over the hump again. */
function afterPull(plan: Plan, task: Task): Text {
  const at = plan.steps.flatMap((step, index) => (step.do === 'pull' ? [index] : []))[task.number - 1];
  if (plan.steps[at + 1]?.do === 'pull')
    return { en: 'then on to the next rail', de: 'dann weiter zum nächsten Gleis' };
  const back = wayBack(plan, at);
  return plan.steps[at - 1]?.do === 'pull'
    ? { en: `then take all ${back.en}`, de: `dann mit allen ${back.de}` }
    : { en: `then ${back.en}`, de: `dann ${back.de}` };
}

function pullInstruction(plan: Plan, task: Task): Text {
  const nearest = idOf(plan, task.cars[task.cars.length - 1]);
  const count = wagons(task.cars.length);
  const then = afterPull(plan, task);
  return {
    en: `Pull rail ${task.rail}: ${count.en}, coupling onto ${nearest}, ${then.en}`,
    de: `Gleis ${task.rail} abziehen: ${count.de}, an ${nearest} kuppeln, ${then.de}`,
  };
}

const ENDS: Record<Plan['collectFrom'], Text> = {
  'far-end': { en: 'from the far end', de: 'von der Ausfahrseite' },
  'hump-end': { en: 'from the hump end', de: 'von der Bergseite' },
};

function coupleInstruction(plan: Plan, task: Task): Text {
  const nearest = idOf(plan, task.cars[plan.collectFrom === 'far-end' ? 0 : task.cars.length - 1]);
  const count = wagons(task.cars.length);
  const end = ENDS[plan.collectFrom];
  return {
    en: `Couple rail ${task.rail} ${end.en}, onto ${nearest}: ${count.en}`,
    de: `Gleis ${task.rail} ${end.de} kuppeln, an ${nearest}: ${count.de}`,
  };
}

const INSTRUCTIONS = { cut: cutInstruction, pull: pullInstruction, couple: coupleInstruction };

/** A task in one line: "Uncouple behind 31 80 5377 001-8: 3 wagons to rail 12". */
export const instructionFor = (plan: Plan, task: Task): Text => INSTRUCTIONS[task.do](plan, task);

/** Where the engine fetches from a rail that also holds cars of no plan: which cars are its own. */
export function amongOtherCars(plan: Plan, yard: Yard | undefined, task: Task): Text | undefined {
  if (task.do === 'cut' || !yard?.rails.find(({ name }) => name === task.rail)?.occupiedM) return undefined;
  const ends = [...new Set([task.cars[0], task.cars[task.cars.length - 1]])].map((car) => idOf(plan, car));
  return {
    en: `Other wagons stand on rail ${task.rail}: take only ${ends.join(' to ')}`,
    de: `Auf Gleis ${task.rail} stehen andere Wagen: nur ${ends.join(' bis ')} mitnehmen`,
  };
}

const RESTRICTION_CAUTIONS: Record<Restriction, Text> = {
  'no-hump': { en: 'Not over the hump', de: 'Nicht über den Ablaufberg' },
  'set-down': { en: 'Must not roll free', de: 'Nicht abstoßen oder ablaufen lassen' },
  care: { en: 'Shunt with care', de: 'Vorsichtig rangieren' },
  'special-care': { en: 'Shunt with special care', de: 'Besonders vorsichtig rangieren' },
  front: { en: 'Goes at the front', de: 'An die Zugspitze' },
  rear: { en: 'Goes at the rear', de: 'An den Zugschluss' },
};

function dangerOf({ dangerLabels = [], unNumbers = [] }: Car): Text | undefined {
  if (dangerLabels.length + unNumbers.length === 0) return undefined;
  const numbers = unNumbers.map((number) => `UN ${number.replace(/^UN\s*/i, '')}`);
  const details = (label: string): string =>
    [...dangerLabels.map((name) => `${label} ${name}`), ...numbers].join(', ');
  return { en: `Dangerous goods: ${details('label')}`, de: `Gefahrgut: ${details('Zettel')}` };
}

/** All that the crew must know about a car, the gravest first. */
export function cautionsOf(car: Car & Pick<PlannedCar, 'defective'>): Text[] {
  const { defective, restrictions = [], group } = car;
  const remark = car.remark?.replace(/\s+/g, ' ').trim();
  const cautions = [
    // Not "stays behind": a pull or a cut may still have to move it.
    defective && { en: 'Defective: not for the finished train', de: 'Schadwagen: nicht in den fertigen Zug' },
    dangerOf(car),
    ...restrictions.map((restriction) => RESTRICTION_CAUTIONS[restriction]),
    group && { en: `Group ${group} stays coupled`, de: `Gruppe ${group} bleibt gekuppelt` },
    remark && { en: remark, de: remark },
  ];
  return cautions.filter((caution) => typeof caution === 'object');
}

/** For cars that move together: each caution once, with the numbers of the cars that it is about. */
export function cautionsAmong(
  plan: Plan,
  cars: CarNumber[],
  language: Language,
): { text: string; ids: string }[] {
  const marks = cars.flatMap((car) =>
    cautionsOf(carOf(plan, car)).map((caution) => ({ car, text: caution[language] })),
  );
  return [...Map.groupBy(marks, ({ text }) => text)].map(([text, marked]) => ({
    text,
    ids: marked.map(({ car }) => idOf(plan, car)).join(', '),
  }));
}

export const RULE_NOT_KEPT: Text = { en: 'Rule not kept', de: 'Regel nicht eingehalten' };

/** Why the rest of a plan was planned anew. */
export function causeOf(incident: Incident): Text {
  switch (incident.kind) {
    case 'wrong-rail':
      return {
        en: `Planned anew because a cut ran onto rail ${incident.rail} by mistake.`,
        de: `Neu geplant, weil ein Ablauf irrtümlich in Gleis ${incident.rail} gelaufen ist.`,
      };
    case 'defective':
      return {
        en: 'Planned anew because a wagon is defective.',
        de: 'Neu geplant, weil ein Wagen schadhaft ist.',
      };
    case 'rail-closed':
      return {
        en: `Planned anew because rail ${incident.rail} was closed.`,
        de: `Neu geplant, weil Gleis ${incident.rail} gesperrt wurde.`,
      };
  }
}

function resumesFrom(plan: Plan, next: CarNumber | undefined): Text {
  return next
    ? {
        en: `Continues from where the wagons now stand: ${idOf(plan, next)} is next at the hump.`,
        de: `Weiter ab dem jetzigen Stand: ${idOf(plan, next)} steht als Nächster am Ablaufberg.`,
      }
    : {
        en: 'Continues from where the wagons now stand: no wagon is at the hump.',
        de: 'Weiter ab dem jetzigen Stand: Am Ablaufberg steht kein Wagen.',
      };
}

const LIST_ENDS: Record<Plan['humpEnd'], Text> = {
  front: { en: 'the front of the wagon list (locomotive end)', de: 'Anfang der Wagenliste (Lokseite)' },
  rear: { en: 'the rear of the wagon list (tail end)', de: 'Ende der Wagenliste (Zugschluss)' },
};

/** Which end of the train, and which car, the crew begins with. */
export function startsFrom(plan: Plan): Text {
  if (plan.start) return resumesFrom(plan, plan.start.hump[0]);
  if (plan.cars.length === 0) return { en: 'The train has no wagons.', de: 'Der Zug hat keine Wagen.' };
  const end = LIST_ENDS[plan.humpEnd];
  const { train } = carOf(plan, 1);
  return {
    en: `Starts from ${end.en}: ${idOf(plan, 1)}${train ? ` of train ${train}` : ''} comes first.`,
    de: `Beginnt am ${end.de}: ${idOf(plan, 1)}${train ? ` aus Zug ${train}` : ''} kommt zuerst.`,
  };
}
