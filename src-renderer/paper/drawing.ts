/** Draws a page of one of our PDFs as SVG, which prints as vectors. They hold only upright letters and filled boxes. */
import { OPS, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';

interface Glyph {
  unicode: string;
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

/** Word by word, since that font has no space and would print a box for it. */
function write(text: Element, glyphs: Glyph[], x: number, size: number): void {
  let word: Element | undefined;
  for (const { unicode, fontChar, width } of glyphs) {
    word = /^\s$/.test(unicode) ? undefined : (word ?? add(text, 'tspan', { x }));
    if (word) word.textContent += fontChar;
    x += (width * size) / 1000;
  }
}

/** The letters show only while the PDF is open, since their font is its own. */
export async function drawInto(holder: Element, page: PDFPageProxy): Promise<void> {
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const svg = add(holder, 'svg', {
    viewBox: `0 0 ${width} ${height}`,
    'text-rendering': 'geometricPrecision',
  });
  // Places are reckoned here: a transform on each piece of text would cost Chromium hundreds of megabytes.
  const matrix = new DOMMatrix(transform);
  const at = (x: number, y: number): DOMPoint => matrix.transformPoint({ x, y });
  let fill = 'black';
  let [family, size] = ['', 0];
  let start = new DOMPoint();

  const { fnArray, argsArray } = await page.getOperatorList({ intent: 'print' });
  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index];
    if (operator === OPS.transform) matrix.multiplySelf(new DOMMatrix(args));
    else if (operator === OPS.setFillRGBColor) [fill] = args;
    else if (operator === OPS.setTextMatrix) start = at(args[0][4], args[0][5]);
    else if (operator === OPS.setFont) {
      [family, size] = args;
      await new Promise((loaded) => page.commonObjs.get(family, loaded));
    } else if (operator === OPS.showText) {
      const text = add(svg, 'text', { 'font-family': family, 'font-size': size, fill, y: start.y });
      write(text, args[0], start.x, size);
    } else if (operator === OPS.constructPath && args[0] === OPS.fill) {
      const [from, to] = [at(args[2][0], args[2][1]), at(args[2][2], args[2][3])];
      add(svg, 'path', { fill, d: `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}Z` });
    } else if (!WITHOUT_INK.includes(operator)) {
      throw new Error(`Page ${page.pageNumber} holds something that cannot be drawn (${operator})`);
    }
  }
}
