/** What a rail is for, in the words of station registers. */
import { closedOrNot, plainWords, yesOrNo } from '../../../shared/cells/words.ts';
import type { Rail } from '../../../shared/model/yard.ts';

/** An `other` rail has a use of its own, which may or may not leave it to the shunters. */
export type Use = NonNullable<Rail['purpose']> | 'sorting' | 'other';

const USES: [Use, RegExp][] = [
  ['free', /^free$|keep (free|clear)|kept (free|clear)|freihalten|freizuhalten/],
  [
    'sorting',
    /classif|^class$|sorting|marshal|^bowl|^yard( track)?$|shunting|switching|richtung|ordnung|rangier|sortier|triage|smistamento|verdeel|rangeer|kierunkow|smerov|clasifica|riktning/,
  ],
  [
    'repair',
    /repair|^rip\b|workshop|\bshop\b|bad order|cripple|schad|werkstatt|ausbesserung|reparat|atelier|officina|werkplaats|napraw|oprav|taller|verkstad/,
  ],
  [
    'through',
    /\bmain\b|mainline|through|\bthru\b|running|passing|run ?a?round|\blead\b|headshunt|haupt|durchfahr|durchgeh|strecken|uberhol|umfahr|verkehrsgl|auszieh|principal|circula|tiroir|di corsa|hoofd|doorgaand|glown|hlavni|huvud/,
  ],
  // A rail for both is neither.
  ['arrival', /^(?!.*(depart|ausfahr)).*(arriv|receiv|recept|einfahr)/],
  ['departure', /^(?!.*(arriv|receiv|recept|\bein)).*(depart|ausfahr)/],
  [
    'other',
    /arriv|receiv|recept|depart|storage|stabling|spur|industr|loading|\bteam\b|staging|interchange|engine|loco|fuel|scale|platform|passenger|einfahr|ausfahr|abstell|lade|anschlu|\blok|bahnsteig|waage|garage|parking/,
  ],
];

export const useOf = (text: string): Use | undefined =>
  USES.find(([, words]) => words.test(plainWords(text)))?.[0];

/** Outside a column of purposes, only words that leave little doubt count. */
export const useInPassing = (text: string): Use | undefined =>
  /^main( line| track)?( \d)?$|\bmain ?line|through (line|track|road)|running line|^rip\b|repair (track|road)|keep (free|clear)|hauptgleis|durchfahr|streckengleis|schadwagen|freihalten/.test(
    plainWords(text),
  )
    ? useOf(text)
    : undefined;

/** Also for a rail that is taken up, by a length that nobody has stated. */
export const saysClosed = (text: string): boolean =>
  (closedOrNot(text) === 'yes' && !yesOrNo(text)) ||
  /(?<!\b(not|nicht|un) )\b(closed|blocked|out of (service|use|order)|do not use|spiked|red flag\w*|unusable|occupied|full|stored cars|cars stored|gesperrt|sperrung|ausser betrieb|nicht (befahr|nutz|benutz)\w+|belegt|besetzt|abgestellte?|fermee?|hors service|occupee?)\b/.test(
    plainWords(text),
  );
