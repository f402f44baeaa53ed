import type { Car } from '../../../model/car.ts';
import type { Text } from '../../../model/text.ts';
import { wagons } from '../../wording/lists.ts';
import type { Refused } from '../simulation/outcome.ts';

/** A heading, and the wagons that it is about. */
const forWagons = (cars: Car[], en: string, de: string): Text => ({
  en: `${en}: ${wagons(cars).en}.`,
  de: `${de}: ${wagons(cars).de}.`,
});

const REFUSED: Record<Refused, Text> = {
  closed: { en: 'takes no cuts', de: 'keine Abläufe aufnimmt' },
  full: { en: 'is full', de: 'voll ist' },
  busy: { en: 'is closed or in use at that time', de: 'zu der Zeit gesperrt ist oder gebraucht wird' },
  order: {
    en: 'has wagons in the way, with no time to pull them again',
    de: 'mit Wagen besetzt ist, die im Weg stehen, und keine Zeit zum Abziehen bleibt',
  },
};

export const pinNotKept = (cars: Car[], rail: string, why: Refused, to: Text): Text =>
  forWagons(
    cars,
    `Fixed to rail ${rail}, but cut to rail ${to.en}, since rail ${rail} ${REFUSED[why].en}`,
    `Auf Gleis ${rail} festgelegt, aber nach Gleis ${to.de} geleitet, weil Gleis ${rail} ${REFUSED[why].de}`,
  );

export const leavesElsewhere = (cars: Car[], rail: string, from: Text): Text =>
  forWagons(
    cars,
    `Fixed to rail ${rail}, but leaving from rail ${from.en}, since the train could not take them from rail ${rail} in their order`,
    `Auf Gleis ${rail} festgelegt, aber ab Gleis ${from.de}, weil der Zug sie von Gleis ${rail} nicht in ihrer Reihenfolge abholen könnte`,
  );

export const groupParted = (cars: Car[]): Text =>
  forWagons(
    cars,
    `Group ${cars[0].group} is parted, since its wagons cannot leave together`,
    `Gruppe ${cars[0].group} wird getrennt, weil ihre Wagen nicht zusammen abfahren können`,
  );

export const notAtEnd = (cars: Car[], end: 'front' | 'rear', train: string): Text =>
  forWagons(
    cars,
    `Not at the ${end} of train ${train}, since the order of destinations or other wagons are in the way`,
    `Nicht ${end === 'front' ? 'an der Spitze' : 'am Schluss'} von Zug ${train}, weil die Reihenfolge der Ziele oder andere Wagen entgegenstehen`,
  );

export const coupledTooClose = (cars: Car[], train: string): Text =>
  forWagons(
    cars,
    `Train ${train} already has dangerous goods too close together, and takes no more wagons. Check`,
    `In Zug ${train} stehen Gefahrgüter bereits zu dicht; er nimmt keine Wagen mehr auf. Prüfen Sie`,
  );

export const noDestination = (cars: Car[]): Text =>
  forWagons(cars, 'Without a destination, and kept in the yard', 'Ohne Ziel, bleibt im Bahnhof');

export const noDeparture = (cars: Car[], destinations: Text): Text =>
  forWagons(
    cars,
    `No departure in this plan goes to ${destinations.en}. Kept in the yard`,
    `Kein Ausgangszug dieses Plans fährt nach ${destinations.de}. Im Bahnhof bleibt`,
  );

export const unknownBooking = (cars: Car[], booking: string): Text =>
  forWagons(
    cars,
    `Booked on ${booking}, which is no departure for the destination here, and sent with the next train instead`,
    `Auf ${booking} gebucht, doch kein solcher Ausgangszug fährt hier zum Ziel; geht mit dem nächsten Zug`,
  );

export const massUnknown = (cars: Car[], train: string): Text =>
  forWagons(
    cars,
    `Train ${train} has a limit of mass, but these masses are unknown and count nothing`,
    `Zug ${train} hat eine Grenzlast, doch diese Massen sind unbekannt und zählen nicht`,
  );
