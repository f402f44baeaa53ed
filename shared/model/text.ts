export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words for a person, in every language, so that a stored plan can be read in either. */
export type Text = Record<Language, string>;

/** Builds a text from other texts, or from values that are formatted by language. */
export const inEachLanguage = (write: (language: Language) => string): Text => ({
  en: write('en'),
  de: write('de'),
});

/** "1 rail", "3 rails". */
export const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;

/** Orders names as people do: rail 2 before rail 10. */
export const byName: (a: string, b: string) => number = new Intl.Collator('en', { numeric: true }).compare;

/** Every wagon asks for one of a few names, again and again. */
const nameKeys = new Map<string, string>();
const MOST_NAME_KEYS = 10_000;

/**
 * Equal for names that differ only in case, spacing or Unicode form.
 * `St.Gallen` is `St. Gallen`, but `Newcastle` is not `New Castle`.
 */
export function nameKey(name: string): string {
  if (/^[\w-]*$/.test(name)) return name.toUpperCase();
  const known = nameKeys.get(name);
  if (known !== undefined) return known;
  if (nameKeys.size === MOST_NAME_KEYS) nameKeys.clear();
  const key = name
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replace(/ (?=\p{P})|(?<=\p{P}) /gu, '')
    .trim()
    .toLowerCase()
    .toUpperCase();
  nameKeys.set(name, key);
  return key;
}
