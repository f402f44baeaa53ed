import { Refusal } from '../../model/refusal.ts';
import type { Text } from '../../model/text.ts';

/** What the replay of a whole yard can find. The detail that follows is a rail, a wagon, a train or a time. */
const FAULTS = {
  differs: { en: 'it differs from what was asked in', de: 'er weicht vom Auftrag ab bei' },
  summary: { en: 'its steps do not come to its', de: 'seine Schritte ergeben etwas anderes bei' },
  unknown: {
    en: 'it names an unknown rail or train, or a train twice:',
    de: 'er nennt Unbekanntes oder einen Zug zweimal:',
  },
  notThere: {
    en: 'a step takes wagons that are not next, at rail',
    de: 'ein Schritt nimmt andere Wagen als die nächsten, an Gleis',
  },
  barred: { en: 'the engine may not go to rail', de: 'die Lok darf nicht auf Gleis' },
  habit: {
    en: 'a rail is kept for something other than wagon',
    de: 'ein Gleis ist für anderes bestimmt als Wagen',
  },
  overflow: { en: 'the wagons overflow rail', de: 'die Wagen passen nicht auf Gleis' },
  lead: {
    en: 'the lead is too short for the wagons of rail',
    de: 'das Ausziehgleis ist zu kurz für die Wagen von Gleis',
  },
  handling: {
    en: 'a restriction forbids the cut of wagon',
    de: 'eine Einschränkung verbietet den Ablauf von Wagen',
  },
  pin: { en: 'it passes over the pin of wagon', de: 'er übergeht die Festlegung für Wagen' },
  untold: { en: 'a rule is broken without a note:', de: 'eine Regel ist ohne Hinweis verletzt:' },
  held: { en: 'the engine is left with wagons at', de: 'an der Lok bleiben Wagen bei' },
  time: { en: 'the time is wrong for the work at', de: 'die Zeit stimmt nicht für die Arbeit bei' },
  humpBusy: { en: 'the hump is busy or closed at', de: 'der Berg ist belegt oder gesperrt um' },
  railBusy: { en: 'two crews are at once on rail', de: 'zwei Trupps arbeiten zugleich auf Gleis' },
  tooLate: { en: 'making up does not end in time for', de: 'die Zugbildung endet nicht rechtzeitig für' },
  noEngine: { en: 'no engine is free to make up', de: 'keine Lok ist frei für die Bildung von' },
  waiting: { en: 'too many trains wait at', de: 'zu viele Züge warten um' },
  notHumped: { en: 'it never humps train', de: 'er zerlegt einen Zug nicht:' },
  stranger: { en: 'a departure may not take wagon', de: 'ein Ausgangszug darf einen Wagen nicht mitnehmen:' },
  order: { en: 'the destinations are out of order in', de: 'die Ziele stehen in falscher Folge in' },
  limit: { en: 'a limit of length or mass is passed by', de: 'Länge oder Masse sind überschritten bei' },
  moved: {
    en: 'it moves a wagon that must stand still:',
    de: 'er bewegt einen Wagen, der stehen bleiben muss:',
  },
  siding: {
    en: 'a customer is not served rightly with wagon',
    de: 'ein Kunde wird falsch bedient mit Wagen',
  },
  unsaid: {
    en: 'it gives no true cause for leaving wagon',
    de: 'er nennt keinen wahren Grund für das Stehenlassen von Wagen',
  },
  incomplete: {
    en: 'a train does not stand whole and alone on its rail:',
    de: 'ein Zug steht nicht ganz und allein auf seinem Gleis:',
  },
} satisfies Record<string, Text>;

export function ensure(holds: unknown, fault: keyof typeof FAULTS, detail = ''): asserts holds {
  if (holds) return;
  throw new Refusal('internal', {
    en: `The plan failed its check and must not be used: ${FAULTS[fault].en} ${detail}.`,
    de: `Der Plan hat die Prüfung nicht bestanden und darf nicht verwendet werden: ${FAULTS[fault].de} ${detail}.`,
  });
}
