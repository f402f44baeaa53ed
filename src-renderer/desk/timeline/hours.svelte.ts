import { later, type Time, toMinutes } from '../../../shared/model/time.ts';
import { present } from '../../app/present.ts';
import { type Timeline, timelineFrom } from '../../board/timeline.ts';
import type { View } from '../view.svelte.ts';

const PIXELS_AN_HOUR = 50;
/** One press shows so many minutes further on. */
const PAGE_MINUTES = 4 * 60;
/** The present is in sight while the next work is no further from it than this. */
const NEAR_MINUTES = 3 * 60;

/** The hours that the timeline shows. They follow the step that is looked at, until the dispatcher turns the page. */
export class Hours {
  readonly #view: View;
  readonly #timeZone = $derived.by(() => this.#view.shift.yard.timeZone);

  readonly #followed = $derived.by(() => {
    const now = present();
    const { open, at } = this.#view;
    const next = (open.at(0) ?? this.#view.entries.at(-1))?.work.at ?? now;
    const isNear = Math.abs(toMinutes(next) - toMinutes(now)) <= NEAR_MINUTES;
    const first = later(isNear && now < next ? now : next, -15);
    const looked = (open.at(at) ?? open.at(-1))?.work.at ?? first;
    const pages = Math.max(0, Math.floor((toMinutes(looked) - toMinutes(first)) / PAGE_MINUTES));
    return `${later(first, pages * PAGE_MINUTES).slice(0, -2)}00`;
  });
  from: Time = $derived(this.#followed);

  constructor(view: View) {
    this.#view = view;
  }

  page(by: 1 | -1): void {
    this.from = later(this.from, by * PAGE_MINUTES);
  }

  axisFor(pixels: number): Timeline {
    return timelineFrom(this.from, Math.max(6, Math.floor(pixels / PIXELS_AN_HOUR)), {
      timeZone: this.#timeZone,
    });
  }
}
