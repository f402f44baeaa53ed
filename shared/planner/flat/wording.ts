import { type Car, formatCarId } from '../../model/car.ts';
import { inEachLanguage, type Text } from '../../model/text.ts';
import { formatLength } from '../../model/units.ts';
import { listed, rails, wagons } from '../wording/lists.ts';

export const metres = (length: number): Text =>
  inEachLanguage((language) => formatLength(length, 'm', language));

export const tooManyCars = (count: number, most: number): Text => ({
  en: `The yard holds ${count} wagons. A flat yard is planned with at most ${most}.`,
  de: `Im Bahnhof stehen ${count} Wagen. Ein Bahnhof ohne Ablaufberg wird mit höchstens ${most} geplant.`,
});

export const railTwice = (rail: string): Text => ({
  en: `The yard has two rails named ${rail}. Rename one.`,
  de: `Der Bahnhof hat zwei Gleise mit dem Namen ${rail}. Benennen Sie eines um.`,
});

export const departureTwice = (name: string): Text => ({
  en: `Two departures are named ${name}. Rename one.`,
  de: `Zwei Ausgangszüge heißen ${name}. Benennen Sie einen um.`,
});

export const arrivalTwice = (name: string): Text => ({
  en: `Two arrivals are named ${name}. Rename one.`,
  de: `Zwei Eingangszüge heißen ${name}. Benennen Sie einen um.`,
});

export const arrivalsNeedStart: Text = {
  en: 'Arrivals are planned by their times, so the plan needs a start. Give "start", or list their wagons under "standing".',
  de: 'Eingangszüge werden nach ihren Zeiten geplant; der Plan braucht daher einen Beginn. Geben Sie "start" an oder führen Sie ihre Wagen unter "standing" auf.',
};

export const notOnItsRail = (name: string): Text => ({
  en: `Departure ${name} is given as made up, so it needs a rail of its own on which its wagons stand.`,
  de: `Ausgangszug ${name} ist als gebildet angegeben und braucht daher ein eigenes Gleis, auf dem seine Wagen stehen.`,
});

export const workedOnLead = (id: string): Text => ({
  en: `Wagon ${formatCarId(id)} is with the engine, but is marked as not to be moved. Take the mark off, or put it on a rail.`,
  de: `Wagen ${formatCarId(id)} ist an der Lok, darf aber nicht bewegt werden. Heben Sie das auf oder stellen Sie ihn auf ein Gleis.`,
});

export const noSuchCar = (number: number, rail: string): Text => ({
  en: `Wagon number ${number} is given for the siding ${rail}, but is not in the yard or is given twice.`,
  de: `Für den Anschluss ${rail} ist der Wagen Nummer ${number} angegeben, doch er ist nicht im Bahnhof oder zweimal angegeben.`,
});

export const carTwice = (id: string): Text => ({
  en: `Wagon ${formatCarId(id)} stands in two places. Take it off one.`,
  de: `Wagen ${formatCarId(id)} steht an zwei Stellen. Streichen Sie eine davon.`,
});

export const noSuchRail = (rail: string, known: string[], departure?: string): Text => ({
  en: `${departure ? `Departure ${departure} is to stand` : 'Wagons stand'} on rail ${rail}, which the yard does not have. Its rails are: ${listed(known).en || 'none'}.`,
  de: `${departure ? `Ausgangszug ${departure} soll auf Gleis ${rail} stehen` : `Auf Gleis ${rail} stehen Wagen`}, doch der Bahnhof hat es nicht. Seine Gleise sind: ${listed(known).de || 'keine'}.`,
});

export const impossible: Text = {
  en: 'It is impossible to make up the departures.',
  de: 'Die Ausgangszüge zu bilden ist unmöglich.',
};

export const impossibleAtAll: Text = {
  en: 'It is impossible to get the wagons to their places.',
  de: 'Die Wagen an ihre Plätze zu bringen ist unmöglich.',
};

export const noRoomToShunt: Text = {
  en: 'No sequence of moves gets the wagons into their order: the lead and the rails leave too little room to shunt. Free a rail, or make up fewer departures at once.',
  de: 'Keine Folge von Fahrten bringt die Wagen in ihre Reihenfolge: Ausziehgleis und Gleise lassen zu wenig Platz zum Rangieren. Geben Sie ein Gleis frei oder bilden Sie weniger Züge zugleich.',
};

export const notFound: Text = {
  en: 'No plan was found in the time, although one may exist. Room to shunt is short: allow more time, free a rail, or make up fewer departures at once.',
  de: 'In der Zeit wurde kein Plan gefunden, doch es kann einen geben. Der Platz zum Rangieren ist knapp: Geben Sie mehr Zeit oder ein Gleis frei, oder bilden Sie weniger Züge zugleich.',
};

export const railTooShort = (
  name: string,
  length: number,
  rail: string,
  room: number,
  isAsked: boolean,
): Text => ({
  en: `Departure ${name} is ${metres(length).en} long, but ${isAsked ? 'its rail' : 'the longest open rail'}, ${rail}, takes only ${metres(room).en}: ${metres(length - room).en} too short.`,
  de: `Ausgangszug ${name} ist ${metres(length).de} lang, doch ${isAsked ? 'sein Gleis' : 'das längste freie Gleis'}, ${rail}, fasst nur ${metres(room).de}: ${metres(length - room).de} zu kurz.`,
});

export const railsBarred = (name: string, length: number, asked: string | undefined): Text => ({
  en: `Departure ${name} needs ${asked ? `rail ${asked}, which` : `a rail of ${metres(length).en}, and each of that length`} is closed, is kept for something else, or holds unknown wagons.`,
  de: `Ausgangszug ${name} braucht ${asked ? `Gleis ${asked}, doch das` : `ein Gleis von ${metres(length).de}, doch jedes dieser Länge`} ist gesperrt, für anderes bestimmt oder mit unbekannten Wagen besetzt.`,
});

export const tooFewRails = (names: string[], lacking: number): Text => ({
  en: `Departures ${listed(names).en} each need a rail of their own that is long enough. The yard is ${rails(lacking).en} short.`,
  de: `Die Ausgangszüge ${listed(names).de} brauchen je ein eigenes, genügend langes Gleis. Dazu ${lacking === 1 ? 'fehlt' : 'fehlen'} ${rails(lacking).de}.`,
});

export const noRoomForOthers = (length: number, room: number): Text => ({
  en: `The wagons that stay are ${metres(length).en} long, and the rails that the departures leave them take ${metres(room).en}: ${metres(length - room).en} too short.`,
  de: `Die Wagen, die bleiben, sind ${metres(length).de} lang, und die Gleise, die ihnen die Ausgangszüge lassen, fassen ${metres(room).de}: ${metres(length - room).de} zu kurz.`,
});

export const behindUnknownCars = (rail: string): Text => ({
  en: `Wagons must be fetched from rail ${rail}, but unknown wagons stand in front of them.`,
  de: `Von Gleis ${rail} müssen Wagen geholt werden, doch vor ihnen stehen unbekannte Wagen.`,
});

export const leadTooShort = (cars: Car[], length: number, room: number): Text => ({
  en: `The lead takes ${metres(room).en} besides the engine, and is too short for ${wagons(cars).en} (${metres(length).en}).`,
  de: `Das Ausziehgleis fasst neben der Lok ${metres(room).de} und ist zu kurz für ${wagons(cars).de} (${metres(length).de}).`,
});

export const buried = (cars: Car[], rail: string, excess: number): Text => ({
  en: `To fetch ${wagons(cars).en} from rail ${rail}, the lead and the other rails are ${metres(excess).en} too short.`,
  de: `Um ${wagons(cars).de} von Gleis ${rail} zu holen, sind Ausziehgleis und übrige Gleise ${metres(excess).de} zu kurz.`,
});

export const leaveApart: Text = {
  en: 'They do not leave with the same train.',
  de: 'Sie fahren nicht mit demselben Zug.',
};

export const noPlanKeepsIt: Text = {
  en: 'No plan was found that avoids this.',
  de: 'Es wurde kein Plan gefunden, der das vermeidet.',
};

export const pinPassedOver = (cars: Car[], rail: string): Text => ({
  en: `The plan cannot keep to the pin to rail ${rail} for ${wagons(cars).en}.`,
  de: `Der Plan kann die Festlegung auf Gleis ${rail} für ${wagons(cars).de} nicht einhalten.`,
});

export const bookingPassedOver = (cars: Car[], booking: string, departure: string): Text => ({
  en: `Booked on ${booking}, which is not made up for that destination, and put into ${departure}: ${wagons(cars).en}.`,
  de: `Auf ${booking} gebucht, der für dieses Ziel nicht gebildet wird, und in ${departure} eingestellt: ${wagons(cars).de}.`,
});

export const noCars = (names: string[]): Text => ({
  en: `No wagon in the yard is for ${listed(names).en}.`,
  de: `Kein Wagen im Bahnhof ist für ${listed(names).de} bestimmt.`,
});

export const keptBack = (cars: Car[]): Text => ({
  en: `Defective or held back, and in no departure: ${wagons(cars).en}.`,
  de: `Schadhaft oder zurückgestellt und in keinem Ausgangszug: ${wagons(cars).de}.`,
});

export const noDestination = (cars: Car[]): Text => ({
  en: `Without a destination, and in no departure: ${wagons(cars).en}.`,
  de: `Ohne Ziel und in keinem Ausgangszug: ${wagons(cars).de}.`,
});

export const massUnknown = (cars: Car[], departure: string): Text => ({
  en: `The mass is unknown for ${wagons(cars).en}, so ${departure} may be heavier than its limit.`,
  de: `Für ${wagons(cars).de} ist die Masse unbekannt; ${departure} kann daher schwerer sein als erlaubt.`,
});
