import type { Text } from '../../../../shared/model/text.ts';

export const stepFails = (step: number, why: Text): Text => ({
  en: `Step ${step} cannot be done. ${why.en}`,
  de: `Schritt ${step} ist nicht ausführbar. ${why.de}`,
});

export const rulesChanged: Text = {
  en: "The yard's rules have changed: its kind, blocks, separations, usual wagon length, or the end for collecting.",
  de: 'Die Regeln des Bahnhofs wurden geändert: Art, Gruppen, Schutzabstände, übliche Wagenlänge oder die Seite zum Abziehen.',
};

export const limitsChanged: Text = {
  en: "The yard's times, margin or arrival rails have changed.",
  de: 'Zeiten, Reserve oder Einfahrgleise des Bahnhofs wurden geändert.',
};

export const ownPlan = (train: string): Text => ({
  en: `Train ${train} now has a released plan of its own.`,
  de: `Zug ${train} hat jetzt einen eigenen freigegebenen Plan.`,
});

export const railTaken = (rail: string): Text => ({
  en: `Rail ${rail} is held by the released plan of a single train.`,
  de: `Gleis ${rail} ist vom freigegebenen Plan eines einzelnen Zuges belegt.`,
});

export const unchecked = (rail: string): Text => ({
  en: `Rail ${rail} must be checked first.`,
  de: `Gleis ${rail} muss erst geprüft werden.`,
});

export const railChanged = (rail: string): Text => ({
  en: `Rail ${rail} has a new name, or is kept for something else.`,
  de: `Gleis ${rail} hat einen neuen Namen oder eine andere Bestimmung.`,
});

export const reopened = (step: number): Text => ({
  en: `Step ${step} is open again, but may stand on the crew's paper as done.`,
  de: `Schritt ${step} ist wieder offen, steht auf dem Papier der Rangierer aber vielleicht als erledigt.`,
});

export const noCut = (id: string): Text => ({
  en: `Wagon ${id} is with the engine, and has no cut.`,
  de: `Wagen ${id} ist an der Lok und hat keinen Ablauf.`,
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

export const humpClosed: Text = {
  en: 'The hump has a closure that the plan does not know.',
  de: 'Der Berg hat eine Sperrung, die der Plan nicht kennt.',
};
