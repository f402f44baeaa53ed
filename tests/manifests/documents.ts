/** Files in the formats that people, not programs, lay out. */
import { unzipSync, zipSync } from 'fflate';
import PDFDocument from 'pdfkit';
import { buffer } from 'node:stream/consumers';
import { workbook } from './support.ts';

/** A zip file with some of its parts rewritten. */
export function edited(bytes, edits) {
  const parts = unzipSync(bytes);
  for (const [name, edit] of Object.entries<(text: string) => string>(edits))
    parts[name] = Buffer.from(edit(Buffer.from(parts[name]).toString()));
  return zipSync(parts);
}

export const SHEET = 'xl/worksheets/sheet1.xml';

/** Its style 1 is struck out and its style 2 is red. */
export const styledXlsx = (rows, edit) =>
  edited(workbook({ List: rows }), {
    'xl/styles.xml': () =>
      `<styleSheet><fonts><font><sz val="11"/></font><font><strike/></font></fonts>
      <fills><fill><patternFill/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFFF0000"/></patternFill></fill></fills>
      <cellXfs><xf numFmtId="0" fontId="0" fillId="0"/><xf numFmtId="0" fontId="1" fillId="0"/><xf numFmtId="0" fontId="0" fillId="1"/></cellXfs></styleSheet>`,
    [SHEET]: edit,
  });

/** Its style `x` is struck out. */
export const styledOds = (rows, edit) =>
  edited(workbook({ List: rows }, 'ods'), {
    'content.xml': (xml) =>
      edit(xml).replace(
        '<office:automatic-styles>',
        '$&<style:style style:name="x"><style:text-properties style:text-line-through-style="solid"/></style:style>',
      ),
  });

/** Pages of rows, in columns 130 points wide. A row that is a text runs across them. */
export function pdf(pages, { align = 'left', finish = undefined } = {}) {
  const document = new PDFDocument({ autoFirstPage: false, compress: false });
  for (const rows of pages) {
    document.addPage({ size: 'A4', layout: 'landscape' }).fontSize(10);
    rows.forEach((row, line) => {
      if (typeof row === 'string') document.text(row, 40, 40 + line * 28);
      else
        row.forEach((cell, column) =>
          document.text(String(cell), 40 + column * 130, 40 + line * 28, { width: 115, align }),
        );
    });
  }
  finish?.(document);
  document.end();
  return buffer(document);
}

/** Each part is its headers and its content. */
export const mail = (...parts) =>
  [
    'From: yard@example.org\nSubject: Tonight\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n',
    ...parts.map(
      ([headers, content]) =>
        `--b\n${headers}\nContent-Transfer-Encoding: base64\n\n${Buffer.from(content).toString('base64')}`,
    ),
    '--b--\n',
  ].join('\n');

export const attached = (name, content) => [
  `Content-Type: application/octet-stream\nContent-Disposition: attachment; filename="${name}"`,
  content,
];
export const body = (content, type = 'plain') => [`Content-Type: text/${type}; charset=utf-8`, content];
