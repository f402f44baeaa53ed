import type { Car } from '../../../model/car.ts';
import type { Text } from '../../../model/text.ts';
import { wagons } from '../../wording/lists.ts';

/** A heading, and the wagons that it is about. */
const forWagons = (cars: Car[], en: string, de: string): Text => ({
  en: `${en}: ${wagons(cars).en}.`,
  de: `${de}: ${wagons(cars).de}.`,
});

export const pinNotKept = (cars: Car[], rail: string): Text =>
  forWagons(
    cars,
    `Fixed to rail ${rail}, but sent elsewhere, since that rail cannot take the cut`,
    `Auf Gleis ${rail} festgelegt, aber anders geleitet, weil das Gleis den Ablauf nicht aufnehmen kann`,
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
    `No departure goes to ${destinations.en}. Kept in the yard`,
    `Kein Ausgangszug fährt nach ${destinations.de}. Im Bahnhof bleibt`,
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
