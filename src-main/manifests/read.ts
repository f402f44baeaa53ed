import { CAR_HEADERS } from '../../shared/cells/car-headers.ts';
import type { Column, Reading, ReadOptions } from '../../shared/model/reading.ts';
import type { Draft } from './draft.ts';
import { isJmriManifest, readJmriManifest } from './formats/jmri.ts';
import { type NamedFile, open } from './formats/open.ts';
import { readOwnJson } from './formats/own-json.ts';
import { Report } from './report.ts';
import { type Choices, readWagonList } from './table/wagon-list.ts';
import { finishTrains } from './trains.ts';

/**
 * Reads a wagon list in any format. Bad input is never thrown: it is in the reading's problems, with the
 * columns and questions as far as they are known.
 */
export async function readManifest(file: NamedFile, options: ReadOptions & Choices = {}): Promise<Reading> {
  const report = new Report(file.name, options.answers);
  let columns: Column[] = [];
  const trains = await report.attemptFile(async () => {
    const read = await readDrafts(file, options, report);
    columns = read.columns ?? [];
    return finishTrains(read.drafts, report);
  });
  return { trains: trains ?? [], columns, questions: report.questions, problems: report.problems };
}

async function readDrafts(
  file: NamedFile,
  choices: Choices,
  report: Report,
): Promise<{ drafts: Draft[]; columns?: Column[] }> {
  const content = await open(file, CAR_HEADERS.countHeaders, report);
  switch (content.format) {
    case 'sheets':
      return readWagonList(content.sheets, choices, report);
    case 'json':
      return {
        drafts: (isJmriManifest(content.value) ? readJmriManifest : readOwnJson)(content.value, report),
      };
    case 'xml': {
      const { readTafTsi } = await import('./formats/taf-tsi.ts');
      return { drafts: readTafTsi(content.text, report) };
    }
  }
}
