import type { Field } from '../../../shared/model/reading.ts';
import { beginsWith, type Table } from './tables.ts';

/** The columns of Shuntplan's own export, in their order. */
export const OWN_HEADERS = {
  train: 'train',
  position: 'position',
  id: 'wagon',
  destination: 'destination',
  lengthM: 'length_m',
  grossT: 'gross_t',
  axles: 'axles',
  loaded: 'loaded',
  restrictions: 'restrictions',
  group: 'group',
  dangerLabels: 'danger_labels',
  unNumbers: 'un_numbers',
  remark: 'remark',
  arrival: 'arrival',
  sortFrom: 'sort_from',
  coupledBy: 'coupled_by',
  humpEnd: 'hump_end',
  orderFront: 'order_front',
  orderRear: 'order_rear',
} satisfies Partial<Record<Field, string>>;

export const isOwnExport = (table: Table): boolean => beginsWith(table, Object.values(OWN_HEADERS));

/** Shuntplan's export of a plan, which names wagons and destinations but does not list a train. */
export const isPlanExport = (table: Table): boolean => beginsWith(table, ['plan', 'step', 'do', 'rail']);
