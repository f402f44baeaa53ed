import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CallName, FileData, Input, Output, Result } from '../../shared/api.ts';
import type { Revision } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import { demand, type Sample } from '../../shared/self-check/findings.ts';
import { KNOWN } from './system.ts';
import * as say from './wording.ts';

/** On every line of the test page, so that no crew takes it for an order. */
const NAME = 'TEST';
const CARS = KNOWN.train.map((letter, index) => ({
  id: `${NAME}${index + 1}`,
  destination: `${NAME} ${letter}`,
}));
const LIST = ['wagon,destination', ...CARS.map(({ id, destination }) => `${id},${destination}`)].join('\n');
const YARD = { name: NAME, rails: ['1', '2', '3', '4'].map((name) => ({ name, lengthM: 400 })) };

const isPdf = ({ base64 }: FileData): boolean => /^%PDF-.*%%EOF\s*$/s.test(atob(base64));

/** What the trial uses of a service. */
export interface TrialService {
  call(name: string, input: unknown): Promise<Result<unknown>>;
  backUpTo(path: string): Promise<Result<void>>;
  restoreFrom(path: string): Promise<Result<void>>;
  log: { file: string };
  close(): Promise<void>;
}

/** A dispatcher's work in small, through the calls that a window makes, on a data folder of its own. */
export class Trial {
  sample?: Sample;
  private readonly openService: (dataDir: string) => TrialService;
  private opened?: { folder: string; service: TrialService };
  private trainId = 0;
  private revision?: Revision;

  constructor(openService: (dataDir: string) => TrialService) {
    this.openService = openService;
  }

  async open(): Promise<Text> {
    const folder = mkdtempSync(join(tmpdir(), 'shuntplan-self-check-'));
    this.opened = { folder, service: this.openService(folder) };
    const status = await this.call('database.status', undefined);
    if (status.state !== 'ready') throw new Refusal('storage', status.text);
    return say.created;
  }

  async readList(): Promise<Text> {
    const { trains } = await this.call('trains.read', { file: { name: `${NAME}.csv`, base64: btoa(LIST) } });
    const yard = await this.call('yards.add', { yard: YARD });
    [this.trainId] = (await this.call('trains.add', { yardId: yard.id, trains })).ids;
    const { train } = await this.call('trains.get', { id: this.trainId });
    const stored = train.cars.map(({ id, destination }) => ({ id, destination }));
    demand(isDeepStrictEqual(stored, CARS), say.misread);
    return say.read(stored.length);
  }

  async plan(): Promise<Text> {
    const { revisions, interrupted } = await this.call('plans.make', { run: NAME, jobs: [[this.trainId]] });
    demand(revisions.length === 1 && !interrupted, interrupted ?? say.noPlan);
    [this.revision] = revisions;
    const { railsUsed } = this.revision.plan;
    demand(railsUsed === KNOWN.rails, say.wrongRails(railsUsed, KNOWN.rails));
    return say.planned(railsUsed);
  }

  async layOut(look: Input<'app.selfCheck'>): Promise<Text> {
    demand(this.revision, say.noPlan);
    const { id, plan, yard } = this.revision;
    const pdf = await this.call('paper.make', {
      revisionIds: [id],
      parts: ['cut-list'],
      lengthUnit: 'm',
      ...look,
    });
    demand(isPdf(pdf), say.noPdf);
    this.sample = { plan, yard, pdf };
    return say.laidOut;
  }

  /** The same wagons in a yard of their own, for a departure that takes them in the order of their destinations. */
  async planShift(look: Input<'app.selfCheck'>): Promise<Text> {
    const { id: yardId } = await this.call('yards.add', { yard: { ...YARD, name: `${NAME} 3` } });
    await this.call('trains.add', { yardId, trains: [{ name: NAME, cars: CARS }] });
    const wanted = CARS.map(({ destination }) => destination).sort();
    const entries = [{ name: NAME, destinations: [...new Set(wanted)] }];
    await this.call('timetable.save', { yardId, version: 0, entries });

    const { shift, shortage } = await this.call('shift.plan', { yardId, run: NAME });
    demand(shift.plan, shortage ?? say.noPlan);
    const madeUp = shift.departures.flatMap(({ cars }) => cars.map((car) => shift.now.cars[car].destination));
    demand(isDeepStrictEqual(madeUp, wanted), say.wrongTrain);
    const sheets = [{ kind: 'engine-order' as const }];
    demand(isPdf(await this.call('shift.paper', { yardId, sheets, lengthUnit: 'm', ...look })), say.noPdf);
    return say.shiftPlanned;
  }

  async backUp(): Promise<Text> {
    this.valueOf(await this.service.backUpTo(this.backup));
    demand(existsSync(this.backup), say.missing(this.backup));
    return say.backedUp;
  }

  async restore(): Promise<Text> {
    const before = await this.call('yards.list', undefined);
    await this.call('yards.add', { yard: { ...YARD, name: `${NAME} 2` } });
    this.valueOf(await this.service.restoreFrom(this.backup));
    demand(isDeepStrictEqual(await this.call('yards.list', undefined), before), say.notRestored);
    return say.restored;
  }

  async close(): Promise<void> {
    if (!this.opened) return;
    await this.opened.service.close();
    // A folder that stays behind must not cost the report.
    await rm(this.opened.folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
  }

  private get place(): { folder: string; service: TrialService } {
    if (!this.opened) throw new Error('The trial is not open.');
    return this.opened;
  }

  private get service(): TrialService {
    return this.place.service;
  }

  private get backup(): string {
    return join(this.place.folder, 'backup.sqlite');
  }

  private async call<Name extends CallName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    return this.valueOf(await this.service.call(name, input)) as Output<Name>;
  }

  /** A fault of our own points to the log, which goes with the folder; so its last error is told instead. */
  private valueOf<Value>(result: Result<Value>): Value {
    if (result.ok) return result.value;
    const log = result.kind === 'internal' ? readFileSync(this.service.log.file, 'utf8') : '';
    const logged = log.match(/(?<=^\S+ ERROR ).*/gm)?.at(-1);
    throw logged ? new Error(logged) : new Refusal(result.kind, result.text);
  }
}
