import { Refusal } from '../../../model/refusal.ts';
import type { Text } from '../../../model/text.ts';
import type { Time } from '../../../model/time.ts';
import { listed } from '../../wording/lists.ts';

const input = (en: string, de: string): Refusal => new Refusal('input', { en, de });
const noFit = (en: string, de: string): Refusal => new Refusal('no-fit', { en, de });
const spoken = (time: Time): string => time.replace('T', ' ');

export const railTwice = (rail: string): Refusal =>
  input(
    `The yard has two rails named ${rail}. Give each rail its own name.`,
    `Der Bahnhof hat zwei Gleise namens ${rail}. Geben Sie jedem Gleis einen eigenen Namen.`,
  );

export const noSuchRail = (rail: string): Refusal =>
  input(
    `Wagons stand on rail ${rail}, but the yard has no such rail.`,
    `Auf Gleis ${rail} stehen Wagen, doch der Bahnhof hat kein solches Gleis.`,
  );

export const arrivalTwice = (name: string): Refusal =>
  input(
    `Two arrivals are named ${name}. Give each its own name.`,
    `Zwei Eingangszüge heißen ${name}. Geben Sie jedem einen eigenen Namen.`,
  );

export const departureTwice = (name: string): Refusal =>
  input(
    `Two departures are named ${name}. Give each its own name.`,
    `Zwei Ausgangszüge heißen ${name}. Geben Sie jedem einen eigenen Namen.`,
  );

export const stationTwice = (station: string): Refusal =>
  input(
    `The yard puts station ${station} in two blocks. Keep one of them.`,
    `Der Bahnhof ordnet ${station} zwei Wagengruppen zu. Behalten Sie eine davon.`,
  );

export const closureBackwards = (from: Time, until: Time): Refusal =>
  input(
    `The hump is closed from ${spoken(from)} until ${spoken(until)}, which is earlier. Correct one of the two.`,
    `Der Berg ist von ${spoken(from)} bis ${spoken(until)} gesperrt; das Ende liegt vor dem Beginn. Berichtigen Sie eine der Zeiten.`,
  );

export const noRailTakes = (wagons: Text, length: Text): Refusal =>
  noFit(
    `Rails are short: no open rail may take ${wagons.en} (${length.en}). Open or add a rail, or change what one is kept for.`,
    `Es fehlt an Gleisen: Kein offenes Gleis darf ${wagons.de} (${length.de}) aufnehmen. Öffnen oder ergänzen Sie ein Gleis, oder ändern Sie eine Zweckbindung.`,
  );

const noPlanFor = (train: string | undefined): Text => ({
  en: `Rail length is short: no plan was found with room for ${train === undefined ? 'the wagons on the lead' : `train ${train}`}.`,
  de: `Es fehlt an Gleislänge: Kein gefundener Plan hat Platz für ${train === undefined ? 'die Wagen auf dem Ausziehgleis' : `Zug ${train}`}.`,
});

/** Without `train`, it is the cars on the lead. With `rails`, it is only the cars that no other rail may take. */
export const noRoom = (train: string | undefined, needed: Text, free: Text, rails?: string[]): Refusal =>
  noFit(
    `${noPlanFor(train).en} It needs ${needed.en}${rails ? ` for the wagons that may only go to rails ${listed(rails).en}` : ''}, and the rails that may take them have ${free.en} free in all. Add a rail or a departure.`,
    `${noPlanFor(train).de} Nötig sind ${needed.de}${rails ? ` für die Wagen, die nur auf die Gleise ${listed(rails).de} dürfen` : ''}; auf den zulässigen Gleisen sind zusammen ${free.de} frei. Ergänzen Sie ein Gleis oder einen Ausgangszug.`,
  );

export const noGap = (train: string | undefined, wagons: Text, length: Text): Refusal =>
  noFit(
    `${noPlanFor(train).en} The free room lies in pieces, and after the wagons ahead none is left for ${wagons.en} (${length.en}). Add a rail or a departure.`,
    `${noPlanFor(train).de} Der freie Platz ist zerstückelt; nach den Wagen davor reicht kein Stück mehr für ${wagons.de} (${length.de}). Ergänzen Sie ein Gleis oder einen Ausgangszug.`,
  );

export const noArrivalRail = (train: string, at: Time, rails: number, forRoom: boolean): Refusal =>
  noFit(
    `Arrival rails are short: when train ${train} comes at ${spoken(at)}, ${rails === 1 ? 'the only one is' : `all ${rails} are`} still taken, since ${forRoom ? 'the rails have no room for the trains before it' : 'the trains before it cannot be humped in time'}.`,
    `Es fehlt an Einfahrgleisen: Wenn Zug ${train} am ${spoken(at)} kommt, ${rails === 1 ? 'ist das einzige' : `sind alle ${rails}`} noch belegt, weil ${forRoom ? 'die Gleise keinen Platz für die Züge davor haben' : 'die Züge davor nicht rechtzeitig zerlegt werden können'}.`,
  );
