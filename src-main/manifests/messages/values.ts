/** What is said of a value. */
import { de, en, text } from '../../../shared/cells/messages.ts';

export const valueMessages = {
  leftOut: (value: string | number) =>
    text(`${en(value)} was taken as unknown.`, `${de(value)} wurde als unbekannt gewertet.`),
  unusual: (value: number, unit: string) =>
    text(
      `${value} ${unit} is unusual for a wagon. Check the value and its unit.`,
      `${value.toLocaleString('de')} ${unit} ist für einen Wagen ungewöhnlich. Prüfen Sie Wert und Einheit.`,
    ),
  partialTime: (value: string | number) =>
    text(
      `${en(value)} lacks the date, the year or the time of day, and was left out.`,
      `Bei ${de(value)} fehlt das Datum, das Jahr oder die Uhrzeit; die Angabe wurde weggelassen.`,
    ),
  brokenLetters: (value: string) =>
    text(
      `${en(value)} has letters that were spoiled when the file was saved. Check the spelling.`,
      `${de(value)} enthält Zeichen, die beim Speichern verfälscht wurden. Prüfen Sie die Schreibweise.`,
    ),
  unknownRestriction: (value: string) =>
    text(
      `${en(value)} is no restriction that plans keep. It was added to the wagon's remark.`,
      `${de(value)} ist keine Einschränkung, die Pläne beachten. Sie steht nun in der Bemerkung des Wagens.`,
    ),
  unkeptRestriction: (value: string) =>
    text(
      `${en(value)} reads like a ban on rolling off the hump. Plans keep that only once it is among the wagon's restrictions.`,
      `${de(value)} klingt nach einem Ablaufverbot. Pläne beachten es erst, wenn es unter den Einschränkungen des Wagens steht.`,
    ),
  takenLiterally: (value: string) =>
    text(
      `${en(value)} was read as the name of a destination. Write the name out, or leave the cell empty.`,
      `${de(value)} wurde als Name eines Ziels gelesen. Schreiben Sie den Namen aus oder lassen Sie die Zelle leer.`,
    ),
  unknownLabel: (value: string) =>
    text(
      `${en(value)} is no danger label such as 3 or 2.1, so the rules of separation may miss this wagon.`,
      `${de(value)} ist kein Gefahrzettel wie 3 oder 2.1; die Schutzabstände erfassen diesen Wagen womöglich nicht.`,
    ),
};
