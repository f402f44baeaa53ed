/** Makes real PDFs and reads back what is on their pages, and where. */
import assert from 'node:assert/strict';
import { getDocumentProxy } from 'unpdf';
import { PAPER_PARTS } from '../../shared/api.ts';
import { workOrderPdf } from '../../src-main/paper/work-order.ts';
import { yardFor } from './plans.ts';

export const RELEASED = { number: 2, releasedAt: '2026-03-09T06:02', outOfDate: false, superseded: false };

export const OPTIONS = {
  parts: PAPER_PARTS,
  paper: 'A4',
  language: 'en',
  lengthUnit: 'm',
  printedAt: '2026-03-09T06:15',
};

/** Boxes are in points from the top left. */
async function readPage(page) {
  const [, , width, height] = page.view;
  const { items } = await page.getTextContent();
  const boxes = items
    .filter(({ str }) => str.trim())
    .map(({ str, width, height: size, transform: [, , , , left, y] }) => ({
      text: str,
      size,
      left,
      right: left + width,
      top: height - y - 0.76 * size,
      baseline: height - y,
    }));
  const text = items.map(({ str, hasEOL }) => str + (hasEOL ? ' ' : '')).join('');
  return { width, height, boxes, text: text.replace(/\s+/g, ' ') };
}

export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++)
    pages.push(await readPage(await pdf.getPage(number)));
  return { pages, text: pages.map(({ text }) => text).join(' ') };
}

export const sheetOf = (plan, rest = {}) => ({ plan, yard: yardFor(plan), revision: RELEASED, ...rest });

export const printed = async (sheets, options = {}) =>
  readPdf(await workOrderPdf([sheets].flat(), { ...OPTIONS, ...options }));

/** Pairs of texts that are printed over each other. */
const collisions = ({ boxes }) =>
  boxes.flatMap((a, index) =>
    boxes
      .slice(index + 1)
      .filter(
        (b) => a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.baseline && b.top < a.baseline,
      )
      .map((b) => [a.text, b.text]),
  );

/** Nothing stands in the margin, or on top of something else. */
export function expectTidy(page) {
  const margin = 28;
  const outside = page.boxes.filter(
    ({ left, right, top, baseline }) =>
      Math.min(left, top, page.width - right, page.height - baseline) < margin,
  );
  assert.deepEqual(outside, []);
  assert.deepEqual(collisions(page), []);
}
