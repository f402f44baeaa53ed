import type { Car } from '../../../model/car.ts';
import type { Unspotted } from '../../../model/situation.ts';
import type { Text } from '../../../model/text.ts';
import { wagons } from '../../wording/lists.ts';

export const notMadeUp = (name: string): Text => ({
  en: `The plan does not make up ${name}.`,
  de: `Der Plan bildet ${name} nicht.`,
});

export const notServed: Text = {
  en: 'The plan does not serve the sidings.',
  de: 'Der Plan bedient die Anschlüsse nicht.',
};

export const noRailFor = (arrival: string): Text => ({
  en: `No rail has room for arrival ${arrival}, so its wagons are not in the plan. Enter where they stand when it has come.`,
  de: `Kein Gleis hat Platz für den Eingangszug ${arrival}; seine Wagen fehlen daher im Plan. Tragen Sie nach seiner Ankunft ein, wo sie stehen.`,
});

const WAITS: Record<Unspotted['cause'], Text> = {
  'siding-full': { en: 'the siding is full', de: 'der Anschluss voll ist' },
  'siding-blocked': { en: 'the way is blocked', de: 'der Weg versperrt ist' },
  'siding-closed': { en: 'the siding is closed', de: 'der Anschluss gesperrt ist' },
  'kept-back': { en: 'of a defect or a hold', de: 'ein Schaden oder eine Zurückstellung vorliegt' },
};

export const waiting = (cars: Car[], customer: string, cause: Unspotted['cause']): Text => ({
  en: `Waiting for ${customer}, because ${WAITS[cause].en}: ${wagons(cars).en}.`,
  de: `Nicht zugestellt bei ${customer}, weil ${WAITS[cause].de}: ${wagons(cars).de}.`,
});

export const notPulled = (cars: Car[]): Text => ({
  en: `Released, but out of the engine's reach: ${wagons(cars).en}.`,
  de: `Freigegeben, aber für die Lok nicht erreichbar: ${wagons(cars).de}.`,
});

export const stillForCustomer = (cars: Car[]): Text => ({
  en: `Released, but still bound for the same customer and so not pulled: ${wagons(cars).en}. Enter the next destination.`,
  de: `Freigegeben, aber noch für denselben Kunden bestimmt und daher nicht abgeholt: ${wagons(cars).de}. Tragen Sie das nächste Ziel ein.`,
});

export const onlyInFlatYards: Text = {
  en: "Only a flat yard serves sidings. This plan sorts onto a customer's rail, and moves any wagon that is in its way.",
  de: 'Anschlüsse bedient nur ein Bahnhof ohne Ablaufberg. Dieser Plan sortiert auch auf das Gleis eines Kunden und bewegt jeden Wagen, der im Weg steht.',
};
