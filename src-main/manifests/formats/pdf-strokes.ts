/** The level lines that are drawn on a page of a PDF, which is how it strikes out text. */
import { type getDocumentProxy, getResolvedPDFJS } from 'unpdf';

export type Page = Awaited<ReturnType<Awaited<ReturnType<typeof getDocumentProxy>>['getPage']>>;

/** `y` grows down the page as it is shown. */
export interface Stroke {
  left: number;
  right: number;
  y: number;
}

/** In points. A line may be drawn as a thin box. */
const THICKEST = 2.5;

export async function strokesOf(page: Page): Promise<Stroke[]> {
  const { OPS, Util } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const strokes: Stroke[] = [];
  const saved: number[][] = [];
  let matrix: number[] = page.getViewport({ scale: 1 }).transform;
  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index];
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(matrix);
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) matrix = saved.pop() ?? matrix;
    if (operator === OPS.transform) matrix = Util.transform(matrix, args);
    if (operator === OPS.paintFormXObjectBegin && args[0]) matrix = Util.transform(matrix, args[0]);
    if (operator !== OPS.constructPath || args[0] === OPS.endPath || !args[2]) continue;
    const [a, b, c, d, e, f] = matrix;
    const [x1, y1, x2, y2]: number[] = args[2];
    const xs = [a * x1 + c * y1 + e, a * x2 + c * y2 + e];
    const ys = [b * x1 + d * y1 + f, b * x2 + d * y2 + f];
    if (Math.abs(ys[0] - ys[1]) <= THICKEST)
      strokes.push({ left: Math.min(...xs), right: Math.max(...xs), y: (ys[0] + ys[1]) / 2 });
  }
  return strokes;
}
