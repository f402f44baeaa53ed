import type { ClosedSpan } from '../../../shared/model/closure.ts';
import type { Work } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { Hold, Time } from '../../../shared/model/time.ts';
import { nameOfWork } from '../../../shared/orders/shift.ts';
import { closedFor, when } from '../../../shared/orders/times.ts';

export const notYetHappened = (time: Time, present: Time): Text => ({
  en: `${when(time, present).en} is yet to come. Enter the time at which it happened.`,
  de: `${when(time, present).de} liegt in der Zukunft. Geben Sie die Zeit ein, zu der es geschehen ist.`,
});

export const whatBecameOf = (train: string): Text => ({
  en: `${train} should have left long ago. If it did, tick its steps before you plan again.`,
  de: `${train} hätte längst abfahren sollen. Falls er gefahren ist, haken Sie seine Schritte ab, bevor Sie neu planen.`,
});

export const beyondRelease = (step: number): Text => ({
  en: `Step ${step} comes after the time up to which the plan is released. Release more first.`,
  de: `Schritt ${step} liegt nach der Zeit, bis zu der der Plan freigegeben ist. Geben Sie zuerst mehr frei.`,
});

export function closed(rail: string | undefined, { from, until }: Hold, present: Time, recurs = false): Text {
  const { en, de } = closedFor(rail, when(from, present), when(until, present));
  return recurs ? { en: `${en} This recurs.`, de: `${de} Das wiederholt sich.` } : { en, de };
}

export function inClosure(work: Work, span: ClosedSpan, present: Time): Text {
  const [name, why] = [nameOfWork(work), closed(span.closure.rail, span, present)];
  return {
    en: `${why.en} “${name.en}” falls into that time.`,
    de: `${why.de} „${name.de}“ fällt in diese Zeit.`,
  };
}

export const openAgain = (rail: string): Text => ({
  en: `Rail ${rail} is open again, so its wagons can be fetched.`,
  de: `Gleis ${rail} ist wieder frei, seine Wagen können geholt werden.`,
});

export const notClosed = (rail: string | undefined, from: Time, present: Time): Text => ({
  en: `${rail ? `Rail ${rail}` : 'The hump'} is not closed from ${when(from, present).en} after all.`,
  de: `${rail ? `Gleis ${rail}` : 'Der Ablaufberg'} wird doch nicht ab ${when(from, present).de} gesperrt.`,
});

export const noSuchClosure: Text = {
  en: 'There is no such closure. It may have been changed meanwhile.',
  de: 'Diese Sperrzeit gibt es nicht. Vielleicht wurde sie inzwischen geändert.',
};

export const arrivesAt = (train: string, time: Time, present: Time): Text => ({
  en: `${train} now arrives at ${when(time, present).en}.`,
  de: `${train} kommt nun um ${when(time, present).de} an.`,
});

export const cameIn = (train: string, time: Time, present: Time): Text => ({
  en: `${train} came in at ${when(time, present).en}.`,
  de: `${train} ist um ${when(time, present).de} angekommen.`,
});

export const leavesAt = (train: string, time: Time, present: Time): Text => ({
  en: `${train} now leaves at ${when(time, present).en}.`,
  de: `${train} fährt nun um ${when(time, present).de} ab.`,
});

export const comesIntoSight = (train: string): Text => ({
  en: `${train} was too far ahead when this plan was made, and wagons are waiting for it.`,
  de: `${train} lag bei dieser Planung noch zu weit voraus, und Wagen warten auf ihn.`,
});
