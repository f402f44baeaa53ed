import type { Listing } from '../../shared/model/review.ts';
import type { NamedFile } from '../manifests/formats/open.ts';
import type { ExportFormat } from './export.ts';
import { safeFileName } from './file-name.ts';
import { writeCsv, writeJson, writeXlsx } from './write.ts';

export async function exportListing(
  stem: string,
  listing: Listing,
  format: ExportFormat,
): Promise<NamedFile> {
  const rows = [listing.heads, ...listing.rows];
  const bytes =
    format === 'json'
      ? writeJson(listing)
      : format === 'csv'
        ? writeCsv(rows)
        : await writeXlsx(rows, 'figures');
  return { name: `${safeFileName(stem)}.${format}`, bytes };
}
