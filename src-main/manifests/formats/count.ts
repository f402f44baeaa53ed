import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';

/** Counts the matches of a global pattern without keeping them, and stops once past `most`. */
export function countMatches(text: string, pattern: RegExp, most: number): number {
  let count = 0;
  while (count <= most && pattern.test(text)) count++;
  pattern.lastIndex = 0;
  return count;
}

export function checkElementCount(markup: string): void {
  if (countMatches(markup, /<[^/]/g, LIMITS.xmlElements) > LIMITS.xmlElements)
    refuse(messages.pastLimit(LIMITS.xmlElements, 'elements'));
}

export function checkTagLength(markup: string): void {
  for (let at = 0; at < markup.length;) {
    const next = markup.indexOf('<', at + 1);
    const end = next < 0 ? markup.length : next;
    if (end - at > LIMITS.tagCharacters) refuse(messages.pastLimit(LIMITS.tagCharacters, 'tag'));
    at = end;
  }
}
