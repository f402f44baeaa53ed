import type { shiftCalls as calls } from '../../../shared/calls/shift.ts';
import type { Handlers } from '../context.ts';

// Declared ahead of its handlers.
export const shiftCalls = {} as Pick<Handlers, keyof typeof calls>;
