/** Each breach says what is wrong, names the wagons, and gives a way out. */
import { type Car, formatCarId } from '../model/car.ts';
import type { PlannedCar } from '../model/plan.ts';
import { inEachLanguage, type Text } from '../model/text.ts';
import type { Separation } from '../model/yard.ts';

const MOST_NAMED = 6;

function ids(cars: Car[]): string {
  const named = cars.slice(0, MOST_NAMED).map(({ id }) => formatCarId(id));
  return `${named.join(', ')}${cars.length > MOST_NAMED ? ` (+${cars.length - MOST_NAMED})` : ''}`;
}

const wagons = (cars: Car[]): string => `${cars.length > 1 ? 'wagons' : 'wagon'} ${ids(cars)}`;
const them = (cars: Car[]): string => (cars.length > 1 ? 'them' : 'it');
const sie = (cars: Car[]): string => (cars.length > 1 ? 'sie' : 'ihn');

export const defective = (car: Car): Text => ({
  en: `It must not leave with ${wagons([car])}, which is defective. Have it set out.`,
  de: `Er darf nicht mit Wagen ${ids([car])} abfahren, der schadhaft ist. Lassen Sie ihn aussetzen.`,
});

export const held = (car: Car): Text => ({
  en: `It must not leave with ${wagons([car])}, which is held back. Have it set out, or let it go.`,
  de: `Er darf nicht mit Wagen ${ids([car])} abfahren, der zurückgehalten wird. Lassen Sie ihn aussetzen oder geben Sie ihn frei.`,
});

export const tooClose = (one: Car, other: Car, { metres, axles }: Separation): Text => ({
  en: `It must not leave with the dangerous goods of wagons ${ids([one])} and ${ids([other])} so close: they need a known ${metres} m${axles ? ` or ${axles} axles` : ''} between them. Have a barrier wagon set in, or hold one of the two back.`,
  de: `Er darf nicht abfahren, solange das Gefahrgut der Wagen ${ids([one])} und ${ids([other])} so dicht steht: Dazwischen gehören nachweislich ${metres} m${axles ? ` oder ${axles} Achsen` : ''}. Lassen Sie einen Schutzwagen einstellen oder halten Sie einen der beiden zurück.`,
});

export function notServed(cars: PlannedCar[]): Text {
  const [{ destination }] = cars;
  return {
    en: `It must not leave with ${wagons(cars)} ${destination ? `for ${destination}, which it does not serve` : 'without a destination'}. Have ${them(cars)} set out, or correct the destination.`,
    de: `Er darf nicht mit Wagen ${ids(cars)} ${destination ? `nach ${destination} abfahren, das er nicht bedient` : 'ohne Ziel abfahren'}. Lassen Sie ${sie(cars)} aussetzen oder berichtigen Sie das Ziel.`,
  };
}

export const outOfOrder = (cars: Car[]): Text => ({
  en: `It must not leave with ${wagons(cars)} out of the order of its destinations. Have ${them(cars)} moved or set out.`,
  de: `Er darf nicht abfahren, solange die Reihung der Ziele bei Wagen ${ids(cars)} nicht stimmt. Lassen Sie ${sie(cars)} umstellen oder aussetzen.`,
});

export const notAtEnd = (cars: Car[], end: 'front' | 'rear'): Text => ({
  en: `It must not leave with ${wagons(cars)} away from the ${end}. Have ${them(cars)} moved there or set out.`,
  de: `Er darf nicht abfahren, solange Wagen ${ids(cars)} nicht ${end === 'front' ? 'an der Zugspitze' : 'am Zugschluss'} ${cars.length > 1 ? 'stehen' : 'steht'}. Lassen Sie ${sie(cars)} umstellen oder aussetzen.`,
});

export const parted = (here: Car[], absent: Car[]): Text => ({
  en: `It must not leave with group ${here[0].group} parted: ${wagons(here)} ${absent.length > 0 ? `would go without ${ids(absent)}` : 'do not stand together'}. Have the group joined or set out, or take the group off wagons that may travel apart.`,
  de: `Er darf nicht mit getrennter Gruppe ${here[0].group} abfahren: Wagen ${ids(here)} ${absent.length > 0 ? `ohne ${ids(absent)}` : 'stehen nicht beisammen'}. Lassen Sie die Gruppe vereinen oder aussetzen, oder heben Sie sie auf, wenn die Wagen getrennt laufen dürfen.`,
});

export const tooLong = (metres: number): Text => ({
  en: `It must not leave: it is too long by ${Math.ceil(metres)} m. Have wagons set out.`,
  de: `Er darf nicht abfahren: Er ist ${Math.ceil(metres)} m zu lang. Lassen Sie Wagen aussetzen.`,
});

export const tooHeavy = (tonnes: number): Text => ({
  en: `It must not leave: it is too heavy by ${Math.ceil(tonnes)} t. Have wagons set out.`,
  de: `Er darf nicht abfahren: Er ist ${Math.ceil(tonnes)} t zu schwer. Lassen Sie Wagen aussetzen.`,
});

export const tooManyAxles = (axles: number, most: number): Text => ({
  en: `It must not leave: it has ${axles} axles, and may have ${most}. Have wagons set out.`,
  de: `Er darf nicht abfahren: Er hat ${axles} Achsen, zulässig sind ${most}. Lassen Sie Wagen aussetzen.`,
});

export const tooFewBrakes = (present: number, needed: number, worst: Car[]): Text => ({
  en: `It must not leave: its brake percentage is ${present}, and it needs ${needed}. Have ${worst.length > 0 ? `${wagons(worst)} set out, or ` : ''}well-braked wagons set in, or get the route's consent to a lower percentage.`,
  de: `Er darf nicht abfahren: Er hat ${present} Bremshundertstel und braucht ${needed}. Lassen Sie ${worst.length > 0 ? `Wagen ${ids(worst)} aussetzen oder ` : ''}gut gebremste Wagen einstellen, oder lassen Sie sich weniger Bremshundertstel genehmigen.`,
});

export const unbrakedAtEnd = (cars: Car[]): Text => ({
  en: `It must not leave with unbraked ${wagons(cars)} first or last. Have ${them(cars)} moved or set out.`,
  de: `Er darf nicht ohne wirkende Bremse am ersten und letzten Wagen abfahren (${ids(cars)}). Lassen Sie ${sie(cars)} umstellen oder aussetzen.`,
});

export const unbrakedInRow = (cars: Car[], most: number): Text => ({
  en: `It must not leave with more than ${most} unbraked wagons in a row (${ids(cars)}). Have some moved or set out.`,
  de: `Er darf nicht mit mehr als ${most} ungebremsten Wagen hintereinander abfahren (${ids(cars)}). Lassen Sie einige umstellen oder aussetzen.`,
});

export const massUnknown = (cars: Car[]): Text => ({
  en: `No brake percentage: the mass of ${wagons(cars)} is unknown.`,
  de: `Keine Bremshundertstel: Die Masse von Wagen ${ids(cars)} ist unbekannt.`,
});

export const brakedWeightUnknown = (cars: Car[]): Text => ({
  en: `No brake percentage: the braked weight of ${wagons(cars)} is unknown.`,
  de: `Keine Bremshundertstel: Das Bremsgewicht von Wagen ${ids(cars)} ist unbekannt.`,
});

export const engineUnknown: Text = {
  en: 'No brake percentage: the timetable lacks the mass or the braked weight of the engine.',
  de: 'Keine Bremshundertstel: Im Fahrplan fehlt die Masse oder das Bremsgewicht der Lok.',
};

export const axlesUnknown = (cars: Car[], assumed: number): Text => ({
  en: `The axles of ${wagons(cars)} are unknown, and count as ${assumed} each towards the limit.`,
  de: `Die Achszahl von Wagen ${ids(cars)} ist unbekannt und zählt für die Grenze als je ${assumed}.`,
});

export const noRule = (cars: Car[]): Text => ({
  en: `Explosives and flammable or oxidising goods stand close together (${ids(cars)}), and this yard has no rule that keeps them apart. Switch the separation on in the yard's rules.`,
  de: `Explosive und entzündbare oder brandfördernde Güter stehen dicht beisammen (${ids(cars)}), und dieser Bahnhof hat keine Regel für den Schutzabstand. Schalten Sie ihn in den Regeln des Bahnhofs ein.`,
});

export const unsureLabels = (cars: Car[]): Text => ({
  en: `Not all danger labels of ${wagons(cars)} are known, so the separation cannot be checked in full. Have the placards read.`,
  de: `Von Wagen ${ids(cars)} sind nicht alle Gefahrzettel bekannt, daher lässt sich der Schutzabstand nicht ganz prüfen. Lassen Sie sie am Wagen ablesen.`,
});

export const refused = (train: string, texts: Text[]): Text =>
  inEachLanguage(
    (language) =>
      `${{ en: 'Train', de: 'Zug' }[language]} ${train}: ${texts.map((text) => text[language]).join(' ')}`,
  );
