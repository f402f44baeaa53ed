/** The window's own files, as both hosts hand them out. */
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { getMimeType } from 'hono/utils/mime';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SECURITY_HEADERS = {
  'Content-Security-Policy': POLICY.join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

/** The file at a URL's path below `folder`. Whatever is not a file inside it is not found. */
export async function pageFile(folder: string, urlPath: string): Promise<Response> {
  try {
    const path = join(folder, decodeURIComponent(urlPath));
    if (path.startsWith(folder + sep)) {
      const type = getMimeType(path) ?? 'application/octet-stream';
      return new Response(await readFile(path), { headers: { ...SECURITY_HEADERS, 'Content-Type': type } });
    }
  } catch {
    // A malformed path is answered like a missing file.
  }
  return new Response('Not found', { status: 404, headers: SECURITY_HEADERS });
}
