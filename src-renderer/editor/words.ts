import type { Restriction } from '../../shared/model/car.ts';
import { counted } from '../../shared/model/text.ts';
import { translated } from '../app/language.ts';

const wagons = (count: number): string => counted(count, 'wagon', 'wagons');

export const words = translated(
  {
    name: 'Train name',
    arrival: 'Arrival',
    sortFrom: 'Sorting from',
    coupledBy: 'Coupled by',
    timeExample: 'e.g. 06:15',
    onArrival: 'On arrival',
    afterMinutes: (minutes: number) => `${minutes} min later`,
    notATime: (text: string, example: string) => `“${text}” is not a time. Type 06:15, or ${example}.`,
    sortsTooEarly: (start: string, arrival: string) =>
      `Sorting would start (${start}) before the train arrives (${arrival}).`,
    coupledTooEarly: (end: string, start: string) =>
      `The train would be coupled (${end}) before it is sorted (from ${start}).`,
    humpEnd: 'First over the hump',
    front: 'Front of the list',
    rear: 'Rear of the list',
    changed: (train: string) => `Changed train ${train}`,

    order: 'Order of destinations',
    outboundTrain: 'In the outbound train',
    free: 'Free',
    fixed: 'Fixed',
    pinned: 'Pinned',
    freeText: 'The planner takes the order that needs the fewest rails.',
    fixedText: 'For a train that drops wagons along its route. The first in the list goes at the front.',
    pinnedText: 'Some destinations go at the front or the rear. The planner orders the rest.',
    atFront: 'At the front',
    anywhere: 'Anywhere',
    atRear: 'At the rear',
    placeOf: (destination: string) => `Place of ${destination}`,
    forwards: (destination: string) => `Move ${destination} towards the front`,
    backwards: (destination: string) => `Move ${destination} towards the rear`,
    noDestinations: 'No wagon has a destination yet.',
    apply: 'Apply',

    cars: 'Wagons',
    wagons,
    destinations: (count: number) => counted(count, 'destination', 'destinations'),
    id: 'Wagon number',
    destination: 'Destination',
    lengthM: 'Length',
    grossT: 'Mass',
    axles: 'Axles',
    loaded: 'Load',
    restrictions: 'Restrictions',
    group: 'Group',
    dangerLabels: 'Danger labels',
    unNumbers: 'UN numbers',
    remark: 'Remark',
    isLoaded: 'loaded',
    isEmpty: 'empty',
    newCar: 'Add a wagon',
    hint: 'Row 1 is at the locomotive. Type to change a cell, or paste from a spreadsheet. Changes are saved at once.',
    twice: (id: string, first: number, second: number) =>
      `Wagon ${id} would be in the train twice, in rows ${first} and ${second}.`,
    unknownLabel: (label: string) => `“${label}” is no known danger label, so a separation may miss it.`,
    notLoad: (text: string) => `“${text}” is neither loaded nor empty.`,
    notRestriction: (text: string) =>
      `“${text}” is no restriction. Choose one from the list, or write a remark.`,
    frontAndRear: 'A wagon cannot go both at the front and at the rear.',

    missing: (count: number) => `${wagons(count)} without a destination`,
    missingHint:
      'Select rows with Shift or Ctrl and type their destination, or paste a list of wagons with destinations.',
    nextMissing: 'Go to the next',
    forAllMissing: 'Destination for all of them',
    setAll: 'Fill in',

    pasteTitle: 'Paste wagons',
    add: (count: number) => `Add ${wagons(count)}`,
    fillIn: (count: number) => `Fill in ${wagons(count)}`,
    fillInText: 'These wagons are all in the train. They keep their places and take the values of this list.',
    severalTrains:
      'This list holds several trains. Paste it on the shift board, or leave its train column unread.',
  },
  {
    name: 'Zugname',
    arrival: 'Ankunft',
    sortFrom: 'Sortieren ab',
    coupledBy: 'Gekuppelt bis',
    timeExample: 'z. B. 06:15',
    onArrival: 'Bei Ankunft',
    afterMinutes: (minutes) => `${minutes} min später`,
    notATime: (text, example) => `„${text}“ ist keine Uhrzeit. Schreiben Sie 06:15 oder ${example}.`,
    sortsTooEarly: (start, arrival) => `Das Sortieren begänne (${start}) vor der Ankunft (${arrival}).`,
    coupledTooEarly: (end, start) => `Der Zug wäre gekuppelt (${end}), bevor er sortiert ist (ab ${start}).`,
    humpEnd: 'Zuerst über den Ablaufberg',
    front: 'Anfang der Liste',
    rear: 'Ende der Liste',
    changed: (train) => `Zug ${train} geändert`,

    order: 'Reihenfolge der Ziele',
    outboundTrain: 'Im Ausgangszug',
    free: 'Frei',
    fixed: 'Fest',
    pinned: 'Teilweise fest',
    freeText: 'Der Plan wählt die Reihenfolge, die die wenigsten Gleise braucht.',
    fixedText: 'Für einen Zug, der unterwegs Wagen absetzt. Das erste Ziel der Liste läuft an der Spitze.',
    pinnedText: 'Manche Ziele laufen an der Spitze oder am Schluss. Die übrigen ordnet der Plan.',
    atFront: 'An der Spitze',
    anywhere: 'Beliebig',
    atRear: 'Am Schluss',
    placeOf: (destination) => `Platz von ${destination}`,
    forwards: (destination) => `${destination} zur Spitze hin verschieben`,
    backwards: (destination) => `${destination} zum Schluss hin verschieben`,
    noDestinations: 'Noch kein Wagen hat ein Ziel.',
    apply: 'Übernehmen',

    cars: 'Wagen',
    wagons: (count) => `${count} Wagen`,
    destinations: (count) => counted(count, 'Ziel', 'Ziele'),
    id: 'Wagennummer',
    destination: 'Ziel',
    lengthM: 'Länge',
    grossT: 'Masse',
    axles: 'Achsen',
    loaded: 'Ladung',
    restrictions: 'Einschränkungen',
    group: 'Gruppe',
    dangerLabels: 'Gefahrzettel',
    unNumbers: 'UN-Nummern',
    remark: 'Bemerkung',
    isLoaded: 'beladen',
    isEmpty: 'leer',
    newCar: 'Wagen hinzufügen',
    hint: 'Zeile 1 läuft hinter der Lok. Tippen Sie in eine Zelle oder fügen Sie aus einer Tabelle ein. Änderungen werden sofort gespeichert.',
    twice: (id, first, second) => `Wagen ${id} wäre zweimal im Zug, in Zeile ${first} und ${second}.`,
    unknownLabel: (label) =>
      `„${label}“ ist kein bekannter Gefahrzettel; ein Schutzabstand greift dafür womöglich nicht.`,
    notLoad: (text) => `„${text}“ ist weder beladen noch leer.`,
    notRestriction: (text) =>
      `„${text}“ ist keine Einschränkung. Wählen Sie eine aus der Liste oder schreiben Sie eine Bemerkung.`,
    frontAndRear: 'Ein Wagen kann nicht zugleich an der Spitze und am Schluss laufen.',

    missing: (count) => `${count} Wagen ohne Ziel`,
    missingHint:
      'Markieren Sie Zeilen mit Umschalt oder Strg und tippen Sie ihr Ziel, oder fügen Sie eine Liste der Wagen mit Zielen ein.',
    nextMissing: 'Zum nächsten',
    forAllMissing: 'Ziel für alle diese',
    setAll: 'Eintragen',

    pasteTitle: 'Wagen einfügen',
    add: (count) => `${count} Wagen hinzufügen`,
    fillIn: (count) => `${count} Wagen ergänzen`,
    fillInText:
      'Diese Wagen sind alle im Zug. Sie behalten ihren Platz und übernehmen die Werte dieser Liste.',
    severalTrains:
      'Diese Liste enthält mehrere Züge. Fügen Sie sie in der Schichtübersicht ein oder lassen Sie die Zugspalte ungelesen.',
  },
);

/** Each is a word that the reader of wagon lists knows. */
export const restrictionNames = translated<Record<Restriction, string>>(
  {
    'no-hump': 'no hump',
    'set-down': 'set down',
    care: 'care',
    'special-care': 'special care',
    front: 'front',
    rear: 'rear',
  },
  {
    'no-hump': 'Bergverbot',
    'set-down': 'Ablaufverbot',
    care: 'Vorsicht',
    'special-care': 'besondere Vorsicht',
    front: 'Zugspitze',
    rear: 'Zugschluss',
  },
);
