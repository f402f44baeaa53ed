/** Values that are words. */
import type { Restriction } from '../model/car.ts';
import { labelParts } from '../model/danger.ts';
import { unformatted } from './cell.ts';

const unaccented = (text: string): string =>
  text.normalize('NFKD').toLowerCase().replaceAll('ß', 'ss').replaceAll('ł', 'l');

/** Equal for words that differ in case, accents, spacing or punctuation. */
export const wordKey = (text: string): string => unaccented(text).replace(/[^\p{L}\p{N}#]/gu, '');

/** Text to search for phrases: small letters without accents, and one space between words. */
export const plainWords = (text: string): string =>
  unaccented(text)
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** Looks a text up among meanings, each given with its words divided by spaces. */
export function dictionary<Meaning extends string>(
  words: Record<Meaning, string>,
): (text: string) => Meaning | undefined {
  const meanings = new Map(
    Object.entries<string>(words).flatMap(([meaning, list]) =>
      list.split(/\s+/).map((word) => [word, meaning as Meaning]),
    ),
  );
  return (text) => meanings.get(wordKey(text));
}

const YES = 'yes y true 1 x ja j wahr oui o vrai si tak ano';
const NO = 'no n false 0 nein falsch non faux nee nie ne nej';

/** An answer with a question mark or a footnote's star is none. */
function answers(words: Record<'yes' | 'no', string>): (text: string) => 'yes' | 'no' | undefined {
  const meaningOf = dictionary(words);
  return (text) => (/[?*†]/.test(text) ? undefined : meaningOf(text));
}

export const yesOrNo = answers({ yes: YES, no: NO });
export const loadedOrNot = answers({
  yes: `${YES} l ld load loaded laden full b bel beladen voll c charge plein carico geladen ladowny lozeny cargado lastad`,
  no: `${NO} e mt mty empty unloaded leer unbeladen v vide vuoto leeg prozny prazdny vacio tom`,
});
export const closedOrNot = answers({
  yes: `${YES} closed blocked outofservice gesperrt geschlossen ferme fermee horsservice oos
      ausserbetrieb stillgelegt chiuso gesloten zamkniety uzavrena cerrada avstangt`,
  no: `${NO} open free available inservice offen frei inbetrieb ouvert ouverte libre`,
});
export const endOfTrain = dictionary({
  front: 'front head vorn vorne spitze tete',
  rear: 'rear tail hinten schluss queue',
});

/** The numbers are TAF TSI codes. */
export const restrictionOf = dictionary<Restriction>({
  'no-hump':
    '15 nohump donothump dnh nohumping nichtuberablaufberg ablaufbergverbot bergverbot interditdebosse interditdebutte',
  'set-down':
    '16 setdown noflyshunting nolooseshunting ablaufverbot abstossverbot nichtablaufenlassen nichtabstossen',
  care: '70 care withcare shuntwithcare caution vorsicht vorsichtig vorsichtigrangieren precaution',
  'special-care': '71 specialcare shuntwithspecialcare besonderevorsicht besondersvorsichtig',
  front: '41 front head vorn vorne spitze zugspitze tete entete',
  rear: '42 rear tail hinten schluss zugschluss schlusslaufer queue enqueue',
});

/** What people and programs write where they have no value. */
export const isPlaceholder = (text: string): boolean =>
  /^([-–—?.]*|n\/a|n\.a\.|k\. ?a\.|null|none|nan|unknown|unbekannt|inconnue?|tbd)$/i.test(text);

export const isSpreadsheetError = (text: string): boolean => /^#(N\/A|NV|[A-Z/0]+[!?]|##+)$/.test(text);

export const isDitto = (text: string): boolean =>
  /^(-? ?(["„“”〃]|\/\/|''|,,|\|\|) ?-?|[↓↑^]|(ditt?o|dt?to|do(?=\.)|idem|id(?=\.)|de?s?gl|desgleichen|ebenso|s\. ?o|w\. ?o|j\.? ?w|same|(same )?as above|wie (oben|vor))\.?)$/i.test(
    text,
  );

/** A list in one cell: a JSON array, or items between `separators`. */
export function listOf(text: string, separators: RegExp): string[] {
  return (
    jsonList(text) ??
    text
      .split(separators)
      .map((item) => item.trim())
      .filter((item) => !isPlaceholder(item))
  );
}

function jsonList(text: string): string[] | undefined {
  if (!text.startsWith('[')) return undefined;
  try {
    return (JSON.parse(text) as unknown[]).map(String);
  } catch {
    return undefined;
  }
}

const isNo = (text: string): boolean => yesOrNo(text) === 'no' || /^(keine?|aucune?)$/i.test(text);
const unlessNo = (text: string, read: () => string[]): string[] =>
  jsonList(text) ?? (isNo(text) ? [] : read());

export const namesOf = (text: string): string[] => listOf(text, /[;|]/);

export const restrictionWords = (text: string): string[] =>
  unlessNo(text, () => listOf(unformatted(text), /[,;|+]|(?<=\b\d\d)[ /](?=\d\d\b)/));

export const dangerLabelsOf = (text: string): string[] =>
  unlessNo(text, () => labelParts(text).filter((label) => !isPlaceholder(label)));

/** In Shuntplan's own export, a label stays as it was entered. */
export const enteredLabelsOf = (text: string): string[] => unlessNo(text, () => listOf(text, /;/));

/** The orange plate, `33/1203`, has the kind of hazard before the UN number. */
export const unNumbersOf = (text: string): string[] =>
  unlessNo(text, () =>
    listOf(
      unformatted(text)
        .replace(/\b(UN|ONU|NA)[ -]?(?=\d)/gi, '')
        .replace(/\bX?[2-9]\d\d? ?\/ ?(?=\d{4}\b)/g, ''),
      /[,;|+/]|(?<=\d) (?=\d)/,
    ).map((number) => (/^\d+$/.test(number) ? number.padStart(4, '0') : number)),
  );
