import type { Place } from '../../../../shared/model/move.ts';
import type { Text } from '../../../../shared/model/text.ts';
import { where } from '../../../../shared/standing/wording.ts';

// Planning

export const noSuchDeparture = (name: string): Text => ({
  en: `There is no departure ${name} on the board.`,
  de: `Auf der Abfahrtstafel steht kein Zug ${name}.`,
});

export const keptChanging: Text = {
  en: 'The yard changed during the search, so the result was not kept. Plan again.',
  de: 'Der Bahnhof hat sich während der Suche verändert, daher wurde das Ergebnis verworfen. Planen Sie erneut.',
};

export const departureTwice = (name: string): Text => ({
  en: `The timetable has train ${name} twice on one day. Give one line another name or other running days.`,
  de: `Der Fahrplan enthält Zug ${name} zweimal an einem Tag. Geben Sie einer Zeile einen anderen Namen oder andere Verkehrstage.`,
});

export const timetableChangedElsewhere: Text = {
  en: 'The timetable has been changed since you opened it, so your change was not saved. Look at it as it is now, and try again.',
  de: 'Der Fahrplan wurde seit dem Öffnen geändert, daher wurde Ihre Änderung nicht gespeichert. Sehen Sie sich den jetzigen Stand an und versuchen Sie es erneut.',
};

// Releasing, ticking and leaving

export const notInForce: Text = {
  en: 'That plan is no longer in force. Look at the one that has taken its place.',
  de: 'Dieser Plan gilt nicht mehr. Sehen Sie sich den an, der ihn abgelöst hat.',
};

export const stopped = (why: Text): Text => ({
  en: `The plan is stopped. ${why.en} Plan the rest first.`,
  de: `Der Plan ist angehalten. ${why.de} Planen Sie zuerst den Rest.`,
});

export const waiting = (why: Text): Text => ({
  en: `The plan has to wait. ${why.en}`,
  de: `Der Plan muss warten. ${why.de}`,
});

export const noSuchRevision = (revision: number): Text => ({
  en: `There is no revision ${revision} of this plan.`,
  de: `Von diesem Plan gibt es keine Fassung ${revision}.`,
});

export const noSuchStep = (step: number): Text => ({
  en: `The plan has no step ${step}.`,
  de: `Der Plan hat keinen Schritt ${step}.`,
});

export const notReleased = (step: number): Text => ({
  en: `Step ${step} is only in a draft. Release the plan first.`,
  de: `Schritt ${step} steht erst im Entwurf. Geben Sie den Plan zuerst frei.`,
});

export const humpBusy = (step?: number): Text => ({
  en: `The hump is busy with another pass. Finish that first, from step ${step}.`,
  de: `Am Berg läuft ein anderer Durchgang. Beenden Sie zuerst diesen, ab Schritt ${step}.`,
});

export const laterPassBegun: Text = {
  en: 'Another pass has begun since. Take back its ticks first.',
  de: 'Inzwischen hat ein anderer Durchgang begonnen. Nehmen Sie zuerst dessen Haken zurück.',
};

export const tickedByReport = (step: number): Text => ({
  en: `The tick of step ${step} belongs to a report. Take the report back instead.`,
  de: `Der Haken von Schritt ${step} gehört zu einer Meldung. Nehmen Sie stattdessen die Meldung zurück.`,
});

export const notYet = (step: number, why: Text): Text => ({
  en: `Step ${step} cannot be done yet. ${why.en} Tick the earlier work first.`,
  de: `Schritt ${step} ist noch nicht ausführbar. ${why.de} Haken Sie zuerst die frühere Arbeit ab.`,
});

export const alreadyHere = (id: string, place: Place): Text => ({
  en: `Wagon ${id} is already ${where(place).en}. Correct the list or the standing first.`,
  de: `Wagen ${id} ist bereits ${where(place).de}. Berichtigen Sie zuerst die Liste oder den Wagenstand.`,
});

export const notMadeUp = (name: string): Text => ({
  en: `${name} does not stand made up. Tick its steps first, or report it as cancelled.`,
  de: `${name} ist nicht fertig gebildet. Haken Sie zuerst seine Schritte ab oder melden Sie ihn als ausgefallen.`,
});

// Reports

export const nothingToWithdraw: Text = {
  en: 'There is no report to take back. That can be done only until the new plan is released.',
  de: 'Es lässt sich keine Meldung zurücknehmen. Das geht nur, bis der neue Plan freigegeben ist.',
};

export const tickedSince = (step: number): Text => ({
  en: `Step ${step} has been ticked since, and rests on this report. Take back its tick first.`,
  de: `Schritt ${step} wurde seither abgehakt und baut auf dieser Meldung auf. Entfernen Sie zuerst diesen Haken.`,
});

export const notInYard: Text = {
  en: 'That wagon is no longer in this yard.',
  de: 'Dieser Wagen ist nicht mehr in diesem Bahnhof.',
};

export const notExpected: Text = {
  en: 'That train is not expected in this yard, or has been sorted already.',
  de: 'Dieser Zug wird in diesem Bahnhof nicht erwartet oder ist schon zerlegt.',
};

export const notACut = (step: number): Text => ({
  en: `Step ${step} is no cut. Enter where the wagons stand as a correction.`,
  de: `Schritt ${step} ist kein Ablauf. Tragen Sie als Berichtigung ein, wo die Wagen stehen.`,
});

export const notAWrongRail = (step: number, rail: string): Text => ({
  en: `Step ${step} goes to rail ${rail} anyway.`,
  de: `Schritt ${step} geht ohnehin auf Gleis ${rail}.`,
});

export const movedOn = (step: number): Text => ({
  en: `The wagons of step ${step} have been moved since. Enter where they stand as a correction.`,
  de: `Die Wagen von Schritt ${step} wurden seither bewegt. Tragen Sie als Berichtigung ein, wo sie stehen.`,
});

export const endsTooEarly: Text = {
  en: 'The closure must end after it begins.',
  de: 'Die Sperrung muss nach ihrem Beginn enden.',
};

export const hasLeft = (name: string): Text => ({ en: `${name} has left.`, de: `${name} ist abgefahren.` });
