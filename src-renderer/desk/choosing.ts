/** Moving through the drawing with the arrow keys. A rail's name stands to the left of its first car. */
import type { CarNumber } from '../../shared/model/plan.ts';
import type { Scene } from '../drawing/scene.ts';
import type { Chosen } from './view.svelte.ts';

const ARROWS: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const within = <Item>(items: Item[], index: number): Item =>
  items[Math.max(0, Math.min(items.length - 1, index))];

/** Nothing for another key. `rails` are in the order of the drawing. */
export function chosenBy(
  key: string,
  from: Chosen | undefined,
  rails: string[],
  scene: Scene,
): Chosen | undefined {
  const cars = (numbers: readonly CarNumber[] = []): Chosen[] => numbers.map((car) => ({ car }));
  const lines = [
    cars(scene.above.present),
    ...rails.map((rail) => [{ rail }, ...cars(scene.rails.get(rail))]),
  ].filter((line) => line.length > 0);
  if (!ARROWS[key] || lines.length === 0) return undefined;

  const isFrom = ({ car, rail }: Chosen): boolean => car === from?.car && rail === from?.rail;
  const line = lines.findIndex((line) => line.some(isFrom));
  if (line < 0) return lines[0][0];
  const [down, right] = ARROWS[key];
  return within(within(lines, line + down), lines[line].findIndex(isFrom) + right);
}
