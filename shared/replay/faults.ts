import { Refusal } from '../model/refusal.ts';
import type { Text } from '../model/text.ts';

/** What a replay can find. The detail that follows is a step, a rail, a wagon or a field. */
const FAULTS = {
  outcomes: { en: 'there is not one answer for each train', de: 'nicht jeder Zug hat genau ein Ergebnis' },
  differs: { en: 'it differs from what was asked in', de: 'er weicht vom Auftrag ab bei' },
  start: { en: 'not every wagon starts in one place', de: 'nicht jeder Wagen steht anfangs an einer Stelle' },
  notNext: {
    en: 'a cut is not the next wagons at the hump, in step',
    de: 'ein Ablauf besteht nicht aus den nächsten Wagen am Berg, in Schritt',
  },
  twoArrivals: { en: 'a cut spans two arrivals, in step', de: 'ein Ablauf umfasst zwei Züge, in Schritt' },
  notOpen: {
    en: 'a cut runs onto a closed or unknown rail:',
    de: 'ein Ablauf läuft auf ein gesperrtes oder unbekanntes Gleis:',
  },
  overflow: { en: 'the wagons overflow rail', de: 'die Wagen passen nicht auf Gleis' },
  kept: {
    en: 'a cut runs onto a rail that is kept for other wagons:',
    de: 'ein Ablauf läuft auf ein Gleis, das anderen Wagen vorbehalten ist:',
  },
  access: { en: 'other wagons are in the way on rail', de: 'andere Wagen stehen im Weg auf Gleis' },
  bumping: {
    en: 'a cut rolls onto a wagon that must not be bumped, on rail',
    de: 'ein Ablauf läuft auf einen Wagen, auf den nichts auflaufen darf, auf Gleis',
  },
  lead: {
    en: 'the pulled wagons do not fit the lead, in step',
    de: 'die abgezogenen Wagen passen nicht auf das Ausziehgleis, in Schritt',
  },
  taken: { en: 'another train holds rail', de: 'ein anderer Zug belegt Gleis' },
  empty: {
    en: 'wagons are fetched from an empty rail, in step',
    de: 'von einem leeren Gleis wird geholt, in Schritt',
  },
  humpBusy: { en: 'wagons still wait at the hump, in step', de: 'am Berg warten noch Wagen, in Schritt' },
  afterCoupling: {
    en: 'sorting goes on after coupling, in step',
    de: 'nach dem Kuppeln wird weiter sortiert, in Schritt',
  },
  notThere: {
    en: 'wagons cannot be set out or in as written, in step',
    de: 'Wagen lassen sich nicht wie angegeben aussetzen oder einstellen, in Schritt',
  },
  handling: {
    en: 'a restriction forbids this cut for wagon',
    de: 'eine Einschränkung verbietet diesen Ablauf für Wagen',
  },
  leftBehind: { en: 'it leaves behind wagon', de: 'er lässt einen Wagen zurück:' },
  defective: {
    en: 'it does not set aside and name held or defective wagon',
    de: 'er setzt einen schadhaften oder zurückgestellten Wagen nicht mit Hinweis aus:',
  },
  scattered: { en: 'the wagons are not in one block for', de: 'die Wagen stehen nicht beisammen für' },
  order: { en: 'the order of destinations is not kept at', de: 'die Reihenfolge der Ziele stimmt nicht bei' },
  untold: { en: 'a rule is broken without a note:', de: 'eine Regel ist ohne Hinweis verletzt:' },
  note: { en: 'a note names a wagon that is not there:', de: 'ein Hinweis nennt einen fehlenden Wagen:' },
  assumed: {
    en: 'no note tells of the assumed length of wagon',
    de: 'kein Hinweis nennt die angenommene Länge von Wagen',
  },
  summary: {
    en: 'its summary differs from its steps in',
    de: 'seine Übersicht weicht von den Schritten ab bei',
  },
} satisfies Record<string, Text>;

export type Ensure = (holds: unknown, fault: keyof typeof FAULTS, detail?: string | number) => void;

/** Makes the function with which every check of one plan is stated. */
export const ensuring =
  (train: string): Ensure =>
  (holds, fault, detail) => {
    if (holds) return;
    const tail = detail === undefined ? '' : ` ${detail}`;
    throw new Refusal('internal', {
      en: `The plan for train ${train} failed its check and must not be used: ${FAULTS[fault].en}${tail}.`,
      de: `Der Plan für Zug ${train} hat die Prüfung nicht bestanden und darf nicht verwendet werden: ${FAULTS[fault].de}${tail}.`,
    });
  };

/** Equal as JSON, whatever the order of fields. */
export function same(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, i) => same(x, b[i]));
  return Object.keys({ ...a, ...b }).every((key) => same(Reflect.get(a, key), Reflect.get(b, key)));
}
