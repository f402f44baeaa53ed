const MAX_BYTES = 120;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** Turns any text into a file name, without its ending, that Windows, macOS and Linux all accept. */
export function safeFileName(text: string): string {
  const plain = text
    .toWellFormed()
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cf}]/gu, '_')
    .replace(/^[. -]+/, '');
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MAX_BYTES));
  const name = plain.slice(0, read).replace(/[. ]+$/, '') || 'shuntplan';
  return RESERVED_ON_WINDOWS.test(name) ? `_${name}` : name;
}
