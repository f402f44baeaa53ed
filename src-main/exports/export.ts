import type { Consist } from '../../shared/model/consist.ts';
import type { Plan } from '../../shared/model/plan.ts';
import type { Shift } from '../../shared/model/shift.ts';
import type { Listing } from '../../shared/model/review.ts';
import type { Train } from '../../shared/model/train.ts';
import type { RailCars, Yard } from '../../shared/model/yard.ts';
import type { NamedFile } from '../manifests/formats/open.ts';
import { safeFileName } from './file-name.ts';
import { shiftPlanJson, shiftPlanRows } from './shift-plan.ts';
import { planRows, type Rows, standingRows, trainRows, yardRows } from './tables.ts';
import { type Envelope, tafMessage } from './taf-message.ts';
import { writeCsv, writeJson, writeXlsx } from './write.ts';

export type ExportFormat = 'csv' | 'xlsx' | 'json';

interface Subject {
  kind: 'trains' | 'yard' | 'plans' | 'standing' | 'figures';
  stem: string;
  json: unknown;
  rows: () => Rows;
}

export function exportTrains(trains: Train[], format: ExportFormat): Promise<NamedFile> {
  const stem = trains.length === 1 ? trains[0].name : 'trains';
  return exported({ kind: 'trains', stem, json: { trains }, rows: () => trainRows(trains) }, format);
}

/** A departure as the wagon list of the next yard's arrival. */
export const exportConsist = ({ departure, cars }: Consist, format: ExportFormat): Promise<NamedFile> =>
  exportTrains([{ name: departure.name, cars }], format);

export const exportMessage = (consist: Consist, envelope: Envelope): NamedFile => ({
  name: `${safeFileName(consist.departure.name)}.xml`,
  bytes: tafMessage(consist, envelope),
});

export function exportStanding(stem: string, standing: RailCars[], format: ExportFormat): Promise<NamedFile> {
  return exported({ kind: 'standing', stem, json: { standing }, rows: () => standingRows(standing) }, format);
}

export function exportYard(yard: Yard, format: ExportFormat): Promise<NamedFile> {
  return exported({ kind: 'yard', stem: yard.name, json: yard, rows: () => yardRows(yard) }, format);
}

export function exportShiftPlan(shift: Shift, format: ExportFormat): Promise<NamedFile> {
  const stem = `${shift.yard.name} plan ${shift.plan?.revision}`;
  return exported(
    { kind: 'plans', stem, json: shiftPlanJson(shift), rows: () => shiftPlanRows(shift) },
    format,
  );
}

export function exportPlans(plans: Plan[], format: ExportFormat): Promise<NamedFile> {
  const stem = plans.length === 1 ? `${plans[0].name} plan` : 'plans';
  return exported({ kind: 'plans', stem, json: { trains: plans }, rows: () => planRows(plans) }, format);
}

export const exportListing = (stem: string, listing: Listing, format: ExportFormat): Promise<NamedFile> =>
  exported({ kind: 'figures', stem, json: listing, rows: () => [listing.heads, ...listing.rows] }, format);

async function exported({ kind, stem, json, rows }: Subject, format: ExportFormat): Promise<NamedFile> {
  const writers = {
    json: () => writeJson(json),
    csv: () => writeCsv(rows()),
    xlsx: () => writeXlsx(rows(), kind),
  };
  return { name: `${safeFileName(stem)}.${format}`, bytes: await writers[format]() };
}
