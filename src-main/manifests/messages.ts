/** What the readers say about a file. questions.ts has what they ask. */
import { cellMessages } from '../../shared/cells/messages.ts';
import { cautionMessages } from './messages/cautions.ts';
import { fileMessages } from './messages/files.ts';
import { markMessages } from './messages/marks.ts';
import { tableMessages } from './messages/tables.ts';
import { trainMessages } from './messages/trains.ts';
import { valueMessages } from './messages/values.ts';
import { yardMessages } from './messages/yards.ts';

export type { Place } from './messages/places.ts';

export const messages = {
  ...cellMessages,
  ...fileMessages,
  ...markMessages,
  ...tableMessages,
  ...valueMessages,
  ...cautionMessages,
  ...trainMessages,
  ...yardMessages,
};
