/** What verdicts compare plans by. */
import { isDeepStrictEqual } from 'node:util';

export const differ = <Record>(a: Record, b: Record, facts: (keyof Record)[]): boolean =>
  facts.some((fact) => a[fact] !== b[fact] && !isDeepStrictEqual(a[fact], b[fact]));
