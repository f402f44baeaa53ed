import { Ban, CircleHelp, Factory, Info, Pin, TrainFront, TriangleAlert } from '@lucide/svelte';
import type { Shift } from '../../shared/model/shift.ts';
import { cautionsOfRail } from '../../shared/orders/rails.ts';
import { SLACK_M } from '../../shared/rules/rails.ts';
import { desk } from '../app/desk.svelte.ts';
import { say, sayLength } from '../app/language.ts';
import type { RailNote } from '../drawing/Fan.svelte';
import type { PlacedRail } from '../drawing/picture.ts';
import type { TrainOnRail } from './scene.ts';
import { words } from './words.ts';

/** A rail's free metres, and its cautions under the mark of the gravest. */
export function noteOn({ rail, filledM }: PlacedRail, shift: Shift, trains: TrainOnRail[]): RailNote {
  const train = trains.find((one) => one.rail === rail.name)?.train;
  const freeM = (rail.lengthM ?? Infinity) - filledM;
  const over = freeM < -SLACK_M;
  const cautions = cautionsOfRail(rail, shift, desk.settings.lengthUnit).map(say);
  const text = [...(over ? [words.overfull] : []), ...(train ? [words.train(train)] : []), ...cautions].join(
    ' · ',
  );
  const unchecked = shift.now.unchecked.some((doubt) => doubt.rail === rail.name);
  const marks = [
    [over, TriangleAlert, 'bad'],
    [rail.closed, Ban, 'bad'],
    [unchecked, CircleHelp, 'warn'],
    [rail.destinations?.length || rail.purpose === 'free', Pin, 'info'],
    [train, TrainFront, 'info'],
    [rail.customer, Factory, 'plain'],
    [text, Info, 'plain'],
  ] as const;
  const [, icon, tone] = marks.find(([applies]) => applies) ?? [];
  const figure = rail.lengthM
    ? words[over ? 'over' : 'free'](sayLength(Math.abs(freeM), 0))
    : words.used(sayLength(filledM, 0));
  return { figure, mark: icon && tone && { icon, tone, text } };
}
