import type { Train } from '../../shared/model/train.ts';
import type { RailCars, Yard } from '../../shared/model/yard.ts';
import { call } from '../app/api.ts';
import { FileReading } from './file-reading.svelte.ts';

export class ListFile extends FileReading<{ trains: Train[] }> {
  /** By a train's place and its name in the file, so that they outlast reading it again. */
  #names = $state.raw<Record<string, string>>({});

  readonly trains: Train[] = $derived(
    this.reading.trains.map((train, index) => ({
      ...train,
      name: this.#names[`${index} ${train.name}`] ?? train.name,
    })),
  );

  constructor(file: File) {
    super(file, (file, options) => call('trains.read', { file, options }), { trains: [] });
  }

  rename(index: number, name: string): void {
    this.#names = { ...this.#names, [`${index} ${this.reading.trains[index].name}`]: name };
  }
}

export class StandingFile extends FileReading<{ standing: RailCars[] }> {
  constructor(file: File) {
    super(file, (file, options) => call('standing.read', { file, options }), { standing: [] });
  }
}

export class YardFile extends FileReading<{ yard?: Yard }> {
  constructor(file: File) {
    super(file, (file, options) => call('yards.read', { file, options }), { yard: undefined });
  }
}
