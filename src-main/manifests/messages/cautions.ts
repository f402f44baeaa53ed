/** What is said of cautions that stand outside a car's fields. */
import type { Caution } from '../../../shared/cells/cautions.ts';
import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import type { Restriction } from '../../../shared/model/car.ts';
import type { Text } from '../../../shared/model/text.ts';

const RESTRICTIONS: Record<Restriction, Text> = {
  'no-hump': text('a ban on rolling over the hump', 'Bergverbot'),
  'set-down': text('a ban on rolling free', 'Ablaufverbot'),
  care: text('a call for care', 'Vorsicht'),
  'special-care': text('a call for special care', 'besondere Vorsicht'),
  front: text('a place at the front', 'Platz an der Zugspitze'),
  rear: text('a place at the rear', 'Platz am Zugschluss'),
};
const DEFECT = text('a defect that stops the wagon', 'Schaden, der den Wagen aussetzt');
const KINDS = {
  danger: text('dangerous goods', 'Gefahrgut'),
  defect: DEFECT,
  damage: DEFECT,
  hold: text('a hold', 'Anhalten des Wagens'),
  notice: text(
    'a remark for the crew, for which plans have no rule',
    'Hinweis ans Personal, für den Pläne keine Regel haben',
  ),
};
const meaning = (caution: Caution): Text =>
  caution.kind === 'caution' ? RESTRICTIONS[caution.restriction] : KINDS[caution.kind];

export const cautionMessages = {
  cautionApplied: (id: string, words: string, caution: Caution) =>
    text(
      `At wagon ${shown(id)}, ${en(words)} was taken as ${meaning(caution).en}.`,
      `Bei Wagen ${shown(id)} wurde ${de(words)} gewertet als: ${meaning(caution).de}.`,
    ),
  cautionIgnored: (id: string, words: string, caution: Caution) =>
    text(
      `At wagon ${shown(id)}, ${en(words)} reads like ${meaning(caution).en}. Plans do not act on it.`,
      `Bei Wagen ${shown(id)} klingt ${de(words)} nach: ${meaning(caution).de}. Pläne beachten es nicht.`,
    ),
  generalCaution: (words: string, isApplied: boolean) =>
    text(
      `${en(words)} reads like a caution, but names no wagon. It was applied to ${isApplied ? 'all' : 'none'}.`,
      `${de(words)} klingt nach einem Warnhinweis, nennt aber keinen Wagen. Er gilt für ${isApplied ? 'alle' : 'keinen'}.`,
    ),
  unsureLabel: (id: string, written: string) =>
    text(
      `The danger label of wagon ${shown(id)} cannot be worked out from ${en(written)}, so the rules of separation may miss it. Enter all its labels, such as 3 or 2.1. If they are all there, add the remark "Placards checked".`,
      `Der Gefahrzettel von Wagen ${shown(id)} lässt sich aus ${de(written)} nicht bestimmen; die Schutzabstände erfassen ihn womöglich nicht. Tragen Sie alle Zettel ein, etwa 3 oder 2.1. Sind sie vollständig, ergänzen Sie die Bemerkung „Zettel geprüft“.`,
    ),
  dangerOnNoCar: text(
    'The message says that the train carries dangerous goods, but names none for any wagon. Check the placards.',
    'Laut Meldung befördert der Zug Gefahrgut, doch bei keinem Wagen ist welches genannt. Prüfen Sie die Gefahrzettel.',
  ),
  codeInRemark: (code: string, words: Text) =>
    text(
      `${shown(code)} (${words.en}) is no restriction that plans keep. It was added to the wagon's remark.`,
      `${shown(code)} (${words.de}) ist keine Einschränkung, die Pläne beachten. Sie steht nun in der Bemerkung des Wagens.`,
    ),
};
