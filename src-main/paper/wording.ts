import { dateOf } from '../../shared/model/calendar.ts';
import type { ShiftDeparture } from '../../shared/model/shift.ts';
import { counted, type Language, type Text } from '../../shared/model/text.ts';
import { type Time, timeOfDay } from '../../shared/model/time.ts';
import type { RailEnd } from '../../shared/model/yard.ts';
import type { Alert, PaperPart } from './sheet.ts';

const isOne = (numbers: string): boolean => /^\d+$/.test(numbers);
const stepsEn = (numbers: string): string => `${isOne(numbers) ? 'step' : 'steps'} ${numbers}`;
const stepsDe = (numbers: string): string => `${isOne(numbers) ? 'Schritt' : 'Schritte'} ${numbers}`;

const en = {
  time: (time: Time) => `${dateOf(time)} ${timeOfDay(time)}`,
  workOrder: 'Work order',
  parts: {
    'cut-list': 'Cut list',
    'coupling-order': 'Coupling order',
    'block-lists': 'Wagon lists',
  } satisfies Record<PaperPart, string>,
  train: (name: string) => `Train ${name}`,
  noYard: 'No yard given',
  revision: (number: number) => `Revision ${number}`,
  noRevision: 'No revision',
  printed: (time: string) => `Printed ${time}`,
  page: (page: number, pages: number) => `Page ${page} of ${pages}`,
  alerts: {
    draft: 'DRAFT: not released. Do not shunt by this sheet.',
    outOfDate: 'OUT OF DATE: a train or the yard has changed. Ask the dispatcher.',
    stopped: 'STOPPED: something went wrong. Do not shunt by this sheet.',
    waiting: 'WAIT: do not begin until the train before this one has cleared the rails.',
    superseded: 'SUPERSEDED by a newer revision. Do not shunt by this sheet.',
  } satisfies Record<Alert, string>,
  signature: ['Done by', 'Signature', 'Date and time'],

  released: (time: string) => `Released ${time}`,
  held: (from: string, until: string) => `Rails held from ${from} until ${until}`,
  railsUsed: (names: string) => `Rails used: ${names}`,
  cutCount: (count: number) => counted(count, 'cut', 'cuts'),
  pullCount: (count: number) => counted(count, 'pull', 'pulls'),
  lengthAssumed: '≈ includes assumed lengths.',
  massUnknown: '> leaves out unknown masses.',
  planStopped: (why: string) => `The plan is stopped. ${why}`,
  planOutOfDate: (why: string) => `The plan is out of date. ${why}`,

  number: 'No.',
  step: 'Step',
  steps: 'Steps',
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
  position: 'Position',
  moves: {
    hump: 'Hump',
    cut: 'Cut',
    pull: 'Pull',
    couple: 'Couple',
    'set-out': 'Set out',
    'set-in': 'Set in',
  },
  putRight: 'First put right what is coupled',

  standing: 'Where the wagons stand',
  standingHint: 'Check this before the first move. Each list begins with the wagon farthest down the yard.',
  hump: 'Hump',

  pass: (pass: number, passes: number) => `Pass ${pass} of ${passes}`,
  at: (work: string, time: string) => `${work}, at ${time}`,
  begins: (time: string) => `Begins ${time}`,
  afterStep: (number: number) => `After step ${number}`,
  afterPulls: (numbers: string) => `After ${stepsEn(numbers)} of the engine order`,
  startsAtHump: (id: string) => `Starts from the end away from the engine: ${id} comes first.`,
  cutHint: 'Uncouple behind the wagon number in bold.',
  columnsHint: 'Work down the left column, then the right.',
  doneHint: 'A step with ✔ is done.',
  comesFirst: (id: string) => `${id} then comes first.`,
  cutGoesOn: 'Do not uncouple here: this cut continues.',
  stepGoesOn: 'This step continues.',
  continued: (number: number) => `No. ${number}, continued`,
  noWork: 'There is nothing to do.',

  pullsStart: 'Pulls are from the hump end.',
  couplingStart: {
    'far-end': 'Couple from the far end, front of the train first.',
    'hump-end': 'Couple from the hump end, rear of the train first.',
  } satisfies Record<RailEnd, string>,
  couplingHint: 'Couple onto the wagon number in bold. Take no wagon beyond the last one named.',
  thenCuts: (numbers: string) => `Then ${stepsEn(numbers)} of its cut list`,
  finishedTrain: 'Finished train',
  finishedHint: 'From the front. The train later splits behind each wagon number in bold.',
  alreadyCoupled: 'Already coupled, from the front',
  leftBehind: 'Wagons that stay behind',

  switchStart: 'The engine works from the lead end. Each row of wagon numbers starts from the far end.',
  switchHint:
    'Couple onto the wagon number in bold, or uncouple behind it, on the side of the engine. A pull takes no wagon beyond the last one named.',
  atTheEnd: 'The trains at the end',
  bySiding: 'The sidings',
  inTheYard: 'In the yard',
  atSiding: (customer: string, rail: string) => `At ${customer}, rail ${rail}`,
  sidingSteps: (customer: string, numbers: string) => `${customer}: ${stepsEn(numbers)}`,
  spot: 'Spot',
  pullReleased: 'Pull',
  putBack: 'Move and put back',
  doNotMove: 'Being worked, do not move',

  changesSince: (revision: number) =>
    `Changes to the sheets of revision ${revision}. All other steps stay as they are.`,
  slipHint:
    'Wagon numbers start from the end away from the engine. Couple onto the one in bold, or uncouple behind it.',
  noChange: 'No step has changed.',
  openSteps: (numbers: string) => `Still to do, in this order: ${numbers}.`,
  strikeOut: (numbers: string) => `Strike out ${stepsEn(numbers)}.`,
  dropped: 'This work is dropped.',
  retimed: (now: string, was: string) => `Now begins ${now}, not ${was}.`,
  newAfter: (number: number) => `New, after step ${number}:`,
  newBefore: (number: number) => `New, before step ${number}:`,
  allNew: (after?: number) =>
    after ? `All new, following step ${after}:` : 'All new, before all other work:',
  replaces: (number: number) => `Replaces step ${number}, in its place:`,

  fromTheFront: 'Starts from the front of the train (locomotive end).',
  listedFrom: (end: string) => `The wagons on a rail are listed from the ${end}.`,
  block: (block: number, blocks: number, destination: string) =>
    `Block ${block} of ${blocks}: ${destination}`,
  axles: 'Axles',
  axleCount: (count: number) => counted(count, 'axle', 'axles'),
  load: 'Load',
  loaded: 'loaded',
  empty: 'empty',
  cameWith: (train: string) => `from train ${train}`,
  toCome: 'still to come',
  leaves: (time: string) => `Leaves ${time}`,
  cutOff: 'Cut-off',
  states: {
    open: 'Planned',
    'made-up': 'Made up',
    left: 'Has left',
    cancelled: 'CANCELLED',
  } satisfies Record<ShiftDeparture['state'], string>,
  ofAtMost: (figure: string, most: string) => `${figure} (max. ${most})`,
  withEngine: 'with its engine',
  withoutEngine: 'without its engine',
  dangerousGoods: 'Dangerous goods',
  dangerCount: (count: number) =>
    count === 0
      ? 'Dangerous goods: none stated'
      : `${counted(count, 'wagon', 'wagons')} with dangerous goods`,
  missing: 'NOT in this train: wagons that miss it',
  cause: 'Cause',

  handoverSignature: ['Handed over by', 'Taken over by', 'Date and time'],
  noWagons: 'No known wagons',
  free: (free: string, length: string) => `${free} of ${length} free`,
  overfull: (length: string) => `Overfull by ${length}`,
  withTheEngine: (train: string) =>
    train ? `At the hump, of train ${train}` : 'With the engine, the farthest first',
  coupledInto: (train: string) => `Coupled into train ${train}, from the front`,
  planIsDraft: 'The plan is a draft: it is not released.',
  releasedUntil: (time: string) => `Work from ${time} on follows on a later sheet.`,
  departures: 'Departures',
  progress: (here: number, toCome: number, missing: number) =>
    `${here} here, ${toCome} to come, ${missing} missing`,
  arrivalsToCome: 'Arrivals not yet sorted',
  arrival: 'Arrival',
  trainHead: 'Train',
  openWork: 'Work still to do',
};

export type Words = typeof en;

const de: Words = {
  time: (time) => `${dateOf(time).split('-').reverse().join('.')} ${timeOfDay(time)}`,
  workOrder: 'Rangierauftrag',
  parts: { 'cut-list': 'Rangierzettel', 'coupling-order': 'Kuppelfolge', 'block-lists': 'Wagenlisten' },
  train: (name) => `Zug ${name}`,
  noYard: 'Kein Bahnhof angegeben',
  revision: (number) => `Fassung ${number}`,
  noRevision: 'Ohne Fassung',
  printed: (time) => `Gedruckt ${time}`,
  page: (page, pages) => `Seite ${page} von ${pages}`,
  alerts: {
    draft: 'ENTWURF: nicht freigegeben. Nicht nach diesem Blatt rangieren.',
    outOfDate: 'VERALTET: Ein Zug oder der Bahnhof wurde geändert. Beim Disponenten nachfragen.',
    stopped: 'ANGEHALTEN wegen einer Störung. Nicht nach diesem Blatt rangieren.',
    waiting: 'WARTEN: Erst beginnen, wenn der vorige Zug die Gleise geräumt hat.',
    superseded: 'ERSETZT durch eine neuere Fassung. Nicht nach diesem Blatt rangieren.',
  },
  signature: ['Ausgeführt von', 'Unterschrift', 'Datum und Uhrzeit'],

  released: (time) => `Freigegeben ${time}`,
  held: (from, until) => `Gleise belegt von ${from} bis ${until}`,
  railsUsed: (names) => `Benutzte Gleise: ${names}`,
  cutCount: (count) => counted(count, 'Ablauf', 'Abläufe'),
  pullCount: (count) => counted(count, 'Abzug', 'Abzüge'),
  lengthAssumed: '≈ enthält angenommene Längen.',
  massUnknown: '> ohne unbekannte Massen.',
  planStopped: (why) => `Der Plan ist angehalten. ${why}`,
  planOutOfDate: (why) => `Der Plan ist veraltet. ${why}`,

  number: 'Nr.',
  step: 'Schritt',
  steps: 'Schritte',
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
  position: 'Position',
  moves: {
    hump: 'Abdrücken',
    cut: 'Ablauf',
    pull: 'Abzug',
    couple: 'Kuppeln',
    'set-out': 'Aussetzen',
    'set-in': 'Einstellen',
  },
  putRight: 'Zuerst den gekuppelten Teil nachrangieren',

  standing: 'Stand der Wagen',
  standingHint:
    'Vor der ersten Fahrt prüfen. Jede Liste beginnt mit dem Wagen, der am weitesten talwärts steht.',
  hump: 'Berg',

  pass: (pass, passes) => `Durchgang ${pass} von ${passes}`,
  at: (work, time) => `${work}, ab ${time}`,
  begins: (time) => `Beginn ${time}`,
  afterStep: (number) => `Nach Schritt ${number}`,
  afterPulls: (numbers) => `Nach Schritt ${numbers} des Lokauftrags`,
  startsAtHump: (id) => `Beginnt am lokfernen Ende: ${id} kommt zuerst.`,
  cutHint: 'Hinter der fett gedruckten Wagennummer entkuppeln.',
  columnsHint: 'Erst die linke Spalte abarbeiten, dann die rechte.',
  doneHint: 'Ein Schritt mit ✔ ist erledigt.',
  comesFirst: (id) => `Danach kommt ${id} zuerst.`,
  cutGoesOn: 'Hier nicht entkuppeln: Der Ablauf geht weiter.',
  stepGoesOn: 'Der Schritt geht weiter.',
  continued: (number) => `Nr. ${number}, Fortsetzung`,
  noWork: 'Es ist nichts zu tun.',

  pullsStart: 'Abgezogen wird von der Bergseite.',
  couplingStart: {
    'far-end': 'Von der Ausfahrseite kuppeln, Zugspitze zuerst.',
    'hump-end': 'Von der Bergseite kuppeln, Zugschluss zuerst.',
  },
  couplingHint:
    'An die fett gedruckte Wagennummer kuppeln. Keinen Wagen über den zuletzt genannten hinaus mitnehmen.',
  thenCuts: (numbers) => `Danach ${stepsDe(numbers)} des Rangierzettels`,
  finishedTrain: 'Fertiger Zug',
  finishedHint: 'Von der Spitze an. Hinter jeder fett gedruckten Wagennummer wird der Zug später getrennt.',
  alreadyCoupled: 'Schon gekuppelt, von der Spitze an',
  leftBehind: 'Wagen, die zurückbleiben',

  switchStart:
    'Die Lok arbeitet von der Ausziehseite. Jede Reihe von Wagennummern beginnt am lokfernen Ende.',
  switchHint:
    'An die fett gedruckte Wagennummer kuppeln oder hinter ihr, zur Lok hin, entkuppeln. Nie mehr abziehen als bis zum zuletzt genannten Wagen.',
  atTheEnd: 'Die Züge am Ende',
  bySiding: 'Die Anschlüsse',
  inTheYard: 'Im Bahnhof',
  atSiding: (customer, rail) => `Bei ${customer}, Gleis ${rail}`,
  sidingSteps: (customer, numbers) => `${customer}: ${stepsDe(numbers)}`,
  spot: 'Zustellen',
  pullReleased: 'Abholen',
  putBack: 'Abziehen und zurückstellen',
  doNotMove: 'In Beladung oder Entladung, nicht bewegen',

  changesSince: (revision) =>
    `Änderungen an den Blättern der Fassung ${revision}. Alle anderen Schritte bleiben.`,
  slipHint:
    'Wagennummern beginnen am lokfernen Ende. An die fett gedruckte kuppeln oder hinter ihr entkuppeln.',
  noChange: 'Kein Schritt hat sich geändert.',
  openSteps: (numbers) => `Noch zu tun, in dieser Reihenfolge: ${numbers}.`,
  strikeOut: (numbers) => `${stepsDe(numbers)} streichen.`,
  dropped: 'Diese Arbeit entfällt.',
  retimed: (now, was) => `Beginnt jetzt ${now}, nicht ${was}.`,
  newAfter: (number) => `Neu, nach Schritt ${number}:`,
  newBefore: (number) => `Neu, vor Schritt ${number}:`,
  allNew: (after) =>
    after ? `Ganz neu, im Anschluss an Schritt ${after}:` : 'Ganz neu, vor aller anderen Arbeit:',
  replaces: (number) => `Ersetzt Schritt ${number}, an seiner Stelle:`,

  fromTheFront: 'Beginnt an der Zugspitze (Lokseite).',
  listedFrom: (end) => `Die Wagen eines Gleises sind von der ${end} her aufgeführt.`,
  block: (block, blocks, destination) => `Block ${block} von ${blocks}: ${destination}`,
  axles: 'Achsen',
  axleCount: (count) => counted(count, 'Achse', 'Achsen'),
  load: 'Ladung',
  loaded: 'beladen',
  empty: 'leer',
  cameWith: (train) => `aus Zug ${train}`,
  toCome: 'kommt noch',
  leaves: (time) => `Abfahrt ${time}`,
  cutOff: 'Annahmeschluss',
  states: { open: 'Geplant', 'made-up': 'Gebildet', left: 'Abgefahren', cancelled: 'FÄLLT AUS' },
  ofAtMost: (figure, most) => `${figure} (max. ${most})`,
  withEngine: 'mit Lok',
  withoutEngine: 'ohne Lok',
  dangerousGoods: 'Gefahrgut',
  dangerCount: (count) => (count === 0 ? 'Gefahrgut: nichts angegeben' : `${count} Wagen mit Gefahrgut`),
  missing: 'NICHT in diesem Zug: Wagen, die ihn verpassen',
  cause: 'Grund',

  handoverSignature: ['Übergeben von', 'Übernommen von', 'Datum und Uhrzeit'],
  noWagons: 'Keine bekannten Wagen',
  free: (free, length) => `${free} von ${length} frei`,
  overfull: (length) => `Um ${length} überfüllt`,
  withTheEngine: (train) => (train ? `Am Berg, von Zug ${train}` : 'An der Lok, der fernste zuerst'),
  coupledInto: (train) => `In Zug ${train} gekuppelt, von der Spitze an`,
  planIsDraft: 'Der Plan ist ein Entwurf: Er ist nicht freigegeben.',
  releasedUntil: (time) => `Arbeiten ab ${time} folgen auf einem späteren Blatt.`,
  departures: 'Ausgangszüge',
  progress: (here, toCome, missing) => `${here} da, ${toCome} kommen, ${missing} fehlen`,
  arrivalsToCome: 'Noch nicht sortierte Eingangszüge',
  arrival: 'Ankunft',
  trainHead: 'Zug',
  openWork: 'Offene Arbeit',
};

export const WORDS: Record<Language, Words> = { en, de };

export const NOTHING_TO_PRINT: Text = {
  en: 'There is nothing to print. Choose at least one plan and one part of the work order.',
  de: 'Es gibt nichts zu drucken. Wählen Sie mindestens einen Plan und einen Teil des Rangierauftrags.',
};

export const NO_SHEETS: Text = {
  en: 'There is nothing to print. Choose at least one sheet.',
  de: 'Es gibt nichts zu drucken. Wählen Sie mindestens ein Blatt.',
};

export const noSuchSheet = (name: Text): Text => ({
  en: `The plan has no such sheet, or no longer has it: "${name.en}". Choose the sheets again.`,
  de: `Der Plan hat dieses Blatt nicht oder nicht mehr: „${name.de}“. Wählen Sie die Blätter neu.`,
});

export const tooManyCars = (cars: number, most: number): Text => ({
  en: `These plans have ${cars} wagons, and one document holds at most ${most}. Print fewer trains at a time.`,
  de: `Diese Pläne haben ${cars} Wagen, ein Dokument fasst höchstens ${most}. Drucken Sie weniger Züge auf einmal.`,
});
