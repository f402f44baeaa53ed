/** A report as the desk and the change slip repeat it. */
import type { CarBrake } from '../../../../shared/model/brakes.ts';
import type { Place } from '../../../../shared/model/move.ts';
import type { Text } from '../../../../shared/model/text.ts';
import { where } from '../../../../shared/standing/wording.ts';

export const plannedAgain = (why?: Text): Text =>
  why
    ? {
        en: `Planned again, because the plan before no longer held. ${why.en}`,
        de: `Neu geplant, weil der vorige Plan nicht mehr galt. ${why.de}`,
      }
    : { en: 'Planned again.', de: 'Neu geplant.' };

export const plannedWith = (arrivals: string[]): Text => ({
  en: `Planned again after ${arrivals.length > 1 ? 'arrivals' : 'arrival'} ${arrivals.join(', ')} ${arrivals.length > 1 ? 'were' : 'was'} added.`,
  de: `Neu geplant, nachdem ${arrivals.join(', ')} ${arrivals.length > 1 ? 'hinzugekommen sind' : 'hinzugekommen ist'}.`,
});

export const wasMade = (revision: number): Text => ({
  en: `Revision ${revision} was made.`,
  de: `Fassung ${revision} wurde erstellt.`,
});

export const wasReleased = (revision: number): Text => ({
  en: `Revision ${revision} was released.`,
  de: `Fassung ${revision} wurde freigegeben.`,
});

export const ticked = (step: number, order: Text = { en: '', de: '' }, strayedOnto?: string): Text => ({
  en: `Step ${step} was done${strayedOnto ? `, but ran onto rail ${strayedOnto}` : ''}: ${order.en}`,
  de: `Schritt ${step} wurde erledigt${strayedOnto ? `, lief aber in Gleis ${strayedOnto}` : ''}: ${order.de}`,
});

export const setOut = (id: string, rail: string): Text => ({
  en: `Wagon ${id} was set out on rail ${rail}.`,
  de: `Wagen ${id} wurde auf Gleis ${rail} ausgesetzt.`,
});

export const wrongRail = (step: number, rail: string): Text => ({
  en: `The cut of step ${step} ran onto rail ${rail}.`,
  de: `Der Ablauf von Schritt ${step} lief auf Gleis ${rail}.`,
});

export const cutOnWrongRail = (cut: number, rail: string): Text => ({
  en: `Cut ${cut} ran onto rail ${rail}.`,
  de: `Ablauf ${cut} ist in Gleis ${rail} gelaufen.`,
});

export const defective = (id: string, is: boolean): Text => ({
  en: `Wagon ${id} is ${is ? 'defective' : 'fit to run again'}.`,
  de: `Wagen ${id} ist ${is ? 'schadhaft' : 'wieder lauffähig'}.`,
});

export const brake = (id: string, is: CarBrake): Text => ({
  en: `The brake of wagon ${id} is ${is === 'off' ? 'off' : `in ${is}`}.`,
  de: `Die Bremse von Wagen ${id} ${is === 'off' ? 'ist ausgeschaltet' : `steht in ${is}`}.`,
});

export const mustGo = (id: string, must: boolean): Text => ({
  en: `Wagon ${id} ${must ? 'must go with the next train' : 'may wait if its train is full'}.`,
  de: `Wagen ${id} ${must ? 'muss mit dem nächsten Zug mit' : 'darf warten, wenn sein Zug voll ist'}.`,
});

export const held = (id: string, is: boolean): Text => ({
  en: `Wagon ${id} is ${is ? 'held back' : 'free to leave'}.`,
  de: `Wagen ${id} ist ${is ? 'zurückgestellt' : 'wieder freigegeben'}.`,
});

export const missing = (id: string, place: Place): Text => ({
  en: `Wagon ${id} is missing ${where(place).en}.`,
  de: `Wagen ${id} fehlt ${where(place).de}.`,
});

export const extra = (id: string, place: Place, was?: Place): Text => ({
  en: `Wagon ${id} was found ${where(place).en}.${was ? ` It is no longer ${where(was).en}.` : ''}`,
  de: `Wagen ${id} wurde ${where(place).de} gefunden.${was ? ` Er ist nicht mehr ${where(was).de}.` : ''}`,
});

export const listCorrected = (train: string): Text => ({
  en: `The list of ${train} was corrected.`,
  de: `Die Liste von ${train} wurde berichtigt.`,
});

export const railClosed = (rail: string, is: boolean): Text => ({
  en: `Rail ${rail} is ${is ? 'closed' : 'open again'}.`,
  de: `Gleis ${rail} ist ${is ? 'gesperrt' : 'wieder befahrbar'}.`,
});

export const keptFree = (rail: string, is: boolean): Text => ({
  en: `Rail ${rail} is ${is ? 'kept free' : 'no longer kept free'}.`,
  de: `Gleis ${rail} wird ${is ? 'freigehalten' : 'nicht mehr freigehalten'}.`,
});

export const cancelled = (train: string): Text => ({
  en: `${train} is cancelled.`,
  de: `${train} fällt aus.`,
});

export const arrived = (train: string, rail: string): Text => ({
  en: `${train} stands on rail ${rail}.`,
  de: `${train} steht auf Gleis ${rail}.`,
});

export const pinned = (what: string, rail?: string): Text =>
  rail
    ? { en: `${what}: pinned to rail ${rail}.`, de: `${what}: auf Gleis ${rail} festgelegt.` }
    : { en: `${what}: no longer pinned.`, de: `${what}: nicht mehr festgelegt.` };
