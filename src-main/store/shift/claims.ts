import type { Database } from '../database.ts';

/** The trains and rails of the open work of a yard's released plan. No yard has one yet. */
export const shiftClaims: (db: Database, yardId: number) => { trainIds: number[]; rails: string[] } = () => ({
  trainIds: [],
  rails: [],
});
