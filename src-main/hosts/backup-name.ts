import { lightFormat } from 'date-fns/lightFormat';

/** What a backup made now is called, unless the user renames it. */
export const backupName = (): string => `shuntplan-${lightFormat(new Date(), 'yyyy-MM-dd-HHmm')}.sqlite`;
