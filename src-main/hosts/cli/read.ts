import { Command } from 'commander';
import { type Car, formatCarId } from '../../../shared/model/car.ts';
import { hasUnsureLabel, shownLabels, UNSURE_LABEL } from '../../../shared/model/danger.ts';
import type { Column } from '../../../shared/model/reading.ts';
import { counted } from '../../../shared/model/text.ts';
import type { Train } from '../../../shared/model/train.ts';
import { oneLine } from '../../printable.ts';
import { addManifestOptions, type ManifestFlags, readTrainFiles } from './manifest-files.ts';

export const readCommand = addManifestOptions(new Command('read'))
  .description('show how a wagon list is understood')
  .argument('<file>', 'a table, a text, a PDF, an e-mail, TAF TSI XML, or JSON')
  .option('--json', 'print JSON')
  .action(async (path: string, flags: ManifestFlags & { json?: boolean }) => {
    const { trains, warnings, readings } = await readTrainFiles([path], flags, { listsColumns: true });
    const passedOver = readings[0].passedOver.map(({ en }) => en);
    const paragraphs = (): string[] =>
      [describeColumns(readings[0].columns), ...trains.map(describeTrain), describePassed(passedOver)].filter(
        Boolean,
      );
    process.stdout.write(
      `${flags.json ? JSON.stringify({ trains, warnings, ...(passedOver.length > 0 && { passedOver }) }) : paragraphs().join('\n\n')}\n`,
    );
  });

function describeColumns(columns: Column[]): string {
  const rows = columns.map(({ key, field }) => [key, field ?? '(not read)']);
  return rows.length > 0 ? aligned([['Column', 'Read as'], ...rows]) : '';
}

const describePassed = (passedOver: string[]): string =>
  passedOver.length > 0 ? ['Passed over', ...passedOver.map((line) => `  ${oneLine(line)}`)].join('\n') : '';

function describeTrain({ name, cars, arrival }: Train): string {
  const facts = [counted(cars.length, 'wagon', 'wagons'), arrival && `arrives ${arrival.replace('T', ' ')}`];
  const rows = cars.map((car, index) => [
    String(index + 1),
    formatCarId(car.id),
    car.destination ?? '?',
    car.lengthM ? `${car.lengthM} m` : '',
    car.grossT ? `${car.grossT} t` : '',
    particulars(car),
  ]);
  const header = ['#', 'Wagon', 'Destination', 'Length', 'Mass', 'Other'];
  return `Train ${oneLine(name)}: ${facts.filter(Boolean).join(', ')}\n${aligned([header, ...rows])}`;
}

const particulars = (car: Car): string =>
  [
    car.type,
    car.tareT && `tare ${car.tareT} t`,
    car.brakedT !== undefined && `braked ${car.brakedT} t`,
    car.brake && `brake ${car.brake}`,
    car.maxKmh && `${car.maxKmh} km/h`,
    car.axles && counted(car.axles, 'axle', 'axles'),
    car.loaded !== undefined && (car.loaded ? 'loaded' : 'empty'),
    ...(car.restrictions ?? []),
    car.group && `group ${car.group}`,
    ...shownLabels(car).map((label) => `label ${label}`),
    ...(car.unNumbers ?? []).map((number) => `UN ${number}`),
    hasUnsureLabel(car) && UNSURE_LABEL.en,
    car.defective && 'defective',
    car.held && 'held',
    car.bookedOn && `booked on ${car.bookedOn}`,
    car.remark,
  ]
    .filter(Boolean)
    .join(', ');

function aligned(rows: string[][]): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => oneLine(cell).padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
