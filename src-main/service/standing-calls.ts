import type { standingCalls as calls } from '../../shared/calls/standing.ts';
import type { Handlers } from './context.ts';

// Declared ahead of its handlers.
export const standingCalls = {} as Pick<Handlers, keyof typeof calls>;
