/** A cell that only answers its header. */
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { plainWords, restrictionOf, yesOrNo } from '../../../shared/cells/words.ts';

/** What these add to a header is what a no denies: `Hump allowed`, `OK to hump`. */
const PERMITS =
  /\b(is|may|can|be|darf|kann|allowed|permitted|possible|ok( to)?|erlaubt|zulassig|moglich|gestattet|autorisee?|y n|yes no|j n)\b/g;
const FIT =
  /^(fit( to (run|travel|move)| for (service|traffic))?|(road|rail)worthy|serviceable|runnable|lauffahig|apte)$/;

/** What a cell says together with its header. A tick says the header, and `no` under `Hump` forbids humping. */
export function meant(header: string, text: string): string {
  const answer = text.length <= 6 ? yesOrNo(text.replace(/^[✓✔*]$/, 'x')) : undefined;
  const isCaution = cautionsIn(header).length > 0;
  if (answer === 'yes') return isCaution || restrictionOf(header) ? header : text;
  if (answer === 'no') return isCaution ? '' : (denied(header) ?? text);
  if (text === 'BO' && /stat|cond/i.test(header)) return 'B/O';
  if (/stcc/i.test(header)) return `STCC ${text}`;
  if (!isCaution || /^(none|keine?|ok)$/i.test(text)) return text;
  // Under `Caution`, a known caution stands for itself.
  return restrictionOf(header) && cautionsIn(text).length > 0 ? text : `${header}: ${text}`;
}

function denied(header: string): string | undefined {
  const deed = plainWords(header).replace(PERMITS, '').trim();
  if (FIT.test(deed)) return `${header}: no (defective)`;
  return [`${header}: no`, `${header}: no (no ${deed})`].find((words) => cautionsIn(words).length > 0);
}

/** The yes of a header whose no would be a caution. */
export const isPermission = (header: string, text: string): boolean =>
  yesOrNo(text) === 'yes' && denied(header) !== undefined;
