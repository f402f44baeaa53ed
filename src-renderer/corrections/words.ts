import type { Place } from '../../shared/model/move.ts';
import { counted } from '../../shared/model/text.ts';
import { translated } from '../app/language.ts';

const railsEn = (names: string[]): string => `${names.length > 1 ? 'rails' : 'rail'} ${names.join(', ')}`;
const railsDe = (names: string[]): string => `${names.length > 1 ? 'Gleise' : 'Gleis'} ${names.join(', ')}`;

export const words = translated(
  {
    title: 'Correct where the wagons stand',
    place: 'Rail or train',
    elsewhere: 'On no rail',
    places: {
      rail: (name: string) => `Rail ${name}`,
      arrival: (name: string) => `Arrival ${name}`,
      departure: (name: string) => `Departure ${name}`,
      lead: (name: string) => (name ? `At the hump, ${name}` : 'With the engine'),
    },
    edited: '– edited',
    inDoubt: '– needs a check',
    railHint: (end: string) =>
      `From the ${end}. Type the number of a wagon that stands elsewhere to bring it here.`,
    elsewhereHint: 'Select wagons to move them to a rail.',
    moveTo: 'Move the selected wagons to rail',
    move: 'Move',
    moveHint: (end: string) => `They join at the ${end}.`,
    twice: (id: string, rail: string) => `Wagon ${id} is on rail ${rail} already. Alt+↑ and Alt+↓ move it.`,
    cannotEmpty: (id: string) => `This value of wagon ${id} can be changed, but not emptied.`,
    confirm: 'It stands as listed',
    railIsGone: (rail: string) =>
      `The yard no longer has a rail ${rail}. Move its wagons to their rail, or remove them all.`,
    reset: 'Undo the edits of this rail',
    importCheck: 'Import a yard check…',
    whichRail: (name: string) => `Which rail does the check call “${name}”?`,
    noRail: 'None of this yard, so it is not read',
    railTwice: (name: string) =>
      `The check lists rail ${name} under two names. Choose another rail for one, or mend the file.`,
    leftOut: (names: string[], cars: number) =>
      `The check leaves out ${railsEn(names)}, where Shuntplan has ${counted(cars, 'wagon', 'wagons')}. What stands there?`,
    areEmpty: 'Nothing: it lists every occupied rail',
    areUnchecked: 'The same as before: that was not checked',
    editCheck: 'Edit the check first',
    notStored: 'Your corrections are not stored yet. Cancel discards them.',
    compare: 'Show the differences',

    differences: 'Differences',
    change: 'Change',
    before: 'Before',
    after: 'After',
    spot: (place: string, position: number) => `${place}, position ${position}`,
    entered: 'Entered',
    moved: 'Moved',
    removed: 'Removed',
    yes: 'yes',
    no: 'no',
    noDifferences: 'Every wagon stands where Shuntplan has it.',
    leaveTheYard: (count: number) =>
      `${counted(count, 'wagon is', 'wagons are')} then no longer in the yard.`,
    overfull: (rail: string, length: string) => `Rail ${rail} is then overfull by ${length}.`,
    countAsChecked: (names: string[]) => `This confirms the check of ${railsEn(names)}.`,
    store: 'Store the correction',
    corrected: (names: string[]) => `Corrected ${railsEn(names)}`,
  },
  {
    title: 'Stand der Wagen berichtigen',
    place: 'Gleis oder Zug',
    elsewhere: 'Auf keinem Gleis',
    places: {
      rail: (name) => `Gleis ${name}`,
      arrival: (name) => `Eingangszug ${name}`,
      departure: (name) => `Ausgangszug ${name}`,
      lead: (name) => (name ? `Am Berg, ${name}` : 'An der Lok'),
    },
    edited: '– geändert',
    inDoubt: '– zu prüfen',
    railHint: (end) => `Von der ${end} her. Die Nummer eines Wagens, der anderswo steht, holt ihn hierher.`,
    elsewhereHint: 'Markieren Sie Wagen, um sie auf ein Gleis umzusetzen.',
    moveTo: 'Markierte Wagen nach Gleis',
    move: 'Umsetzen',
    moveHint: (end) => `Sie kommen an die ${end}.`,
    twice: (id, rail) => `Wagen ${id} steht schon auf Gleis ${rail}. Alt+↑ und Alt+↓ verschieben ihn.`,
    cannotEmpty: (id) => `Dieser Wert von Wagen ${id} lässt sich ändern, aber nicht leeren.`,
    confirm: 'Steht wie aufgeführt',
    railIsGone: (rail) =>
      `Der Bahnhof hat kein Gleis ${rail} mehr. Setzen Sie seine Wagen auf ihr Gleis um, oder entfernen Sie alle.`,
    reset: 'Dieses Gleis zurücksetzen',
    importCheck: 'Bestandsaufnahme importieren…',
    whichRail: (name) => `Welches Gleis heißt in der Aufnahme „${name}“?`,
    noRail: 'Keines dieses Bahnhofs, es wird nicht gelesen',
    railTwice: (name) =>
      `Die Aufnahme führt Gleis ${name} unter zwei Namen. Wählen Sie für einen ein anderes Gleis, oder berichtigen Sie die Datei.`,
    leftOut: (names, cars) =>
      `Die Aufnahme lässt ${railsDe(names)} aus, wo Shuntplan ${cars} Wagen führt. Was steht dort?`,
    areEmpty: 'Nichts: Sie nennt jedes besetzte Gleis',
    areUnchecked: 'Dasselbe wie zuvor: Dort wurde nicht geprüft',
    editCheck: 'Aufnahme erst bearbeiten',
    notStored: 'Ihre Berichtigungen sind noch nicht gespeichert. „Abbrechen“ verwirft sie.',
    compare: 'Unterschiede zeigen',

    differences: 'Unterschiede',
    change: 'Änderung',
    before: 'Vorher',
    after: 'Nachher',
    spot: (place, position) => `${place}, Position ${position}`,
    entered: 'Eingetragen',
    moved: 'Umgesetzt',
    removed: 'Entfernt',
    yes: 'ja',
    no: 'nein',
    noDifferences: 'Jeder Wagen steht, wo Shuntplan ihn führt.',
    leaveTheYard: (count) => `${counted(count, 'Wagen ist', 'Wagen sind')} danach nicht mehr im Bahnhof.`,
    overfull: (rail, length) => `Gleis ${rail} ist danach um ${length} überfüllt.`,
    countAsChecked: (names) => `Damit als geprüft bestätigt: ${railsDe(names)}.`,
    store: 'Berichtigung speichern',
    corrected: (names) => `${railsDe(names)} berichtigt`,
  },
);

export const nameOfPlace = ({ kind, name }: Place): string => words.places[kind](name);
