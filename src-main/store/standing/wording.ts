import type { Place } from '../../../shared/model/move.ts';
import { counted, type Text } from '../../../shared/model/text.ts';
import { formatLength } from '../../../shared/model/units.ts';
import { where } from '../../../shared/standing/wording.ts';

// Taking back

export const movedSince = (id: string, place: Place | undefined): Text => ({
  en: `This cannot be taken back: wagon ${id} has been moved since, or others around it. It is ${where(place).en}. Take back the later work first, or correct the standing.`,
  de: `Das lässt sich nicht zurücknehmen: Wagen ${id} oder seine Nachbarn wurden seither bewegt. Er ist ${where(place).de}. Nehmen Sie zuerst die spätere Arbeit zurück oder berichtigen Sie den Wagenstand.`,
});

export const changedSince = (place: Place): Text => ({
  en: `This cannot be taken back: the wagons ${where(place).en} have changed since. Take back the later work first, or correct the standing.`,
  de: `Das lässt sich nicht zurücknehmen: Die Wagen ${where(place).de} haben sich seither geändert. Nehmen Sie zuerst die spätere Arbeit zurück oder berichtigen Sie den Wagenstand.`,
});

export const placeIsGone = (place: Place): Text => ({
  en: `This cannot be taken back: the wagons stood ${where(place).en}, which has been deleted since.`,
  de: `Das lässt sich nicht zurücknehmen: Die Wagen standen ${where(place).de}, und das gibt es nicht mehr.`,
});

export const struckOff = (id: string): Text => ({
  en: `This cannot be taken back: wagon ${id} has been struck off its train's list since.`,
  de: `Das lässt sich nicht zurücknehmen: Wagen ${id} wurde seither aus der Wagenliste seines Zuges gestrichen.`,
});

export const backAgain = (id: string, place: Place): Text => ({
  en: `This cannot be taken back: wagon ${id} has come back since, and is ${where(place).en}.`,
  de: `Das lässt sich nicht zurücknehmen: Wagen ${id} ist seither zurückgekommen und steht ${where(place).de}.`,
});

// Editing the yard and its trains

export const railInUse = (rail: string, cars: number): Text => ({
  en: `Rail ${rail} has ${counted(cars, 'wagon', 'wagons')} on it and cannot be deleted. To rename it, leave it in its position, and add or delete other rails in a separate change.`,
  de: `Gleis ${rail} ist mit ${counted(cars, 'Wagen', 'Wagen')} besetzt und kann nicht gelöscht werden. Zum Umbenennen lassen Sie es an seiner Stelle, und fügen Sie andere Gleise in einer eigenen Änderung hinzu oder löschen Sie sie dort.`,
});

export const railTooShort = (rail: string, metres: number, free: number): Text => ({
  en: `The wagons on rail ${rail} take up ${formatLength(metres, 'm', 'en')}, and this would leave them ${formatLength(free, 'm', 'en')}. Move wagons off it first.`,
  de: `Die Wagen auf Gleis ${rail} brauchen ${formatLength(metres, 'm', 'de')}, und ihnen blieben nur ${formatLength(free, 'm', 'de')}. Setzen Sie zuerst Wagen um.`,
});

export const engineHoldsCars = (train: string): Text => ({
  en: `Train ${train} cannot be deleted while its engine holds wagons. Tick the steps that set them down, take back ticks, or put them on a rail by a correction.`,
  de: `Zug ${train} kann nicht gelöscht werden, solange seine Lok Wagen hat. Haken Sie die Schritte ab, mit denen sie abgestellt werden, nehmen Sie Haken zurück oder stellen Sie die Wagen mit einer Berichtigung auf ein Gleis.`,
});

// Doubts from schema 1

export const twoTrains = (trains: string[]): Text => ({
  en: `Wagons of ${trains.join(' and ')} were recorded here, and their order is not known.`,
  de: `Hier waren Wagen von ${trains.join(' und ')} verzeichnet, ihre Reihenfolge ist nicht bekannt.`,
});

export const recordedTwice = (id: string): Text => ({
  en: `Wagon ${id} was recorded in two places.`,
  de: `Wagen ${id} war an zwei Stellen verzeichnet.`,
});

export const leftBehind = (train: string): Text => ({
  en: `Wagons of ${train} were left here, and it is not known whether they have been taken away.`,
  de: `Hier blieben Wagen von ${train} stehen, und es ist nicht bekannt, ob sie abgeholt wurden.`,
});

export const railWentMissing = (train: string, rail: string): Text => ({
  en: `Wagons of ${train} stood on rail ${rail}, which has been renamed or deleted since.`,
  de: `Wagen von ${train} standen auf Gleis ${rail}, das seither umbenannt oder gelöscht wurde.`,
});

// Notes

export const renamed = (was: string, name: string): Text => ({
  en: `Rail ${was} is now called ${name}. Paper that was printed before, and the other notes, have the old name.`,
  de: `Gleis ${was} heißt jetzt ${name}. Früher Gedrucktes und die übrigen Hinweise nennen den alten Namen.`,
});
