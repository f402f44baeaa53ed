/** Finds in free text what a crew must heed: a ban, dangerous goods, a defect or a hold. */
import type { Restriction } from '../model/car.ts';
import { isDangerLabel, labelParts, unNumbersIn } from '../model/danger.ts';
import { labelsOfUnNumber } from '../model/un-numbers.ts';
import { plainWords } from './words.ts';

export type Caution =
  | { kind: 'caution'; restriction: Restriction }
  | { kind: 'danger'; labels: string[]; unNumbers: string[] }
  /** `damage` may or may not stop the car, and for a `notice` plans have no rule. */
  | { kind: 'defect' | 'damage' | 'hold' | 'notice' };

/** Phrases are written as `plainWords` gives them, and divided by commas. */
const anyOf = (phrases: string): string => `(?:${phrases.trim().split(/,\s+/).join('|')})`;
const phrase = (phrases: string): RegExp => new RegExp(String.raw`\b${anyOf(phrases)}\b`);

const NOT =
  anyOf(String.raw`no, not, dont, never, non, nicht, kein\w*, ne pas, pas de, interdi\w+, niet, geen, nie,
  zakaz, nesmi, ej, inte, divieto, vietat\w, prohibid\w`);
const FORBIDDEN =
  anyOf(String.raw`ban\w*, prohibited, forbidden, restrict\w*, not allowed, verboten, untersagt,
  interdite?, verboden, forbjud\w+, no, nein`);
const ban = (deeds: string, words: string): RegExp =>
  phrase(
    String.raw`${NOT}(?: \w+){0,4}? ${anyOf(deeds)}(?! ${FORBIDDEN}), (?<!${NOT} )${anyOf(deeds)} ${FORBIDDEN}, ${words}`,
  );

const restricts = (restriction: Restriction): Caution => ({ kind: 'caution', restriction });

const RULES: [RegExp, Caution][] = [
  [
    ban(
      String.raw`hump(?:ed|ing|able)?, (?:ablauf)?berg, bosse, butte, sella, heuvel\w*, gork\w, svazny, spadovist\w, lomo, vall(?:as|ning|en)?`,
      String.raw`dnh, nohump, donothump, flat (?:switch|shunt)\w* only, (?:ablauf)?bergverbot, heuvelverbod, vallforbud`,
    ),
    restricts('no-hump'),
  ],
  [
    ban(
      String.raw`kick(?:ed|ing)?, (?:loose|fly|gravity) shunt\w*, cut off in motion, roll free, ablaufen, ablauffahig,
        abstossen, lancer, tamponner, gravite, lanci\w+, afstoten, stoten, stacza\w+, odrzut\w*, odraz\w+, spoust\w+, lanza\w+, skjuts\w*`,
      String.raw`(?:ablauf|abstoss)verbot, shove to (?:rest|couple|a joint), nur mit (?:lok|triebfahrzeug)\w*, nespoustet, neodrazet`,
    ),
    restricts('set-down'),
  ],
  [phrase(String.raw`special care, extreme care, besonder\w+ vorsicht\w*`), restricts('special-care')],
  [
    phrase(String.raw`with care, carefully, caution, fragile, (?<!besonder\w+ )vorsicht\w*, zerbrechlich, stossempfindlich,
      precaution, cautela, precauzione, voorzichtig, ostroznie, opatrne, cuidado, precaucion, forsiktig\w*`),
    restricts('care'),
  ],
  [
    phrase(String.raw`rear (?:end )?(?:only|rider), (?:at|on) (?:the )?rear(?: of (?:the )?train)?$, caboose, ^fred$, ^eot$,
      schlusslaufer, (?:am|an den) zugschluss, en queue`),
    restricts('rear'),
  ],
  [phrase(String.raw`head end only, front only, an (?:der|die) zugspitze, en tete`), restricts('front')],
  [
    phrase(String.raw`bad ?order(?:ed)?, ^b o$, out of service, crippled?, red card(?:ed)?, (?:for|to|needs) repairs?, home shop,
      schadwagen, rotzettel, laufunfahig, nicht lauffahig, aussetzen, ausgesetzt, reforme,
      ^(?:defective|defekt|schadhaft|avarie|guasto|defect|uszkodzony|vadny|averiado|skadad|repair|rip)$`),
    { kind: 'defect' },
  ],
  [
    phrase(String.raw`defect\w*, damaged?, broken, leak\w*, defekt\w*, schadhaft\w*, \w*schaden, beschadigt\w*, undicht,
      flachstelle\w*, avarie\w*, endommage\w*, guast\w, danneggiat\w, beschadigd, uszkodz\w+, poskozen\w*, averia\w*, skad\w+`),
    { kind: 'damage' },
  ],
  [
    phrase(String.raw`hold, held, embargo(?:ed)?, do not (?:move|forward|ship|pull|send|release),
      not (?:yet )?(?:released|cleared), must not (?:leave|depart), (?:stays?|remains?|keep) in (?:the )?yard,
      (?:wait(?:ing)? for|awaiting) (?:customs|papers|release), nicht freigegeben, gesperrt, \w*sperre,
      zuruck(?:ge)?halten, an(?:ge)?halten, nicht (?:weiter)?(?:befordern|leiten|abfahren), bleibt stehen, retenu, bloque,
      trattenuto, vasthouden, zatrzyma\w+, zadrz\w+, retenido, sparrad`),
    { kind: 'hold' },
  ],
  [
    phrase(String.raw`high (?:and )?wide, (?:wide|dimensional|exceptional|shifted) (?:load|consignment), out of gauge, oversized?,
      excess (?:height|width), livestock, (?:do not|dont) (?:uncouple|separate|split|couple), keep (?:together|coupled), idler,
      cancell?ed, deleted, removed, not (?:in|on) (?:the )?train, not coming, diverted, re ?routed, umgeleitet, kommt nicht,
      lademassuberschreitung, ^lu$, aussergewohnliche sendung,
      lebende tiere, nicht (?:trennen|entkuppeln), storniert, storno, entfallt, gestrichen, nicht im zug, annule,
      transport exceptionnel, attention, warning, achtung`),
    { kind: 'notice' },
  ],
];

const HAZARD = phrase(String.raw`haz ?mat, hazardous, dangerous, placard(?:ed|s)?, ^(?:rid|adr|haz|dg)$,
  (?:in)?flammable, explosi[vf]\w*, toxic, poison\w*, inhalation, [pt]ih, radioa[ck]ti\w+, corrosive,
  gefahrgut\w*, gefahr ?n(?:umme)?r, kemler\w*, hazard id\w*, packing group, verpackungsgruppe,
  stcc 4[89]\d{5}, entzund\w+, giftig\w*, atzend\w*, sprengstoff\w*, munitions?, munizioni, municion\w*,
  amunicja, ammunition, dynamite?, fireworks, feuerwerk\w*, esplosiv\w, dangereu\w+, pericolos\w,
  gevaarlijk\w*, niebezpieczn\w+, nebezpecn\w+, peligros\w+, farligt, chlor(?:ine|e|o)?, vinyl ?chloride?,
  anhydrous, caustic soda, natronlauge, ammonia[ck]?, propane?, butane?, lpg, flussiggas, gasoline, petrol,
  benzin, m?ethanol, crude oil, heizol, diesel(?: fuel|kraftstoff), sulf?(?:ph)?uric acid,
  (?:schwefel|salz)saure`);
const LABELLED =
  /(?<!\p{L})(?:class|klasse|classe|kl\.|rid|gefahrzettel|placard|label|div\.?|division)[ :]{0,2}(1[35]|\d(?:[.,]\d)?[A-S]?(?: ?\+ ?\d(?:[.,]\d)?)*)(?![\p{L}\d])/giu;
/** Nothing but an explosive is written like `1.1D`. Before L and S, the figure may be litres or seconds. */
const EXPLOSIVE = /(?<![\p{L}\d.,])(1[.,][1-6][A-HJ])(?![\p{L}\d])/gu;
/** Customs codes have four digits too, so these count only beside a word for dangerous goods. */
const BARE_NUMBER = /(?<![\d.,/-])\d{4}(?![\d.,/-])/g;
/** The orange plate, or North America's own numbers. */
const PLATE = /(?<![\d/])X?[2-9]\d\d? ?\/ ?(\d{4})(?![\d/])|\bNA ?(\d{4})\b/g;

const DENIED_BEFORE = /\b(?:no|non|not|kein\w*|nicht|ohne|sans|pas de|geen|off) $/;
const DENIED_AFTER = /^ (?:no|none|nein|keine?|non|free|released|lifted|aufgehoben|behoben|0)$/;

/** `no defects` and `Hazmat: none` say the opposite. */
function says(pattern: RegExp, words: string): boolean {
  const found = pattern.exec(words);
  if (!found) return false;
  return (
    !DENIED_BEFORE.test(words.slice(0, found.index)) &&
    !DENIED_AFTER.test(words.slice(found.index + found[0].length))
  );
}

function dangerIn(text: string, phrases: string[]): Caution[] {
  const plates = Array.from(text.matchAll(PLATE), ([, plate, american]) => plate ?? american);
  const isNamed = phrases.some((words) => says(HAZARD, words));
  const likely = [...plates, ...((isNamed && text.match(BARE_NUMBER)) || [])];
  const unNumbers = [...unNumbersIn(text), ...likely.filter((number) => labelsOfUnNumber(number).length > 0)];
  const labels = [...text.matchAll(LABELLED), ...text.matchAll(EXPLOSIVE)].flatMap(([, label]) =>
    isDangerLabel(label) ? labelParts(label) : [],
  );
  const isDangerous = isNamed || unNumbers.length + labels.length > 0;
  return isDangerous
    ? [{ kind: 'danger', labels: [...new Set(labels)], unNumbers: [...new Set(unNumbers)] }]
    : [];
}

const MOST_SEEN = 5000;
const seen = new Map<string, Caution[]>();

export function cautionsIn(text: string): Caution[] {
  if (text === '' || !/\p{L}{2}|\/|\p{L} \d|\d[.,]\d[A-J]/u.test(text)) return [];
  // Rows repeat their words.
  if (seen.size > MOST_SEEN) seen.clear();
  const cautions = seen.get(text) ?? find(text);
  seen.set(text, cautions);
  return cautions;
}

function find(text: string): Caution[] {
  const phrases = text.split(/[,;!()]|\. | - /).map((part) => plainWords(part).replace(/\w{40,}/g, ''));
  const found = RULES.filter(([pattern]) => phrases.some((words) => says(pattern, words))).map(
    ([, caution]) => caution,
  );
  const isDefective = found.some(({ kind }) => kind === 'defect');
  return [...found.filter(({ kind }) => kind !== 'damage' || !isDefective), ...dangerIn(text, phrases)];
}
