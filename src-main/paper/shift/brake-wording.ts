import { counted, type Language } from '../../../shared/model/text.ts';

const en = {
  signature: ['Made out by', 'Signature', 'Date and time'],
  provisional: 'PROVISIONAL: reckoned from the plan. Print it again once the train is made up.',
  ready: (time: string) => `Inspected and brakes tested ${time}`,
  asItStands: 'Reckoned for the train as it was made up.',
  setToG: (cars: number) =>
    `The train is so heavy that the engine${cars > 0 ? ` and the first ${counted(cars, 'wagon', 'wagons')}` : ''} must be set to G. The figures count on it.`,

  percentage: 'Brake percentage',
  position: 'Brake position',
  present: 'Present',
  needed: 'Needed',
  missing: 'Missing',

  figures: 'Figures',
  engine: 'Engine',
  both: 'Whole train',
  count: 'Vehicles',
  brakedWeight: 'Braked weight',
  counted: 'Braked weight after deductions',
  gCountsLess: (percent: number) => `The braked weight of a vehicle in G counts ${percent}% less.`,
  longCountsLess: (percent: number) =>
    `For the train’s length, the braked weight of the wagons counts ${percent}% less.`,

  train: 'Wagons, with their positions',
  lowestSpeed: 'Lowest top speed',
  speedUnknown: (cars: number) => `; unknown for ${counted(cars, 'wagon', 'wagons')}`,
  unbraked: 'Unbraked wagons',
  inG: 'Wagons listed in G',
  none: 'none known',

  type: 'Class',
  tare: 'Tare',
  braked: 'Braked',
  brake: 'Brake',
  off: 'OFF',
};

const de: typeof en = {
  signature: ['Ausgefertigt von', 'Unterschrift', 'Datum und Uhrzeit'],
  provisional: 'VORLÄUFIG: nach dem Plan berechnet. Nach der Zugbildung neu drucken.',
  ready: (time) => `Untersucht und Bremsprobe ${time}`,
  asItStands: 'Berechnet für den Zug, wie er gebildet wurde.',
  setToG: (cars) =>
    `Wegen der Masse des Zuges ${cars > 0 ? `sind die Lok und die ersten ${cars} Wagen` : 'ist die Lok'} in G zu stellen. Die Werte setzen das voraus.`,

  percentage: 'Bremshundertstel',
  position: 'Bremsstellung',
  present: 'Vorhanden',
  needed: 'Erforderlich',
  missing: 'Fehlend',

  figures: 'Werte',
  engine: 'Lok',
  both: 'Gesamtzug',
  count: 'Fahrzeuge',
  brakedWeight: 'Bremsgewicht',
  counted: 'Bremsgewicht nach Abzügen',
  gCountsLess: (percent) => `Das Bremsgewicht eines Fahrzeugs in G zählt ${percent} % weniger.`,
  longCountsLess: (percent) => `Wegen der Zuglänge zählt das Bremsgewicht der Wagen ${percent} % weniger.`,

  train: 'Wagen, mit ihrer Position',
  lowestSpeed: 'Niedrigste Höchstgeschwindigkeit',
  speedUnknown: (cars) => `; für ${cars} Wagen unbekannt`,
  unbraked: 'Ungebremste Wagen',
  inG: 'Wagen laut Liste in G',
  none: 'keine bekannt',

  type: 'Gattung',
  tare: 'Eigenm.',
  braked: 'Bremsg.',
  brake: 'Bremse',
  off: 'AUS',
};

export const BRAKE_WORDS: Record<Language, typeof en> = { en, de };
