/** The reports of customers. */
import { formatCarId } from '../../../shared/model/car.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Text } from '../../../shared/model/text.ts';
import { sidingAt, sidingsFor } from '../../../shared/rules/sidings.ts';
import type { Recorders } from '../plans/recorder.ts';

const notOnSiding = (id: string): Text => ({
  en: `Wagon ${id} is not on a customer's siding.`,
  de: `Wagen ${id} steht in keinem Anschluss.`,
});

const boundForSameCustomer = (id: string, customer: string): Text => ({
  en: `Wagon ${id} is at ${customer} already. Give it another destination.`,
  de: `Wagen ${id} steht schon bei ${customer}. Geben Sie ihm ein anderes Ziel.`,
});

const releasedBy = (id: string, customer: string, destination?: string): Text => ({
  en: `${customer} has released wagon ${id}${destination ? ` for ${destination}` : ''}.`,
  de: `${customer} hat Wagen ${id}${destination ? ` nach ${destination}` : ''} freigegeben.`,
});

const keptBy = (id: string, customer: string): Text => ({
  en: `Wagon ${id} stays at ${customer}.`,
  de: `Wagen ${id} bleibt bei ${customer}.`,
});

const beingWorked = (id: string, isWorked: boolean): Text =>
  isWorked
    ? {
        en: `Wagon ${id} is being worked, and must not be moved.`,
        de: `Wagen ${id} ist in Arbeit und darf nicht bewegt werden.`,
      }
    : { en: `Wagon ${id} may be moved again.`, de: `Wagen ${id} darf wieder bewegt werden.` };

export const CUSTOMER_RECORDERS = {
  released({ car: number, destination: next, released }, recorder) {
    const { yard, clock } = recorder.state;
    const car = recorder.car(number);
    const id = formatCarId(car.id);
    const siding = sidingAt(car.place, yard);
    if (!siding?.customer) throw new Refusal('conflict', notOnSiding(id));
    const destination = next ?? car.destination;
    if (released && sidingsFor(yard)({ ...car, destination }).includes(siding))
      throw new Refusal('input', boundForSameCustomer(id, siding.customer));
    recorder.mark(number, 'released', released);
    recorder.mark(number, 'releasedAt', released ? (recorder.at ?? clock.wall) : undefined);
    if (!released) return keptBy(id, siding.customer);
    if (next) recorder.mark(number, 'destination', next);
    if (car.doNotMove) recorder.mark(number, 'doNotMove', false);
    return releasedBy(id, siding.customer, destination);
  },

  'being-worked'({ car: number, doNotMove }, recorder) {
    const { id, place } = recorder.car(number);
    if (doNotMove && !sidingAt(place, recorder.state.yard))
      throw new Refusal('conflict', notOnSiding(formatCarId(id)));
    recorder.mark(number, 'doNotMove', doNotMove);
    return beingWorked(formatCarId(id), doNotMove);
  },
} satisfies Partial<Recorders>;
