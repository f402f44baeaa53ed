import { CAR_HEADERS } from '../../shared/cells/car-headers.ts';
import type { Reading } from '../../shared/model/reading.ts';
import { settleTrainDirection } from './direction.ts';
import type { Draft } from './draft.ts';
import { isJmriManifest, readJmriManifest } from './formats/jmri.ts';
import { type NamedFile, open } from './formats/open.ts';
import { readOwnJson } from './formats/own-json.ts';
import { type Choices, understand } from './reading.ts';
import type { Report } from './report.ts';
import { readWagonList } from './table/wagon-list.ts';
import { finishTrains } from './trains.ts';

/** Reads a wagon list in any format. Bad input is never thrown: it is in the reading's problems. */
export async function readManifest(file: NamedFile, choices: Choices = {}): Promise<Reading> {
  const { value: trains = [], ...understanding } = await understand(file.name, choices, async (report) =>
    finishTrains(await readDrafts(file, choices, report), report),
  );
  return { trains, ...understanding };
}

async function readDrafts(file: NamedFile, choices: Choices, report: Report): Promise<Draft[]> {
  const content = await open(file, CAR_HEADERS.countHeaders, report);
  switch (content.format) {
    case 'sheets': {
      const { drafts, notes } = readWagonList(content.sheets, 'train', choices, report);
      settleTrainDirection(drafts, notes, report);
      return drafts;
    }
    case 'json':
      return (isJmriManifest(content.value) ? readJmriManifest : readOwnJson)(content.value, report);
    case 'xml': {
      const { readTafTsi } = await import('./formats/taf-tsi.ts');
      return readTafTsi(content.text, report);
    }
  }
}
