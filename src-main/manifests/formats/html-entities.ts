const ENTITIES: Record<string, string> = {
  amp: '&',
  quot: '"',
  lt: '<',
  gt: '>',
  szlig: 'ß',
  oslash: 'ø',
  Oslash: 'Ø',
  aelig: 'æ',
  AElig: 'Æ',
  oelig: 'œ',
  OElig: 'Œ',
  nbsp: ' ',
  ndash: '–',
  mdash: '—',
  lsquo: '‘',
  rsquo: '’',
  deg: '°',
};
const ACCENTS: Record<string, string> = {
  grave: '\u0300',
  acute: '\u0301',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  caron: '\u030c',
  cedil: '\u0327',
};

/** JMRI escapes names for HTML 4. */
export const unescaped = (name: string): string =>
  name
    .replace(/&([a-zA-Z])([a-zA-Z]{1,5});/g, (whole, first: string, rest: string) => {
      if (Object.hasOwn(ACCENTS, rest)) return first + ACCENTS[rest];
      return ENTITIES[first + rest] ?? whole;
    })
    .normalize('NFC');
