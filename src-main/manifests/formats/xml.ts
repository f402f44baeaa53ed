import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { checkElementCount, checkTagLength } from './count.ts';
import { isObject } from './json.ts';

/** How the validator reports elements that are never closed. */
const OPEN_AT_END = /^(Invalid '\[|Unclosed tag)/;

/** Elements by their names without prefix; attributes are dropped and all values stay text. */
export function parseXml(text: string): unknown {
  // Entities declared there can swell a small file without bound.
  if (/<!DOCTYPE/i.test(text)) refuse(messages.doctype);
  checkElementCount(text);
  checkTagLength(text);
  checkNesting(text);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true && OPEN_AT_END.test(verdict.err.msg)) refuse(messages.cutShort);
  if (verdict !== true)
    refuse(messages.badSyntax('XML', `${verdict.err.line}:${verdict.err.col} ${verdict.err.msg}`));
  return new XMLParser({ removeNSPrefix: true, parseTagValue: false, htmlEntities: true }).parse(text);
}

function checkNesting(text: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(/<\/|\/>|<[^!?]/g)) {
    depth += tag.includes('/') ? -1 : 1;
    if (depth > LIMITS.nesting) refuse(messages.pastLimit(LIMITS.nesting, 'nesting'));
  }
}

/** The elements of one name at any depth, so that wrappers which come and go with versions do not matter. */
export function findAll(node: unknown, name: string): unknown[] {
  if (Array.isArray(node)) return node.flatMap((item) => findAll(item, name));
  if (!isObject(node)) return [];
  return Object.keys(node).flatMap((key) => (key === name ? node[key] : findAll(node[key], name)));
}

export const textsOf = (node: unknown, name: string): string[] =>
  findAll(node, name).filter((value): value is string => typeof value === 'string' && value !== '');

/** The name and text of each element without children, or of those at or under an element whose name fits `within`. */
export function leavesOf(node: unknown, within?: RegExp, name = ''): [name: string, text: string][] {
  if (Array.isArray(node)) return node.flatMap((item) => leavesOf(item, within, name));
  if (!isObject(node)) return typeof node === 'string' && node !== '' && !within ? [[name, node]] : [];
  return Object.keys(node).flatMap((key) => leavesOf(node[key], within?.test(key) ? undefined : within, key));
}
