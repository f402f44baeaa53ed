/**
 * Judges changes without decoding the whole day. A day is decoded in stretches; a change begins at the checkpoint
 * before it, and ends early if it goes badly or comes back to the course of the day that it changes.
 */
import type { Checkpoint, Decoder } from '../decoder/decoder.ts';
import type { Encoding } from '../decoder/encoding.ts';
import { type Figures, lesserWorkOf, shuntingOf, type Troubles } from '../decoder/outcome.ts';
import { NEVER } from '../problem/clock.ts';
import type { Change } from './neighbourhood.ts';

interface Stretch {
  /** Of the day up to its end, with the cars that are parked then. */
  energy: number;
  fingerprint: number;
  troubles: Troubles;
  /** At its end. Made when a change first needs it. */
  checkpoint?: Checkpoint;
}

export interface Solution {
  encoding: Encoding;
  stretches: Stretch[];
  energy: number;
}

/** The cost as one number, in re-humped cars. */
const energyOf = (figures: Figures): number =>
  20_000 * figures.short +
  5000 * figures.pinsIgnored +
  300 * figures.missed +
  60 * figures.astray +
  shuntingOf(figures) +
  0.1 * lesserWorkOf(figures);

export class Solutions {
  private readonly decoder: Decoder;
  /** When each stretch ends. */
  private readonly ends: number[];

  constructor(decoder: Decoder, ends: number[]) {
    this.decoder = decoder;
    this.ends = ends;
  }

  of(encoding: Encoding): Solution {
    this.decoder.begin(encoding);
    const stretches = this.ends.map((end) => this.stretch(end));
    return { encoding, stretches, energy: stretches[stretches.length - 1].energy };
  }

  /** Nothing if the change is behind by more than `slack` once it has had its effect. */
  changed(solution: Solution, { encoding, from, until }: Change, slack: number): Solution | undefined {
    const { ends } = this;
    const old = solution.stretches;
    const kept = Math.min(ends.findLastIndex((end) => end <= from) + 1, ends.length - 1);
    this.decoder.begin(encoding, this.checkpointOf(solution, kept - 1));
    const stretches = old.slice(0, kept);
    for (let index = kept; index < ends.length; index++) {
      const stretch = this.stretch(ends[index]);
      stretches.push(stretch);
      const loss = stretch.energy - old[index].energy;
      if (loss > slack * (ends[index] > until ? 1 : 4) && ends[index] !== NEVER) return undefined;
      if (ends[index] <= until || stretch.fingerprint !== old[index].fingerprint) continue;
      for (const later of old.slice(index + 1)) {
        stretches.push({
          energy: later.energy + loss,
          fingerprint: later.fingerprint,
          troubles: later.troubles,
        });
      }
      break;
    }
    return { encoding, stretches, energy: stretches[stretches.length - 1].energy };
  }

  private stretch(end: number): Stretch {
    const { decoder } = this;
    const troubles = decoder.advance(end);
    const parked = end === NEVER ? 0 : decoder.parked;
    return { energy: energyOf(decoder.figures) + parked, fingerprint: decoder.fingerprint, troubles };
  }

  private checkpointOf({ encoding, stretches }: Solution, index: number): Checkpoint | undefined {
    if (index < 0 || stretches[index].checkpoint) return stretches[index]?.checkpoint;
    const saved = stretches.findLast(({ checkpoint }, at) => at < index && checkpoint);
    this.decoder.begin(encoding, saved?.checkpoint);
    this.decoder.advance(this.ends[index]);
    return (stretches[index].checkpoint = this.decoder.checkpoint());
  }
}
