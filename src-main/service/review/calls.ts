import { dateOf } from '../../../shared/model/calendar.ts';
import { dayOf } from '../../../shared/review/day.ts';
import { figuresListing } from '../../../shared/review/headlines.ts';
import { listingOf } from '../../../shared/review/listings.ts';
import type { Past } from '../../../shared/review/past.ts';
import { reviewOf } from '../../../shared/review/review.ts';
import { safeFileName } from '../../exports/file-name.ts';
import { nowIn } from '../../store/clock.ts';
import type { Context, Handlers } from '../context.ts';
import { addWeek } from './example.ts';
import type { Outcome } from '../../../shared/model/study.ts';
import { readPast } from './period.ts';

const USUAL_DEADLINE_MS = 120_000;

const usualOf = async (past: Past, { workers }: Context): Promise<Outcome | undefined> =>
  past.yard.kind === 'flat' || past.cars.length === 0
    ? undefined
    : workers.run('usualOutcome', [dayOf(past)], { deadlineMs: USUAL_DEADLINE_MS });

const stemOf = ({ yard, period }: Past, title: string): string =>
  `${yard.name} ${title} ${dateOf(period.from)}`;

export const reviewCalls = {
  'examples.addWeek': (_, context) => addWeek(context),

  'review.get': async (period, context) => reviewOf(await readPast(period, context)),
  'review.usual': async (period, context) => usualOf(await readPast(period, context), context),

  async 'review.list'({ figure, language, most, ...period }, context) {
    const { rows, ...listing } = listingOf(await readPast(period, context), figure, language);
    return { ...listing, rows: rows.slice(0, most), total: rows.length };
  },

  async 'review.export'({ figure, language, format, ...period }, context) {
    const past = await readPast(period, context);
    const listing = figure
      ? listingOf(past, figure, language)
      : figuresListing(reviewOf(past), await usualOf(past, context), language);
    return context.workers.queue('exportListing', [stemOf(past, listing.title), listing, format]);
  },

  async 'review.paper'({ yardId, from, until, ...options }, context) {
    const past = await readPast({ yardId, from, until }, context);
    const printedAt = await context.storage.read((db) => nowIn(db, yardId));
    return context.workers.queue('reviewPaper', [
      `${safeFileName(`${past.yard.name} ${dateOf(from)}`)}.pdf`,
      { yard: past.yard.name, review: reviewOf(past), usual: await usualOf(past, context) },
      { ...options, printedAt },
    ]);
  },
} satisfies Partial<Handlers>;
