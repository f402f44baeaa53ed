/** The look of cells in a web page or Excel's old XML, and the words around its tables. */
import { unescaped } from './html-entities.ts';
import { type BookMarks, END, inserted, STRUCK, tagsOf } from './marks.ts';

/** The lines of a web page that are in no table. */
export function textOutsideTables(html: string): string[] {
  let [depth, done, text] = [0, 0, ''];
  for (const { name, isEnd, start, end } of tagsOf(html)) {
    if (depth <= 0)
      text +=
        html.slice(done, start).replace(/\s+/g, ' ') + (/^(p|div|br|li|h\d|table)$/i.test(name) ? '\n' : '');
    if (/^(table|head|style|script)$/i.test(name)) depth += isEnd ? -1 : 1;
    done = end;
  }
  return (text + html.slice(done))
    .split('\n')
    .map((line) => unescaped(line).trim())
    .filter((line) => line !== '' && !line.startsWith('<'));
}

export function htmlMarks(html: string): BookMarks & { content: string } {
  const insertions: [number, string][] = [];
  for (const { name, isEnd, isEmpty, start, end } of tagsOf(html))
    if (/^(s|del|strike)$/i.test(name) && !isEmpty) insertions.push(isEnd ? [start, END] : [end, STRUCK]);
  const isUntraced =
    /line-through|StrikeThrough="1"|ss:Hidden="1"|<t[rd]\b[^<>]{0,500}(display: ?none|\shidden\b)/i.test(
      html,
    );
  return { sheets: [], isUntraced, content: inserted(html, insertions) };
}
