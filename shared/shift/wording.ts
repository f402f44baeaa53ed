import type { MissedCar } from '../model/shift.ts';
import { counted, type Text } from '../model/text.ts';
import { duration } from '../orders/times.ts';

export const MISS_CAUSE: Record<MissedCar['cause'], Text> = {
  'train-full': { en: 'train full', de: 'Zug ausgelastet' },
  'arrived-too-late': { en: 'arrived too late', de: 'zu spät angekommen' },
  'no-rail': { en: 'no rail', de: 'kein Gleis frei' },
  'hump-busy': { en: 'hump busy', de: 'Berg belegt' },
  restriction: { en: 'a restriction forbids it', de: 'eine Einschränkung verbietet es' },
  'too-few-brakes': { en: 'too few brakes', de: 'zu wenig Bremshundertstel' },
  'no-time': { en: 'no time to shunt it', de: 'keine Zeit zum Rangieren' },
  'out-of-reach': { en: 'out of reach', de: 'nicht erreichbar' },
  'made-up': { en: 'train already made up', de: 'Zug schon gebildet' },
  cancelled: { en: 'train cancelled', de: 'Zug ausgefallen' },
  'not-made-up': { en: 'train not made up', de: 'Zug nicht gebildet' },
};

export const goesWithout = (cars: number): Text => ({
  en: `It goes without ${counted(cars, 'wagon', 'wagons')}.`,
  de: `Er fährt ohne ${counted(cars, 'Wagen', 'Wagen')}.`,
});

export const arrivesTooLate = (arrival: string): Text => ({
  en: `${arrival} comes too late for its cut-off.`,
  de: `${arrival} kommt zu spät für den Annahmeschluss.`,
});

export const littleToSpare = (arrival: string, minutes: number): Text => ({
  en: `It waits for ${arrival}, with ${counted(minutes, 'minute', 'minutes')} to spare.`,
  de: `Er wartet auf ${arrival}, mit ${counted(minutes, 'Minute', 'Minuten')} Reserve.`,
});

export const planStopped: Text = { en: 'The plan is stopped.', de: 'Der Plan ist angehalten.' };

export const unanswered: Text = {
  en: 'Its time is long past. Say whether it has left, is late or is cancelled.',
  de: 'Seine Zeit ist lange vorbei. Melden Sie, ob er abgefahren, verspätet oder ausgefallen ist.',
};

export const overdue = (minutes: number): Text => ({
  en: `It should have left ${duration(minutes)} ago.`,
  de: `Er hätte vor ${duration(minutes)} abfahren sollen.`,
});

export const humpBehind = (minutes: number): Text => ({
  en: `The hump is behind: its last wagons come ${duration(minutes)} after its cut-off.`,
  de: `Der Berg ist im Rückstand: Seine letzten Wagen kommen ${duration(minutes)} nach dem Annahmeschluss.`,
});

export const switchingTooLong = (minutes: number): Text => ({
  en: `Switching takes too long: it is made up ${duration(minutes)} late.`,
  de: `Das Rangieren dauert zu lange: Er ist ${duration(minutes)} zu spät gebildet.`,
});

export const makingUpBehind = (minutes: number): Text => ({
  en: `Making it up is ${duration(minutes)} behind.`,
  de: `Seine Bildung ist ${duration(minutes)} im Rückstand.`,
});

export const remarshallingTooLong = (minutes: number): Text => ({
  en: `Putting it right takes until ${duration(minutes)} after it is due to leave.`,
  de: `Das Nachrangieren endet erst ${duration(minutes)} nach der Abfahrtszeit.`,
});

export const stillCoupled: Text = {
  en: 'Its wagons are still coupled. Plan again once a rail has room, or enter where they are set down, as a correction.',
  de: 'Seine Wagen sind noch gekuppelt. Planen Sie neu, sobald ein Gleis Platz hat, oder tragen Sie als Berichtigung ein, wo sie abgestellt werden.',
};

export const beingSetBack: Text = {
  en: 'Its wagons are still coupled. The plan sets them back for a later train.',
  de: 'Seine Wagen sind noch gekuppelt. Der Plan setzt sie für einen späteren Zug zurück.',
};

export const leftDespite = ({ en, de }: Text): Text => ({
  en: `It left against this warning: ${en}`,
  de: `Er ist trotz dieser Warnung abgefahren: ${de}`,
});

export const beingRemarshalled: Text = {
  en: 'The plan has steps that set wagons out of it or into it.',
  de: 'Der Plan enthält Schritte, die Wagen aus- oder einstellen.',
};

export const planAgain: Text = {
  en: 'Planning again gives the steps for that, if a rail has room.',
  de: 'Eine neue Planung liefert die Schritte dafür, wenn ein Gleis Platz hat.',
};
