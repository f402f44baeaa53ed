import { nameKey } from '../../shared/model/text.ts';

/** Equal for files with the same headers, in any order and letter case. */
export const columnsSignature = (keys: string[]): string => JSON.stringify(keys.map(nameKey).sort());
