import type { Text } from '../../../../shared/model/text.ts';
import type { Method, Solution } from '../../../../shared/solver/solution.ts';

const EXAMPLE = '{"train":["A","B","A"]}';

export const onLine = (line: number, { en, de }: Text): Text => ({
  en: `Standard input, line ${line}: ${en}`,
  de: `Standardeingabe, Zeile ${line}: ${de}`,
});

export const wording = {
  waiting: {
    en: `Type one train a line, such as ${EXAMPLE}.`,
    de: `Geben Sie je Zeile einen Zug ein, etwa ${EXAMPLE}.`,
  },
  notUtf8: {
    en: 'this is not UTF-8 text. Save the file as UTF-8.',
    de: 'Das ist kein UTF-8-Text. Speichern Sie die Datei als UTF-8.',
  },
  notJson: {
    en: `this is not JSON. Write one object a line, such as ${EXAMPLE}.`,
    de: `Das ist kein JSON. Schreiben Sie je Zeile ein Objekt, etwa ${EXAMPLE}.`,
  },
  noTrain: {
    en: `"train" must be a list with one destination a wagon, as in ${EXAMPLE}.`,
    de: `"train" muss eine Liste mit einem Ziel je Wagen sein, wie in ${EXAMPLE}.`,
  },
  badDestination: (car: number): Text => ({
    en: `the destination of wagon ${car} in "train" must be a string, or a number of at most 15 digits.`,
    de: `Das Ziel von Wagen ${car} in "train" muss ein Text oder eine Zahl mit höchstens 15 Stellen sein.`,
  }),
  tooLarge: (method: Method, { rails, lowerBound }: Solution): Text => ({
    en:
      `the ${method} method does not fit in memory for this train. ` +
      `The plan on ${rails} rails is valid but not proven; at least ${lowerBound} are needed.` +
      (method === 'auto' ? '' : ' Try --method auto.'),
    de:
      `Die Methode ${method} passt bei diesem Zug nicht in den Speicher. ` +
      `Der Plan mit ${rails} Gleisen ist gültig, aber nicht bewiesen; mindestens ${lowerBound} sind nötig.` +
      (method === 'auto' ? '' : ' Versuchen Sie --method auto.'),
  }),
  noDensity: {
    en: 'time or memory ran out before the density was found.',
    de: 'Zeit oder Speicher reichten nicht, um die Dichte zu finden.',
  },
  failedCheck: (fault: string): Text => ({
    en: `the answer failed its check (${fault}) and is withheld. This is a fault in Shuntplan.`,
    de: `Die Antwort hat die Prüfung nicht bestanden (${fault}) und wird zurückgehalten. Das ist ein Fehler in Shuntplan.`,
  }),
};
