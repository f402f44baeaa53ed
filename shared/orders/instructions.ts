/** What the crew of a single train is told. */
import { formatCarId } from '../model/car.ts';
import { type CarNumber, carOf, type Plan } from '../model/plan.ts';
import type { Incident } from '../model/records.ts';
import type { Text } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';
import type { Context } from './moves.ts';

export const RULES_NOTICE: Text = {
  en: 'Shuntplan helps to keep rules. It does not replace the rules of your yard, which always come first.',
  de: 'Shuntplan hilft, Regeln einzuhalten. Es ersetzt nicht die örtlichen Vorschriften; diese gehen immer vor.',
};

const idOf = (plan: Plan, car: CarNumber): string => formatCarId(carOf(plan, car).id);

export const contextOfPlan = (plan: Plan, yard?: Yard): Context => ({
  carOf: (car) => carOf(plan, car),
  collectFrom: plan.collectFrom,
  yard,
  arrivalsInRow: !plan.start,
  leavesOthers: (move) => plan.others?.some(({ rail }) => rail === move.rail) ?? false,
});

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

export function startsAtEnd(humpEnd: Plan['humpEnd'], id: string, train?: string): Text {
  const end = LIST_ENDS[humpEnd];
  return {
    en: `Starts from ${end.en}: ${id}${train ? ` of train ${train}` : ''} comes first.`,
    de: `Beginnt am ${end.de}: ${id}${train ? ` aus Zug ${train}` : ''} kommt zuerst.`,
  };
}

/** Which end of the train, and which car, the crew begins with. */
export function startsFrom(plan: Plan): Text {
  if (plan.start) return resumesFrom(plan, plan.start.hump[0]);
  if (plan.cars.length === 0) return { en: 'The train has no wagons.', de: 'Der Zug hat keine Wagen.' };
  return startsAtEnd(plan.humpEnd, idOf(plan, 1), carOf(plan, 1).train);
}
