import type { Plan } from '../../shared/model/plan.ts';
import { counted, type Language, type Text } from '../../shared/model/text.ts';
import type { Time } from '../../shared/model/time.ts';

const en = {
  time: (time: Time) => time.replace('T', ' '),
  workOrder: 'Work order',
  train: (name: string) => `Train ${name}`,
  noYard: 'No yard given',
  revision: (number: number) => `Revision ${number}`,
  noRevision: 'No revision',
  printed: (time: string) => `Printed ${time}`,
  page: (page: number, pages: number) => `Page ${page} of ${pages}`,
  draft: 'DRAFT: not released. Do not shunt by this sheet.',
  outOfDate: 'OUT OF DATE: the train or the yard has changed. Ask the dispatcher.',
  stopped: 'STOPPED: something went wrong. Do not shunt by this sheet.',
  superseded: 'SUPERSEDED by a newer revision. Do not shunt by this sheet.',
  signature: ['Done by', 'Signature', 'Date and time'],

  released: (time: string) => `Released ${time}`,
  held: (from: string, until: string) => `Rails held from ${from} until ${until}`,
  railsUsed: (names: string) => `Rails used: ${names}`,
  lengthAssumed: '≈ includes assumed lengths',
  massUnknown: '> leaves out unknown masses',
  carsWithCautions: (count: number) => `${counted(count, 'wagon has', 'wagons have')} a caution, marked ▲.`,

  number: 'No.',
  rail: 'Rail',
  rails: 'Rails',
  wagons: 'Wagons',
  cuts: 'Cuts',
  pulls: 'Pulls',
  length: 'Length',
  mass: 'Mass',
  destination: 'Destination',
  cautions: 'Cautions',
  wagonNumber: 'Wagon number',
  firstWagon: 'First wagon',
  lastWagon: 'Last wagon',

  standing: 'Where the wagons stand',
  standingHint: 'Check this before the first move. Each list begins with the wagon farthest down the yard.',
  hump: 'Hump',

  cutList: 'Cut list',
  pass: (pass: number, passes: number) => `Cut list, pass ${pass} of ${passes}`,
  cutHint: 'Uncouple behind the wagon number in bold.',
  comesFirst: (id: string) => `${id} then comes first.`,
  cut: 'Cut',
  task: {
    cut: (number: number) => `Cut ${number}`,
    pull: (number: number) => `Pull ${number}`,
    couple: (number: number) => `Couple ${number}`,
  },
  clearsHump: 'Last wagon at the hump',
  endsArrival: (train: string) => `Last wagon of train ${train}`,
  cutGoesOn: 'Do not uncouple here: this cut continues.',
  continued: (cut: number) => `Cut ${cut}, continued`,

  couplingOrder: 'Coupling order',
  couplingHint: {
    'far-end': 'From the far end, front of the train first. Couple onto the wagon number in bold.',
    'hump-end': 'From the hump end, rear of the train first. Couple onto the wagon number in bold.',
  } satisfies Record<Plan['collectFrom'], string>,
  atFarEnd: 'First wagon (far end)',
  atHumpEnd: 'Last wagon (hump end)',
  finishedTrain: 'Finished train',
  finishedHint: 'From the front. The train later splits behind each wagon number in bold.',
  positions: 'Position',
  leftBehind: 'Wagons that stay behind',

  blockList: (block: number, blocks: number, destination: string) =>
    `Wagon list ${block} of ${blocks}: ${destination}`,
  wagonCount: (count: number) => counted(count, 'wagon', 'wagons'),
  axles: 'Axles',
  load: 'Load',
  loaded: 'loaded',
  empty: 'empty',
  cameWith: (train: string) => `from train ${train}`,
};

export type Words = typeof en;

const de: Words = {
  time: (time) => time.replace(/^(....)-(..)-(..)T/, '$3.$2.$1 '),
  workOrder: 'Rangierauftrag',
  train: (name) => `Zug ${name}`,
  noYard: 'Kein Bahnhof angegeben',
  revision: (number) => `Fassung ${number}`,
  noRevision: 'Ohne Fassung',
  printed: (time) => `Gedruckt ${time}`,
  page: (page, pages) => `Seite ${page} von ${pages}`,
  draft: 'ENTWURF: nicht freigegeben. Nicht nach diesem Blatt rangieren.',
  outOfDate: 'VERALTET: Zug oder Bahnhof wurde geändert. Beim Disponenten nachfragen.',
  stopped: 'ANGEHALTEN wegen einer Störung. Nicht nach diesem Blatt rangieren.',
  superseded: 'ERSETZT durch eine neuere Fassung. Nicht nach diesem Blatt rangieren.',
  signature: ['Ausgeführt von', 'Unterschrift', 'Datum und Uhrzeit'],

  released: (time) => `Freigegeben ${time}`,
  held: (from, until) => `Gleise belegt von ${from} bis ${until}`,
  railsUsed: (names) => `Benutzte Gleise: ${names}`,
  lengthAssumed: '≈ enthält angenommene Längen',
  massUnknown: '> ohne unbekannte Massen',
  carsWithCautions: (count) => `${counted(count, 'Wagen hat', 'Wagen haben')} einen Hinweis, markiert mit ▲.`,

  number: 'Nr.',
  rail: 'Gleis',
  rails: 'Gleise',
  wagons: 'Wagen',
  cuts: 'Abläufe',
  pulls: 'Abzüge',
  length: 'Länge',
  mass: 'Masse',
  destination: 'Ziel',
  cautions: 'Hinweise',
  wagonNumber: 'Wagennummer',
  firstWagon: 'Erster Wagen',
  lastWagon: 'Letzter Wagen',

  standing: 'Stand der Wagen',
  standingHint:
    'Vor der ersten Fahrt prüfen. Jede Liste beginnt mit dem Wagen, der am weitesten talwärts steht.',
  hump: 'Berg',

  cutList: 'Rangierzettel',
  pass: (pass, passes) => `Rangierzettel, Durchgang ${pass} von ${passes}`,
  cutHint: 'Hinter der fett gedruckten Wagennummer entkuppeln.',
  comesFirst: (id) => `Danach kommt ${id} zuerst.`,
  cut: 'Ablauf',
  task: {
    cut: (number) => `Ablauf ${number}`,
    pull: (number) => `Abzug ${number}`,
    couple: (number) => `Kuppeln ${number}`,
  },
  clearsHump: 'Letzter Wagen am Berg',
  endsArrival: (train) => `Letzter Wagen von Zug ${train}`,
  cutGoesOn: 'Hier nicht entkuppeln: Der Ablauf geht weiter.',
  continued: (cut) => `Ablauf ${cut}, Fortsetzung`,

  couplingOrder: 'Kuppelfolge',
  couplingHint: {
    'far-end': 'Von der Ausfahrseite, Zugspitze zuerst. An die fett gedruckte Wagennummer kuppeln.',
    'hump-end': 'Von der Bergseite, Zugschluss zuerst. An die fett gedruckte Wagennummer kuppeln.',
  },
  atFarEnd: 'Erster Wagen (Ausfahrseite)',
  atHumpEnd: 'Letzter Wagen (Bergseite)',
  finishedTrain: 'Fertiger Zug',
  finishedHint: 'Von der Spitze an. Hinter jeder fett gedruckten Wagennummer wird der Zug später getrennt.',
  positions: 'Position',
  leftBehind: 'Wagen, die zurückbleiben',

  blockList: (block, blocks, destination) => `Wagenliste ${block} von ${blocks}: ${destination}`,
  wagonCount: (count) => `${count} Wagen`,
  axles: 'Achsen',
  load: 'Ladung',
  loaded: 'beladen',
  empty: 'leer',
  cameWith: (train) => `aus Zug ${train}`,
};

export const WORDS: Record<Language, Words> = { en, de };

export const NOTHING_TO_PRINT: Text = {
  en: 'There is nothing to print. Choose at least one plan and one part of the work order.',
  de: 'Es gibt nichts zu drucken. Wählen Sie mindestens einen Plan und einen Teil des Rangierauftrags.',
};

export const tooManyCars = (cars: number, most: number): Text => ({
  en: `These plans have ${cars} wagons, and one document holds at most ${most}. Print fewer trains at a time.`,
  de: `Diese Pläne haben ${cars} Wagen, ein Dokument fasst höchstens ${most}. Drucken Sie weniger Züge auf einmal.`,
});
