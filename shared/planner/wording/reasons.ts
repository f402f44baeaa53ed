import { type Car, formatCarId } from '../../model/car.ts';
import type { Text } from '../../model/text.ts';
import { listed, onRails, pulls, rails } from './lists.ts';

interface Figures {
  pulls: number;
  rails: number;
}

const figures = (of: Figures): Text => ({
  en: `${rails(of.rails).en} and ${pulls(of.pulls).en}`,
  de: `${rails(of.rails).de} und ${pulls(of.pulls).de}`,
});

export const alreadyInOrder: Text = {
  en: 'The wagons already stand in blocks, so one rail does.',
  de: 'Die Wagen stehen schon nach Zielen beisammen, daher genügt ein Gleis.',
};

export const tooLong = (length: Text, count: number, room: Text): Text => ({
  en: `The train is ${length.en} long, and the ${count === 1 ? 'longest free rail holds' : `${count} longest free rails hold`} only ${room.en}.`,
  de: `Der Zug ist ${length.de} lang, und ${count === 1 ? 'das längste freie Gleis fasst' : `die ${count} längsten freien Gleise fassen`} nur ${room.de}.`,
});

export const underWay = (car: Car, destinations: string[], count: number): Text => ({
  en: `At wagon ${formatCarId(car.id)}, ${destinations.length} destinations are mixed: ${listed(destinations).en}. On ${onRails(count).en}, no more than ${2 * count - 1} can be under way at once.`,
  de: `Bei Wagen ${formatCarId(car.id)} sind ${destinations.length} Ziele gemischt: ${listed(destinations).de}. Auf ${onRails(count).de} ${count === 1 ? 'kann nur eines' : `können höchstens ${2 * count - 1}`} zugleich in Arbeit sein.`,
});

export const interleaved = (count: number): Text => ({
  en: `The destinations are so interleaved that on ${onRails(count).en} one of them would be left in two pieces, in whatever order they are coupled. This is proven.`,
  de: `Die Ziele sind so gemischt, dass auf ${onRails(count).de} eines in zwei Teilen bliebe, in welcher Reihenfolge man sie auch kuppelt. Das ist bewiesen.`,
});

export const restricted = (count: number): Text => ({
  en: `With the order of destinations and the wagons that must go to one place, the train cannot be built on ${onRails(count).en}. This is proven.`,
  de: `Mit der Reihenfolge der Ziele und den Wagen, die an einen bestimmten Platz gehören, lässt sich der Zug auf ${onRails(count).de} nicht bilden. Das ist bewiesen.`,
});

export const everyWayTried = (count: number, withGoods: boolean): Text => ({
  en: `Every way to sort the train on ${onRails(count).en} was tried. Each overflows a rail${withGoods ? ' or puts dangerous goods too close' : ''}.`,
  de: `Jede Möglichkeit, den Zug auf ${onRails(count).de} zu sortieren, wurde geprüft. Bei jeder läuft ein Gleis über${withGoods ? ' oder Gefahrgut steht zu dicht' : ''}.`,
});

export const railsAreKept = (count: number): Text => ({
  en: `Some rails are kept for certain wagons, and no choice of ${rails(count).en} can take the whole train. This is proven.`,
  de: `Manche Gleise sind bestimmten Wagen vorbehalten, und keine Auswahl von ${onRails(count).de} kann den ganzen Zug aufnehmen. Das ist bewiesen.`,
});

export const onePassNeeds = (needed: number, count: number, asked: boolean): Text => ({
  en: `One pass needs at least ${needed} rails, and only ${count} are ${asked ? 'to be used' : 'free'}.`,
  de: `Ein Durchgang braucht mindestens ${needed} Gleise, und nur ${count} ${asked ? 'sollen benutzt werden' : 'sind frei'}.`,
});

export const onePassDoesNotFit: Text = {
  en: 'No plan in one pass fits the free rails.',
  de: 'Kein Plan mit einem Durchgang passt auf die freien Gleise.',
};

export const fewestPulls = (count: number, railCount: number): Text => ({
  en: `No plan has fewer than ${pulls(count).en}, and none with so few does on fewer than ${onRails(railCount).en}.`,
  de: `Weniger als ${pulls(count).de} geht nicht, und damit kommt kein Plan mit weniger als ${onRails(railCount).de} aus.`,
});

export const bestFromHere = (count: number, railCount: number): Text => ({
  en: `From where the wagons stand, nothing better than ${figures({ pulls: count, rails: railCount }).en} is possible.`,
  de: `So, wie die Wagen stehen, geht es nicht besser: ${figures({ pulls: count, rails: railCount }).de}.`,
});

export const askedFor = (count: number, bound: Figures): Text => ({
  en: `This plan was asked for on ${onRails(count).en}. The best that the yard might allow is ${figures(bound).en}.`,
  de: `Dieser Plan wurde auf ${onRails(count).de} verlangt. Das Beste, was der Bahnhof erlauben könnte: ${figures(bound).de}.`,
});

export const pullsUnproven = (least: number): Text => ({
  en: `No plan with fewer pulls was found, but ${least === 0 ? 'one without any' : `one with ${least}`} is not ruled out.`,
  de: `Ein Plan mit weniger Abziehen wurde nicht gefunden, doch einer ${least === 0 ? 'ganz ohne' : `mit ${pulls(least).de}`} ist nicht ausgeschlossen.`,
});

export const railsUnproven = (least: number): Text => ({
  en: `No plan on fewer rails was found, but one on ${onRails(least).en} is not ruled out.`,
  de: `Ein Plan auf weniger Gleisen wurde nicht gefunden, doch einer auf ${onRails(least).de} ist nicht ausgeschlossen.`,
});

export const sharesTheYard = (alone: Figures): Text => ({
  en: `Other trains need rails at the same time. With the yard to itself, this train would take ${figures(alone).en}.`,
  de: `Andere Züge brauchen zur selben Zeit Gleise. Allein im Bahnhof bräuchte dieser Zug ${figures(alone).de}.`,
});
