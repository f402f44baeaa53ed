import type { MethodName } from '../../../../shared/model/shift.ts';
import type { ShiftState } from '../state.ts';
import { day } from './day.ts';
import { flat } from './flat.ts';
import type { Method } from './method.ts';
import { train } from './train.ts';

export const METHODS: Record<MethodName, Method> = { train, day, flat };

/** The method by which the next plan is made. */
export const methodFor = ({ trainId, yard }: ShiftState): Method =>
  trainId ? train : yard.kind === 'flat' ? flat : day;
