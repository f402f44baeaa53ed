import { en } from '../../shared/cells/messages.ts';
import type { Column, Problem, Question } from '../../shared/model/reading.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import type { Zoned } from '../../shared/model/zone.ts';
import { LIMITS } from './limits.ts';
import { messages, type Place } from './messages.ts';

type Severity = Problem['severity'];
export type Remedy = Pick<Problem, 'question' | 'field'>;

interface Asking {
  place?: Place;
  /** In force until the user answers. Without one, the reading has an error. */
  assume?: string;
  /** The assumption is safe enough to go without a warning. */
  quietly?: boolean;
  /** A wrong assumption makes a wrong plan, so the window has the user answer. */
  confirm?: boolean;
  /** Whether this file bears out an answer that was given for an earlier one. If not, it is asked again. */
  bearsOut?: (remembered: string) => boolean;
}

/** Collects the problems and questions of one file. */
export class Report {
  readonly questions: Question[] = [];
  readonly passedOver: Text[] = [];
  readonly fileName: string;
  readonly #answers: Map<string, string>;
  readonly #remembered: Map<string, string>;
  readonly #listed: Record<Severity, Problem[]> = { error: [], warning: [] };
  readonly #columns = new Map<string, Column>();
  readonly #overflowed = new Set<Severity>();

  /** Times with an offset are converted to its zone. */
  readonly yard: Zoned;

  constructor(
    fileName: string,
    answers: Record<string, string> = {},
    remembered: Record<string, string> = {},
    yard: Zoned = {},
  ) {
    this.yard = yard;
    this.fileName = fileName;
    this.#answers = new Map(Object.entries(answers));
    this.#remembered = new Map(Object.entries(remembered));
  }

  /** The file's name without folder and ending, for what the file itself does not name. */
  get stem(): string {
    const name = this.fileName.split(/[\\/]/).at(-1) ?? '';
    return (
      name
        .replace(/\.\w+$/, '')
        .trim()
        .slice(0, 200) || '1'
    );
  }

  get failed(): boolean {
    return this.#listed.error.length > 0;
  }

  /** There are more errors than are listed, so reading on tells the user nothing. */
  get full(): boolean {
    return this.#overflowed.has('error');
  }

  get columns(): Column[] {
    return [...this.#columns.values()];
  }

  get problems(): Problem[] {
    return (['error', 'warning'] as const).flatMap((severity) => {
      const more = { severity, text: messages.at(this.fileName, {}, messages.moreProblems) };
      return this.#overflowed.has(severity) ? [...this.#listed[severity], more] : this.#listed[severity];
    });
  }

  error(text: Text, place: Place = {}, remedy: Remedy = {}): void {
    this.#add('error', text, place, remedy);
  }

  warn(text: Text, place: Place = {}, remedy: Remedy = {}): void {
    this.#add('warning', text, place, remedy);
  }

  /** For a line that has turned out to be understood after all. */
  retract(text: Text, place: Place): void {
    const { en: said } = messages.at(this.fileName, place, text);
    this.#listed.warning = this.#listed.warning.filter((warning) => warning.text.en !== said);
  }

  /** Accounts for something that was not read, and that a sound list may well have. */
  pass(text: Text, place: Place = {}): void {
    if (this.passedOver.length < LIMITS.problems) this.passedOver.push(messages.at('', place, text));
  }

  /** These are named however much else is passed over. */
  passColumns(keys: string[], place: Place): void {
    this.passedOver.push(messages.at('', place, messages.columnsPassed(keys)));
    for (const column of this.columns)
      if (keys.includes(column.key) && !this.hasNamed(column.key)) column.isPassedOver = true;
  }

  /** Whether a warning has already spoken of a column. */
  hasNamed(key: string): boolean {
    return this.#listed.warning.some(({ text }) => text.en.includes(`olumn ${en(key)}`));
  }

  /** Of several tables with one header, the first describes its column. */
  describe(columns: Column[]): void {
    for (const column of columns) if (!this.#columns.has(column.key)) this.#columns.set(column.key, column);
  }

  /** Gives the answer in force. Each key is asked once, however often it comes up. */
  ask(question: Question, { place, assume, quietly, confirm, bearsOut }: Asking = {}): string | undefined {
    const { key, choices } = question;
    const asked = this.questions.find((other) => other.key === key);
    if (asked) return asked.answer;

    const remembered = this.#remembered.get(key);
    const isDoubted = remembered !== undefined && bearsOut?.(remembered) === false;
    const given = this.#answers.get(key) ?? (isDoubted ? undefined : remembered);
    const choice = choices.find(({ value }) => value === (given ?? assume));
    const pending = (confirm || isDoubted) && given === undefined ? { isPending: true as const } : {};
    this.questions.push(choice ? { ...question, answer: choice.value, ...pending } : question);
    if (!choice) this.error(question.text, place, { question: key });
    else if (given === undefined && !quietly) {
      this.warn(messages.assumed(question.text, choice.text), place, { question: key });
    }
    return choice?.value;
  }

  /** Runs one step, and lists its refusal as an error at `place`. */
  attempt<Value>(place: Place, step: () => Value, reword = (cause: Text): Text => cause): Value | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.error(reword(error.text), place);
      return undefined;
    }
  }

  /** Runs a whole reading. Whatever a library throws at a damaged file becomes an error too. */
  async attemptFile<Value>(read: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return await read();
    } catch (error) {
      this.error(error instanceof Refusal ? error.text : messages.damaged(String(error)));
      return undefined;
    }
  }

  #add(severity: Severity, text: Text, place: Place, remedy: Remedy): void {
    const listed = this.#listed[severity];
    if (listed.length === LIMITS.problems) {
      this.#overflowed.add(severity);
      return;
    }
    const row = place.row === undefined ? {} : { row: place.row };
    listed.push({ severity, text: messages.at(this.fileName, place, text), ...row, ...remedy });
  }
}
