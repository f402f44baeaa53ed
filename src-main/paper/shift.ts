/** The sheets of a yard that is planned as a whole. */
import { Refusal } from '../../shared/model/refusal.ts';
import type { Sheet, Shift, ShiftDeparture } from '../../shared/model/shift.ts';
import type { Time } from '../../shared/model/time.ts';
import { nameOfSheet } from '../../shared/orders/shift.ts';
import { sheetsUntil } from '../../shared/shift/horizon.ts';
import { sheetKey } from '../../shared/shift/sheets.ts';
import { isPass } from '../../shared/shift/work.ts';
import { documentOf } from './document.ts';
import type { Alert, Form, PaperOptions } from './sheet.ts';
import { brakeSheet } from './shift/brake-sheet.ts';
import { BRAKE_WORDS } from './shift/brake-wording.ts';
import { changeSlip } from './shift/change-slip.ts';
import { cutList, engineOrder } from './shift/crews.ts';
import { dangerousGoodsSheet } from './shift/dangerous-goods.ts';
import { handover } from './shift/handover.ts';
import { switchList } from './shift/switch-list.ts';
import { wagonList } from './shift/wagon-list.ts';
import { NO_SHEETS, noSuchSheet } from './wording.ts';
import { ShiftWriter } from './writer.ts';

/** The sheets of work that lies beyond the released hours. */
function unreleasedSheets(shift: Shift): Set<string> {
  const keysUntil = (until?: Time): Set<string> => new Set(sheetsUntil(shift, until).map(sheetKey));
  return keysUntil().difference(keysUntil(shift.plan?.releasedUntil));
}

function alertsOf({ plan }: Shift, isUnreleased: boolean): Alert[] {
  const alerts = [
    plan?.stopped ? 'stopped' : plan?.outOfDate && 'outOfDate',
    plan?.revision !== undefined && (!plan.releasedAt || isUnreleased) && 'draft',
  ] as const;
  return alerts.filter((alert) => typeof alert === 'string');
}

const driversForm = (
  write: ShiftWriter,
  departure: ShiftDeparture,
  kind: Sheet['kind'],
): Pick<Form, 'layouts' | 'signature'> =>
  kind === 'brake-sheet'
    ? { layouts: brakeSheet(write, departure), signature: BRAKE_WORDS[write.language].signature }
    : { layouts: wagonList(write, departure) };

/** Nothing for a sheet that the shift does not have. */
function contentOf(
  write: ShiftWriter,
  sheet: Sheet,
  { printedAt, turn }: PaperOptions,
): (Pick<Form, 'layouts'> & Partial<Form>) | undefined {
  const { plan, departures } = write.shift;
  switch (sheet.kind) {
    case 'cut-list': {
      const work = write.work.find(({ key }) => key === sheet.work);
      return work && isPass(work) ? { layouts: cutList(write, work) } : undefined;
    }
    case 'engine-order':
      return { layouts: engineOrder(write) };
    case 'switch-list':
      return { layouts: switchList(write) };
    case 'change-slip':
      return plan?.change && { layouts: changeSlip(write, plan.change) };
    case 'wagon-list':
    case 'brake-sheet': {
      const departure = departures.find(({ name }) => name === sheet.departure);
      // Once a train is made up, its list is a fact whatever becomes of the plan.
      const isFact = departure?.state === 'made-up' || departure?.state === 'left';
      return departure && { ...driversForm(write, departure, sheet.kind), ...(isFact && { alerts: [] }) };
    }
    case 'dangerous-goods':
      return { layouts: dangerousGoodsSheet(write), alerts: [] };
    case 'handover':
      return {
        layouts: handover(write, printedAt, turn),
        alerts: [],
        signature: write.words.handoverSignature,
      };
  }
}

function* formsOf(shift: Shift, sheets: Sheet[], options: PaperOptions): Generator<Form> {
  const write = new ShiftWriter(shift, options);
  const unreleased = unreleasedSheets(shift);
  for (const sheet of new Map(sheets.map((each) => [sheetKey(each), each])).values()) {
    const name = nameOfSheet(sheet, shift);
    const content = contentOf(write, sheet, options);
    if (!content) throw new Refusal('input', noSuchSheet(name));
    const { yard, plan } = shift;
    yield {
      title: write.say(name),
      yard: yard.name,
      revision: plan?.revision,
      alerts: alertsOf(shift, unreleased.has(sheetKey(sheet))),
      ...content,
      // What was a fact when an old revision was made need not be one now.
      ...(plan?.superseded && { alerts: ['superseded'] }),
    };
  }
}

/** Each sheet once, in the order given. */
export async function shiftPdf(shift: Shift, sheets: Sheet[], options: PaperOptions): Promise<Uint8Array> {
  if (sheets.length === 0) throw new Refusal('input', NO_SHEETS);
  return documentOf(shift.yard.name, formsOf(shift, sheets, options), options);
}
