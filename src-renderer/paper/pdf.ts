/** The only module that loads pdf.js. It is large, so import this one on demand. */
import {
  getDocument,
  GlobalWorkerOptions,
  type PDFDocumentProxy,
  PDFWorker,
  TextLayer,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { drawInto } from './drawing.ts';

GlobalWorkerOptions.workerSrc = workerUrl;
const worker = new PDFWorker();

/** An open work order. Its pages are all of one size, in points, and count from 1. */
export class Pdf {
  readonly pages: number;
  readonly width: number;
  readonly height: number;
  readonly #document: PDFDocumentProxy;
  #closed = false;

  private constructor(document: PDFDocumentProxy, size: { width: number; height: number }) {
    this.#document = document;
    this.pages = document.numPages;
    this.width = size.width;
    this.height = size.height;
  }

  static async open(data: Uint8Array): Promise<Pdf> {
    const document = await getDocument({ data, worker }).promise;
    return new Pdf(document, (await document.getPage(1)).getViewport({ scale: 1 }));
  }

  /** `scale` is in pixels a point. `print` goes on while the window is hidden; `display` waits. */
  async draw(number: number, scale: number, intent: 'display' | 'print'): Promise<HTMLCanvasElement> {
    const canvas = document.createElement('canvas');
    await this.#whileOpen(async () => {
      const page = await this.#document.getPage(number);
      const viewport = page.getViewport({ scale });
      canvas.width = Math.round(viewport.width);
      canvas.height = Math.round(viewport.height);
      await page.render({ canvas, viewport, intent }).promise;
    });
    return canvas;
  }

  async drawAsVectors(number: number, holder: Element): Promise<void> {
    await drawInto(holder, await this.#document.getPage(number));
  }

  /** Lays a page's words, unseen, over its picture, to be selected, searched and read aloud. */
  async layText(number: number, scale: number, container: HTMLElement): Promise<void> {
    await this.#whileOpen(async () => {
      const page = await this.#document.getPage(number);
      const textContentSource = await page.getTextContent();
      await new TextLayer({ textContentSource, container, viewport: page.getViewport({ scale }) }).render();
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#document.loadingTask.destroy();
  }

  /** Closing breaks off work in hand, which is no failure. */
  async #whileOpen(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.#closed) throw error;
    }
  }
}
