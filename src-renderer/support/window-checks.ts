/** The checks of the self-check that need a window. */
import { mount, unmount } from 'svelte';
import type { Text } from '../../shared/model/text.ts';
import { tasksOf } from '../../shared/model/task.ts';
import {
  demand,
  examine,
  type Finding,
  type Sample,
  type SelfCheck,
} from '../../shared/self-check/findings.ts';
import { bytesOf } from '../app/files.ts';
import Drawing from '../drawing/Drawing.svelte';
import { passesOf, sceneOfPass } from '../drawing/scene.ts';
import type { Pdf } from '../paper/pdf.ts';
import { found } from './self-check-words.ts';

const DRAW_MS = 10_000;

async function checkDrawing({ plan, yard }: Sample): Promise<Text> {
  const target = document.body.appendChild(document.createElement('div'));
  target.style.cssText =
    'position: fixed; top: 0; display: flex; width: 900px; height: 500px; visibility: hidden';
  const drawn = (): number =>
    new Set(
      [...target.querySelectorAll<HTMLElement>('[data-car]')]
        .filter((car) => car.offsetWidth > 0)
        .map((car) => car.dataset.car),
    ).size;
  const scene = sceneOfPass(plan, passesOf(tasksOf(plan))[0]);
  const drawing = mount(Drawing, { target, props: { plan, yard, scene, mode: 'overview' } });
  try {
    const deadline = performance.now() + DRAW_MS;
    while (drawn() < plan.cars.length && performance.now() < deadline)
      await new Promise((next) => setTimeout(next, 50));
    const result = found.drawn(drawn(), plan.cars.length);
    demand(drawn() === plan.cars.length, result);
    return result;
  } finally {
    await unmount(drawing);
    target.remove();
  }
}

async function withPdf<Value>({ pdf: file }: Sample, use: (pdf: Pdf) => Promise<Value>): Promise<Value> {
  const pdf = await (await import('../paper/pdf.ts')).Pdf.open(bytesOf(file));
  return use(pdf).finally(() => pdf.close());
}

async function checkPreview(pdf: Pdf): Promise<Text> {
  const canvas = await pdf.draw(1, 1, 'print');
  const pixels = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data;
  const dark = pixels?.filter((red, index) => index % 4 === 0 && red < 128).length ?? 0;
  demand(dark > 0 && dark < (canvas.width * canvas.height) / 2, found.blank);
  return found.inked;
}

/** Adds the window's findings to those of the main process. */
export async function checkWindow({ findings, sample }: SelfCheck): Promise<Finding[]> {
  if (!sample) return findings;
  return examine(
    { drawing: () => checkDrawing(sample), preview: () => withPdf(sample, checkPreview) },
    findings,
  );
}
