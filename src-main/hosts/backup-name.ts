import { wallClock } from '../../shared/model/time.ts';

/** What a backup made now is called, unless the user renames it. */
export const backupName = (): string => `shuntplan-${wallClock(new Date()).replace(/\D/g, '-')}.sqlite`;
