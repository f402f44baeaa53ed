import { expect, test } from 'vitest';
import { isHeaderOf } from '../../src-renderer/grid/table.ts';

test('a pasted header is known in three languages, and a place is not taken for one', () => {
  const column = { header: 'Destination', headedLike: 'destination' };
  const headers = ['Dest.', 'Ziel', 'BESTIMMUNGSBAHNHOF', 'Gare de destination', 'Going to'];
  const places = ['Destin', 'Zielona Góra', 'Toulouse', 'Versailles', 'Block 7', ''];
  expect([...headers, ...places].filter((text) => isHeaderOf(column, text))).toEqual(headers);
});
