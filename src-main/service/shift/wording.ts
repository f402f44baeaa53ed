import type { Text } from '../../../shared/model/text.ts';
import type { Time } from '../../../shared/model/time.ts';
import { when } from '../../../shared/orders/times.ts';

export const notYetHappened = (time: Time, present: Time): Text => ({
  en: `${when(time, present).en} is yet to come. Enter the time at which it happened.`,
  de: `${when(time, present).de} liegt in der Zukunft. Geben Sie die Zeit ein, zu der es geschehen ist.`,
});

export const whatBecameOf = (train: string): Text => ({
  en: `${train} should have left long ago. If it did, tick its steps before you plan again.`,
  de: `${train} hätte längst abfahren sollen. Falls er gefahren ist, haken Sie seine Schritte ab, bevor Sie neu planen.`,
});
