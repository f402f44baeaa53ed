/** Draws a page of one of our PDFs as SVG, which prints as vectors. They hold only letters and filled boxes. */
import { OPS, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';

interface Glyph {
  /** Its letter in the font that pdf.js has loaded. */
  fontChar: string;
  /** In thousandths of the font's size. */
  width: number;
}

const WITHOUT_INK: number[] = [OPS.dependency, OPS.beginText, OPS.endText];

function add(parent: Element, name: string, attributes: Record<string, unknown>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return parent.appendChild(element);
}

function startsOf(glyphs: Glyph[], size: number): string {
  let end = 0;
  return glyphs.map(({ width }) => (((end += width) - width) * size) / 1000).join(' ');
}

/** The letters show only while the PDF is open, since their font is its own. */
export async function drawInto(holder: Element, page: PDFPageProxy): Promise<void> {
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const svg = add(holder, 'svg', {
    viewBox: `0 0 ${width} ${height}`,
    'text-rendering': 'geometricPrecision',
  });
  let group = add(svg, 'g', { transform: `matrix(${transform})` });
  let fill = 'black';
  let font = { 'font-family': '', 'font-size': 0 };
  let textMatrix = '';

  const { fnArray, argsArray } = await page.getOperatorList({ intent: 'print' });
  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index];
    if (operator === OPS.transform) group = add(group, 'g', { transform: `matrix(${args})` });
    else if (operator === OPS.setFillRGBColor) [fill] = args;
    else if (operator === OPS.setTextMatrix) textMatrix = `matrix(${args}) scale(1 -1)`;
    else if (operator === OPS.setFont) {
      font = { 'font-family': args[0], 'font-size': args[1] };
      await new Promise((loaded) => page.commonObjs.get(args[0], loaded));
    } else if (operator === OPS.showText) {
      const glyphs: Glyph[] = args[0];
      const x = startsOf(glyphs, font['font-size']);
      const text = add(group, 'text', { ...font, fill, x, transform: textMatrix });
      text.textContent = glyphs.map(({ fontChar }) => fontChar).join('');
    } else if (operator === OPS.constructPath && args[0] === OPS.fill) {
      const [x, y, right, bottom] = args[2];
      add(group, 'rect', { fill, x, y, width: right - x, height: bottom - y });
    } else if (!WITHOUT_INK.includes(operator)) {
      throw new Error(`Page ${page.pageNumber} holds something that cannot be drawn (${operator})`);
    }
  }
}
