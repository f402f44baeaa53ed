/** What each format's reader gives, before the checks that all formats share. */
import type { Car } from '../../shared/model/car.ts';
import type { Train } from '../../shared/model/train.ts';
import type { Place } from './messages.ts';

export interface Entry {
  car: Car;
  position?: number;
  /** How a table shows that this is a locomotive. */
  engine?: 'named' | 'likely';
  place: Place;
}

/** What a line above or between tables names: a train, or a rail. */
export interface Title {
  train?: string;
  rail?: string;
  /** As written. One number on another day is another train. */
  day?: string;
  /** As written. */
  arrival?: { text: string; place: Place };
}

/** Words around the table, which may say something of its wagons. */
export interface Note {
  text: string;
  place: Place;
  /** If the line is one. */
  title?: Title;
  /** It is a header or a wagon's own cell, whose cautions are read with its column. */
  isCell?: boolean;
  /** It stands right under a wagon. */
  isUnderCar?: boolean;
  /** It has a wagon's number. Unless it is a caution for a listed one, that wagon would be lost. */
  mayBeCar?: boolean;
}

export type TrainDetails = Omit<Train, 'name' | 'cars'>;

export interface Draft {
  name: string;
  details: TrainDetails;
  place: Place;
  /** The line that names it. */
  title?: Title;
  /** In the order of the file. */
  entries: Entry[];
  /** Shuntplan wrote it, so its spellings are not aligned with those of other trains. */
  isOwn?: boolean;
}

/** Unknown values are left out. */
export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  const kept: Partial<Fields> = {};
  for (const key of Object.keys(fields) as (keyof Fields)[]) {
    const value = fields[key];
    const isBlank =
      value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);
    if (!isBlank) kept[key] = value;
  }
  return kept as Fields;
}
