import { companyCodeSchema, locationCodeSchema } from '../../shared/model/taf-codes.ts';
import { Invalid } from '../grid/invalid.ts';
import { words } from './words.ts';

const SCHEMAS = { company: companyCodeSchema, location: locationCodeSchema };

export function readCode(text: string, kind: keyof typeof SCHEMAS): string {
  const { data } = SCHEMAS[kind].safeParse(text.replace(/[ -]/g, '').toUpperCase());
  if (!data) throw new Invalid(words.notACode[kind]);
  return data;
}
