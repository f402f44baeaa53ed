/** The words that mark a row of totals. */

const WORDS = [
  '(grand |sub-?|sous-)?(totals?|totaux|totale)',
  'razem|ogółem|suma|celkem|totaal|summa|totalt|totali',
  'sum|somme|(zwischen|gesamt|end)?summen?|insgesamt|zusammen|übertrag|Σ',
  String.raw`gesamt\p{L}*|(wagen)?anzahl|nombre de|average|mittelwert|moyenne`,
  '(wagen)?zug(länge|gewicht|masse)|bremsgewicht|train (length|weight|mass)',
  '(longueur|masse|poids) (totale?|du train)',
];

/** The word at the start of a row of totals. */
export const TOTAL = new RegExp(String.raw`^(${WORDS.join('|')})(?![\p{L}\d-])`, 'iu');

/** What a spreadsheet's subtotal, such as `Ulm Total`, is the total of. */
export const subtotalOf = (text: string): string | undefined =>
  /^(.+) (total|count|ergebnis|summe|anzahl)$/i.exec(text)?.[1];

const CARS = '(?:wagons?|wagen|cars?)';
const COUNT_FIRST = new RegExp(
  String.raw`(?:^[:. ]*|[,(] ?| - | mit | with )(\d{1,5}) ${CARS}(?!\p{L})`,
  'iu',
);
const COUNT_LAST = new RegExp(String.raw`^[:. ]*${CARS}[:= ]+(\d{1,5})(?![\d.,])`, 'iu');

/** The number of cars in a line such as `Total: 12 wagons` or `Anzahl Wagen: 12`. */
export function statedCars(line: string): number | undefined {
  const rest = line.replace(TOTAL, '');
  const count = (COUNT_FIRST.exec(rest) ?? COUNT_LAST.exec(rest))?.[1];
  return count === undefined ? undefined : Number(count);
}
