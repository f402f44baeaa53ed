import { utils, write } from '@e965/xlsx';
import { expect } from 'vitest';
import { uicCheckDigit } from '../../shared/model/car.ts';
import { readManifest } from '../../src-main/manifests/read.ts';

export const uic = (eleven) => eleven + uicCheckDigit(eleven);
export const [A, B, C, D] = ['21802475118', '37844667052', '33877931640', '01803310207'].map(uic);

/** The train that most samples hold. */
export const CARS = [
  { id: A, destination: 'Göttingen', lengthM: 14.02 },
  { id: B, destination: 'Besançon', lengthM: 19.74 },
  { id: C, destination: 'Göttingen', lengthM: 26.4 },
];
export const HEADER = ['wagon', 'destination', 'length_m'];
export const ROWS = CARS.map(Object.values);

export const lines = (rows, separator = ',', end = '\n') =>
  rows.map((row) => [row].flat().join(separator) + end).join('');

/** Content is text, bytes, or rows for a CSV file. */
export const file = (content, name = 'list.csv') => ({
  name,
  bytes: Buffer.from(Array.isArray(content) ? lines(content) : content),
});

/** Sheets are rows, or ready worksheets. */
export function workbook(sheets, bookType = 'xlsx', properties = undefined) {
  const book = utils.book_new();
  for (const [name, sheet] of Object.entries(sheets)) {
    utils.book_append_sheet(book, Array.isArray(sheet) ? utils.aoa_to_sheet(sheet) : sheet, name);
  }
  book.Workbook = properties;
  return write(book, { type: 'buffer', bookType });
}

export const said = ({ problems }, severity) =>
  problems.filter((problem) => problem.severity === severity).map(({ text }) => text.en);

export const read = (content, options = undefined) => readManifest(file(content), options);

/** A reading that must have no error. */
export async function accepted(content, options = undefined) {
  const reading = await read(content, options);
  expect(said(reading, 'error')).toEqual([]);
  return { ...reading, cars: reading.trains[0].cars, warnings: said(reading, 'warning') };
}

export const errorsOf = async (content, options = undefined) =>
  said(await read(content, options), 'error').join('\n');

/** What one cell under `header` makes of a car. */
export async function carWith(header, cell, options = undefined) {
  const { cars } = await accepted(`wagon;destination;${header}\n${A};Ulm;${cell}\n`, options);
  return cars[0];
}

export const idsByTrain = ({ trains }) => trains.map(({ name, cars }) => [name, ...cars.map(({ id }) => id)]);

/** The keys of the questions that the window would wait for. */
export const pending = ({ questions }) =>
  questions.filter(({ isPending }) => isPending).map(({ key }) => key);
