import type { Place } from '../../../../shared/model/move.ts';
import type { Text } from '../../../../shared/model/text.ts';
import { where } from '../../../../shared/standing/wording.ts';

export const stepFails = (step: number, why: Text): Text => ({
  en: `Step ${step} cannot be done. ${why.en}`,
  de: `Schritt ${step} ist nicht ausführbar. ${why.de}`,
});

export const rulesChanged: Text = {
  en: "The yard's rules have changed: its kind, blocks, separations, usual wagon length, or the end for collecting.",
  de: 'Die Regeln des Bahnhofs wurden geändert: Art, Gruppen, Schutzabstände, übliche Wagenlänge oder die Seite zum Abziehen.',
};

export const limitsChanged: Text = {
  en: "The yard's times or limits have changed.",
  de: 'Zeiten oder Grenzwerte des Bahnhofs wurden geändert.',
};

export const ownPlan = (train: string): Text => ({
  en: `Train ${train} now has a released plan of its own.`,
  de: `Zug ${train} hat jetzt einen eigenen freigegebenen Plan.`,
});

export const unchecked = (rail: string, why: Text): Text => ({
  en: `Rail ${rail} must be checked, and its wagons entered by a correction. ${why.en}`,
  de: `Gleis ${rail} muss geprüft und sein Wagenstand berichtigt werden. ${why.de}`,
});

export const inYardPlan = (train: string): Text => ({
  en: `Train ${train} is part of the released plan for the whole yard.`,
  de: `Zug ${train} gehört zum freigegebenen Plan für den ganzen Bahnhof.`,
});

export const stranger = (id: string, rail: string): Text => ({
  en: `Wagon ${id} stands on rail ${rail}, and the plan does not know of it.`,
  de: `Wagen ${id} steht auf Gleis ${rail}, und der Plan weiß nichts von ihm.`,
});

export const hereAlready = (id: string, place: Place | undefined): Text => ({
  en: `Wagon ${id} is recorded a second time, ${where(place).en}. Correct the wagon list or the standing.`,
  de: `Wagen ${id} ist ein zweites Mal verzeichnet, ${where(place).de}. Berichtigen Sie die Wagenliste oder den Wagenstand.`,
});

export const railTaken = (rail: string): Text => ({
  en: `Rail ${rail} is held by the released plan of a single train.`,
  de: `Gleis ${rail} ist vom freigegebenen Plan eines einzelnen Zuges belegt.`,
});

export const railInYardPlan = (rail: string): Text => ({
  en: `The released plan for the whole yard needs rail ${rail}.`,
  de: `Der freigegebene Plan für den ganzen Bahnhof braucht Gleis ${rail}.`,
});

export const stillSorting = (rail: string, holder: string): Text => ({
  en: `Train ${holder} is being sorted, and still needs rail ${rail}.`,
  de: `Zug ${holder} wird gerade sortiert und braucht Gleis ${rail} noch.`,
});

export const noCut = (id: string, isFlat: boolean): Text => ({
  en: `Wagon ${id} is ${isFlat ? 'with the engine' : 'waiting at the hump'}, and the plan has no cut for it.`,
  de: `Wagen ${id} ${isFlat ? 'ist an der Lok' : 'wartet am Berg'}, und der Plan hat keinen Ablauf für ihn.`,
});

export const trainChanged = (train: string): Text => ({
  en: `Train ${train} or its wagon list has changed.`,
  de: `Zug ${train} oder seine Wagenliste wurde geändert.`,
});

export const railChanged = (rail: string): Text => ({
  en: `Rail ${rail} has a new name, or its length or use has changed.`,
  de: `Gleis ${rail} hat einen neuen Namen, eine andere Länge oder eine andere Bestimmung.`,
});

export const reopened = (step: number): Text => ({
  en: `Step ${step} is open again, but may stand on the crew's paper as done.`,
  de: `Schritt ${step} ist wieder offen, steht auf dem Papier der Rangierer aber vielleicht als erledigt.`,
});

export const carChanged = (id: string): Text => ({
  en: `What is known of wagon ${id} has changed.`,
  de: `Die Angaben zu Wagen ${id} wurden geändert.`,
});

export const newCar = (id: string): Text => ({
  en: `Wagon ${id} is not in the plan.`,
  de: `Wagen ${id} ist nicht im Plan.`,
});

export const newArrival = (train: string): Text => ({
  en: `Arrival ${train} is not in the plan.`,
  de: `Eingangszug ${train} ist nicht im Plan.`,
});

export const arrivalChanged = (train: string): Text => ({
  en: `Arrival ${train} has another time or name.`,
  de: `Eingangszug ${train} hat eine andere Zeit oder einen anderen Namen.`,
});

export const departureGone = (train: string): Text => ({
  en: `Departure ${train} no longer runs.`,
  de: `Ausgangszug ${train} verkehrt nicht mehr.`,
});

export const departureChanged = (train: string): Text => ({
  en: `Departure ${train} has changed.`,
  de: `Ausgangszug ${train} wurde geändert.`,
});

export const notAlone = (train: string): Text => ({
  en: `${train} would not stand whole and alone on its rail.`,
  de: `${train} stünde nicht vollständig und allein auf seinem Gleis.`,
});

export const timetableChanged: Text = {
  en: 'The timetable has changed.',
  de: 'Der Fahrplan wurde geändert.',
};

export const coupledOtherwise = (id: string): Text => ({
  en: `Wagon ${id} is coupled into the train where the plan does not have it.`,
  de: `Wagen ${id} ist an einer Stelle in den Zug gekuppelt, an der der Plan ihn nicht hat.`,
});
