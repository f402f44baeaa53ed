import { writeFile } from 'node:fs/promises';
import { Command, Option } from 'commander';
import { Refusal } from '../../../shared/model/refusal.ts';
import { type Language, LANGUAGES } from '../../../shared/model/text.ts';
import { anyFailed, completed, type Finding } from '../../../shared/self-check/findings.ts';
import { reportOf } from '../../../shared/self-check/report.ts';
import { CHECKS } from '../../../shared/self-check/wording.ts';
import { checkSelf } from '../../self-check/self-check.ts';
import { openService } from '../../service/service.ts';
import { forkWorker } from '../../solving/fork.ts';
import { Workers } from '../../solving/workers.ts';

interface DoctorFlags {
  json?: boolean;
  report?: string;
  language: Language;
}

const asJson = (findings: Finding[], language: Language): string =>
  JSON.stringify({
    ok: !anyFailed(findings),
    checks: completed(findings).map(({ check, state, detail }) => ({
      check,
      state,
      detail: detail[language],
      advice: state === 'failed' ? CHECKS[check].advice[language] : undefined,
    })),
  });

const notSaved = (path: string, { code }: NodeJS.ErrnoException): Refusal =>
  new Refusal('input', {
    en: `The report was not saved as "${path}" (${code}). Give --report another path.`,
    de: `Der Bericht wurde nicht als „${path}“ gespeichert (${code}). Geben Sie bei --report einen anderen Pfad an.`,
  });

async function doctor({ json, report: path, language }: DoctorFlags): Promise<void> {
  const workers = new Workers(forkWorker);
  const { findings } = await checkSelf(
    { language, paper: 'A4' },
    { workers, openService: (dataDir) => openService({ dataDir, startWorker: forkWorker }) },
  ).finally(() => workers.close());

  const report = json ? `${asJson(findings, language)}\n` : reportOf(findings, language);
  process.stdout.write(report);
  if (anyFailed(findings)) process.exitCode = 1;
  if (path === undefined) return;
  await writeFile(path, report).catch((error) => {
    throw notSaved(path, error);
  });
}

export const doctorCommand = new Command('doctor')
  .description('check that Shuntplan works on this PC, in a temporary data folder')
  .option('--json', 'print JSON')
  .option('--report <FILE>', 'also write the report to this file')
  .addOption(
    new Option('--language <LANGUAGE>', 'the language of the report').choices(LANGUAGES).default('en'),
  )
  .action(doctor);
