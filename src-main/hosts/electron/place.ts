/** The window comes back where it was left. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, type BrowserWindow, type Rectangle, screen } from 'electron';
import { z } from 'zod';

const placeSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  maximized: z.boolean(),
});
export type Place = z.infer<typeof placeSchema>;

const file = (): string => join(app.getPath('userData'), 'place.json');

/** The screen that it was on may be gone, or smaller. */
function onScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea;
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

export function lastPlace(): Place | undefined {
  try {
    const place = placeSchema.parse(JSON.parse(readFileSync(file(), 'utf8')));
    return { ...place, bounds: onScreen(place.bounds) };
  } catch {
    return undefined;
  }
}

export function rememberPlace(window: BrowserWindow): void {
  const place: Place = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeFileSync(file(), JSON.stringify(place));
  } catch {
    // A full disk must not keep the window from closing.
  }
}
