/** The codes by which TAF TSI names companies and places. */
import { z } from 'zod';

export const companyCodeSchema = z
  .string()
  .regex(/^[0-9A-Z]{4}$/, 'expected four digits or capitals, such as 2180');

/** A country and its primary location code. */
export const locationCodeSchema = z
  .string()
  .regex(/^[A-Z]{2}(?!0+$)\d{1,5}$/, 'expected a country and up to five digits, such as DE14421');

/** What a yard's messages say of itself. */
export const yardCodesSchema = z
  .strictObject({
    /** The railway undertaking that sends the message and runs the train. */
    company: companyCodeSchema,
    infrastructureManager: companyCodeSchema,
    location: locationCodeSchema,
  })
  .partial();
