import { Refusal } from '../../shared/model/refusal.ts';
import { say } from '../app/language.ts';

/** What was typed cannot be taken. The message is in the user's language. */
export class Invalid extends Error {}

/** Runs an edit, and gives the reason if it is not taken. */
export function reasonAgainst(edit: () => unknown): string | undefined {
  try {
    edit();
  } catch (error) {
    if (error instanceof Invalid) return error.message;
    if (error instanceof Refusal) return say(error.text);
    throw error;
  }
}
