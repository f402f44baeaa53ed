/** How the commands take wagon lists and yards from the disk. */
import { createReadStream } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import {
  type Field,
  FIELDS,
  MAX_FILE_BYTES,
  type Problem,
  type Question,
  type Reading,
  type ReadOptions,
  tooLarge,
  type Understanding,
} from '../../../shared/model/reading.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { inEachLanguage, nameKey } from '../../../shared/model/text.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { RailCars, Yard } from '../../../shared/model/yard.ts';
import { oneLine } from '../../printable.ts';
import { warn } from './warn.ts';

export interface ManifestFlags {
  /** Headers, and the field that each becomes. */
  column?: Record<string, Field>;
  ignore?: string[];
  answer?: Record<string, string>;
}

const MOST_ERRORS_SHOWN = 20;
const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Name a file in it.',
  EACCES: 'There is no permission to read the file.',
};

/** The command line speaks English alone. */
export const badInput = (message: string): Refusal =>
  new Refusal(
    'input',
    inEachLanguage(() => message),
  );

function splitPair(pair: string, form: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
  if (!key) throw new InvalidArgumentError(`Write it as ${form}.`);
  return [key.trim(), value.trim()];
}

function addColumn(pair: string, columns: ManifestFlags['column'] = {}): ManifestFlags['column'] {
  const [name, header] = splitPair(pair, 'FIELD=HEADER');
  // The headers of the plainest list, such as `wagon` and `length_m`, name their fields too.
  const key = name
    .toLowerCase()
    .replaceAll('_', '')
    .replace(/^(wagon|car)$/, 'id');
  const field = FIELDS.find((field) => field.toLowerCase() === key);
  if (!field) throw new InvalidArgumentError(`FIELD is one of ${FIELDS.join(', ')}.`);
  if (Object.hasOwn(columns, header) && columns[header] !== field)
    throw new InvalidArgumentError('A column can be read for one field only.');
  return { ...columns, [header]: field };
}

function addAnswer(pair: string, answers: ManifestFlags['answer'] = {}): ManifestFlags['answer'] {
  const [key, value] = splitPair(pair, 'QUESTION=CHOICE');
  return { ...answers, [key]: value };
}

export const addManifestOptions = (command: Command): Command =>
  command
    .option(
      '--column <FIELD=HEADER>',
      'read the column with this header as this field (repeatable)',
      addColumn,
    )
    .option(
      '--ignore <HEADER>',
      'leave this column unread (repeatable)',
      (header, headers: string[] = []) => [...headers, header],
    )
    .option(
      '--answer <QUESTION=CHOICE>',
      'settle what a file leaves open, such as length-unit=ft (repeatable)',
      addAnswer,
    );

function optionsOf(flags: ManifestFlags): Required<ReadOptions> {
  const unread = Object.fromEntries((flags.ignore ?? []).map((header) => [header, null]));
  return { columns: { ...unread, ...flags.column }, answers: flags.answer ?? {} };
}

/** Names the unread columns that have values, and get no warning. */
function notePassed(path: string, { columns }: Understanding): void {
  const keys = columns.flatMap(({ key, samples, isPassedOver }) =>
    isPassedOver && samples.length > 0 ? key : [],
  );
  if (keys.length > 0)
    process.stderr.write(`Note: ${oneLine(`${path}: Columns not read: ${keys.join(', ')}.`)}\n`);
}

/** Prints the warnings, and refuses if any file has an error. `listsColumns` is for a command that names all columns itself. */
export async function readTrainFiles(
  paths: string[],
  flags: ManifestFlags,
  { listsColumns = false } = {},
): Promise<{ trains: Train[]; warnings: string[]; readings: Reading[] }> {
  const { readManifest } = await import('../../manifests/read.ts');
  const options = optionsOf(flags);
  const readings: Reading[] = [];
  for (const path of paths) readings.push(await readManifest(await load(path), options));
  checkHeaders(Object.keys(options.columns), paths, readings);
  if (!listsColumns) readings.forEach((reading, at) => notePassed(paths[at], reading));
  return { trains: readings.flatMap(({ trains }) => trains), warnings: settle(readings), readings };
}

export async function readStandingFile(
  path: string,
  flags: ManifestFlags = {},
): Promise<{ standing: RailCars[]; warnings: string[] }> {
  const { readStanding } = await import('../../manifests/read-standing.ts');
  const reading = await readStanding(await load(path), optionsOf(flags));
  notePassed(path, reading);
  return { standing: reading.standing, warnings: settle([reading]) };
}

export async function readYardFile(
  path: string,
  flags: ManifestFlags = {},
): Promise<{ yard: Yard; warnings: string[] }> {
  const { readYard } = await import('../../manifests/read-yard.ts');
  const reading = await readYard(await load(path), { answers: flags.answer });
  return { yard: reading.yard as Yard, warnings: settle([reading]) };
}

/** Stops one byte past the limit, so that neither a huge file nor an endless pipe is loaded. */
export async function load(path: string): Promise<{ name: string; bytes: Uint8Array }> {
  const chunks: Buffer[] = [];
  try {
    for await (const chunk of createReadStream(path, { end: MAX_FILE_BYTES, highWaterMark: 2 ** 20 }))
      chunks.push(chunk as Buffer);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw badInput(`${path}: ${CAUSES[code] ?? `The file cannot be read (${message}).`}`);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > MAX_FILE_BYTES) throw new Refusal('input', tooLarge(path));
  return { name: path, bytes };
}

/** A mistyped header must not pass as if it had been obeyed. */
function checkHeaders(headers: string[], paths: string[], readings: Reading[]): void {
  const keys = [...new Set(readings.flatMap(({ columns }) => columns.map(({ key }) => key)))];
  const isUnreadable = readings.some(({ columns, trains }) => columns.length + trains.length === 0);
  const missing = headers.find((header) => !keys.some((key) => nameKey(key) === nameKey(header)));
  if (missing === undefined || isUnreadable) return;
  throw badInput(
    `${paths.join(', ')}: There is no column "${missing}". The columns are: ${keys.join(', ') || 'none'}.`,
  );
}

interface Explained {
  severity: Problem['severity'];
  message: string;
}

/** Adds the flag that settles a problem. */
function explained({ severity, text, field, question }: Problem, questions: Question[]): Explained {
  const choices = questions.find(({ key }) => key === question)?.choices.map(({ value }) => value);
  const flag = choices ? `--answer ${question}=${choices.join('|')}` : field && `--column ${field}=HEADER`;
  return { severity, message: flag ? `${text.en} To choose, use ${flag}.` : text.en };
}

/** Prints the warnings and gives them, but refuses if there is an error. A warning often has its cause. */
export function settle(readings: { problems: Problem[]; questions: Question[] }[]): string[] {
  const problems = readings.flatMap(({ problems, questions }) =>
    problems.map((problem) => explained(problem, questions)),
  );
  const messagesOf = (wanted: Problem['severity']): string[] =>
    problems.filter(({ severity }) => severity === wanted).map(({ message }) => message);
  const [errors, warnings] = [messagesOf('error'), messagesOf('warning')];
  if (errors.length > MOST_ERRORS_SHOWN)
    errors.splice(MOST_ERRORS_SHOWN, Infinity, 'There are more errors than are listed.');
  warnings.forEach(warn);
  if (errors.length > 0) throw badInput(errors.join('\n'));
  return warnings;
}
