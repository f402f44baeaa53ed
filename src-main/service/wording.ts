import { counted, type Text } from '../../shared/model/text.ts';
import type { Clash } from './plans/claims.ts';

export const unknownCall = (name: string): Text => ({
  en: `There is no call named "${name}".`,
  de: `Es gibt keinen Aufruf namens „${name}“.`,
});

export const invalid = (issue: Text): Text => ({
  en: `A value was not accepted, and nothing was changed. ${issue.en}`,
  de: `Ein Wert wurde nicht angenommen, und nichts wurde geändert. ${issue.de}`,
});

export const ownFault = (log: string): Text => ({
  en: `Shuntplan ran into a fault of its own. The details are in ${log}.`,
  de: `In Shuntplan ist ein interner Fehler aufgetreten. Einzelheiten stehen in ${log}.`,
});

export const noSuchBackup: Text = {
  en: 'There is no such backup in the backup folder.',
  de: 'Diese Sicherung liegt nicht im Sicherungsordner.',
};

export const oneYardAtATime: Text = {
  en: 'A file holds one yard. Export them one at a time.',
  de: 'Eine Datei enthält einen Bahnhof. Exportieren Sie die Bahnhöfe einzeln.',
};

// Saving and undoing

export const carTwice = (train: string, id: string, first: number, second: number): Text => ({
  en: `Train ${train} has wagon ${id} twice, at positions ${first} and ${second}. Correct or remove one.`,
  de: `Zug ${train} enthält Wagen ${id} zweimal, an Position ${first} und ${second}. Berichtigen oder entfernen Sie einen.`,
});

export const changedElsewhere = (name: string): Text => ({
  en: `${name} has been changed since you opened it, so your change was not saved. Look at it as it is now, and try again.`,
  de: `${name} wurde seit dem Öffnen geändert, daher wurde Ihre Änderung nicht gespeichert. Sehen Sie sich den jetzigen Stand an und versuchen Sie es erneut.`,
});

export const changedSince: Text = {
  en: 'This cannot be undone, because the train or yard has been changed or put to use since.',
  de: 'Das lässt sich nicht rückgängig machen, weil der Zug oder Bahnhof seither geändert oder verwendet wurde.',
};

export const tooLateToUndo: Text = {
  en: 'This can no longer be undone.',
  de: 'Das lässt sich nicht mehr rückgängig machen.',
};

// Planning

export const alreadyRunning: Text = {
  en: 'This search is already running.',
  de: 'Diese Suche läuft bereits.',
};

export const trainTwice = (train: string): Text => ({
  en: `Train ${train} is chosen twice. It can be part of one plan only.`,
  de: `Zug ${train} ist zweimal gewählt. Er kann nur zu einem Plan gehören.`,
});

export const otherYard = (train: string): Text => ({
  en: `Train ${train} belongs to another yard. Plan one yard at a time.`,
  de: `Zug ${train} gehört zu einem anderen Bahnhof. Planen Sie jeden Bahnhof für sich.`,
});

export const beingSorted = (train: string): Text => ({
  en: `Train ${train} is being sorted. Open its plan, and plan the rest from where the wagons now stand.`,
  de: `Zug ${train} wird gerade sortiert. Öffnen Sie seinen Plan und planen Sie den Rest vom jetzigen Stand der Wagen aus.`,
});

export const alreadyDone = (train: string): Text => ({
  en: `Train ${train} has been sorted. If that is not so, take back its ticks and plan the rest.`,
  de: `Zug ${train} ist fertig sortiert. Falls nicht, nehmen Sie die Haken zurück und planen Sie den Rest.`,
});

export const noPlanYet: Text = {
  en: 'The search ended before it had found a plan. Plan again.',
  de: 'Die Suche endete, bevor sie einen Plan gefunden hatte. Planen Sie erneut.',
};

export const changedWhilePlanning: Text = {
  en: 'The train, its plan or the yard was changed during the search, so the result was not kept. Plan again.',
  de: 'Der Zug, sein Plan oder der Bahnhof wurde während der Suche geändert, daher wurde das Ergebnis verworfen. Planen Sie erneut.',
};

export const railTaken = ({ rail, holder }: Clash): Text => ({
  en: `The plan that was found needs rail ${rail}, which train ${holder} holds, so it was not kept. Plan again.`,
  de: `Der gefundene Plan braucht Gleis ${rail}, das Zug ${holder} belegt, und wurde daher verworfen. Planen Sie erneut.`,
});

export const notOnList = (ids: string[]): Text => ({
  en: `On no wagon list of this plan, but standing among its wagons and so still in this plan: ${ids.join(', ')}.`,
  de: `Auf keiner Wagenliste dieses Plans, aber zwischen seinen Wagen und daher noch in diesem Plan: ${ids.join(', ')}.`,
});

export const sortedWithOthers = (train: string): Text => ({
  en: `Train ${train} was being sorted together with others, whose plan is not finished. Plan what is left of it afterwards.`,
  de: `Zug ${train} wurde zusammen mit anderen sortiert, deren Plan noch nicht fertig ist. Planen Sie seinen Rest danach.`,
});

export const nothingLeft = (train: string): Text => ({
  en: `After its last step nothing of ${train} is left to plan. Tick that step, or plan the rest from an earlier one.`,
  de: `Nach dem letzten Schritt ist von ${train} nichts mehr zu planen. Haken Sie ihn ab oder planen Sie den Rest ab einem früheren.`,
});

// Releasing and ticking

export const superseded = (train: string): Text => ({
  en: `This plan for ${train} is no longer in force. Open the train's newest plan, or plan it again.`,
  de: `Dieser Plan für ${train} gilt nicht mehr. Öffnen Sie den neuesten Plan des Zuges oder planen Sie ihn erneut.`,
});

export const outOfDate = (train: string): Text => ({
  en: `The plan for ${train} is out of date and cannot be released. Plan again.`,
  de: `Der Plan für ${train} ist veraltet und kann nicht freigegeben werden. Planen Sie erneut.`,
});

export const railReleased = (train: string, { rail, holder }: Clash): Text => ({
  en: `The plan for ${train} cannot be released: rail ${rail} is held at that time by the released plan for ${holder}. Plan one of them again.`,
  de: `Der Plan für ${train} kann nicht freigegeben werden: Gleis ${rail} ist zu dieser Zeit vom freigegebenen Plan für ${holder} belegt. Planen Sie einen der beiden erneut.`,
});

export const notReleased = (train: string): Text => ({
  en: `Release the plan for ${train} before its steps are marked as done.`,
  de: `Geben Sie den Plan für ${train} frei, bevor Schritte als erledigt gelten.`,
});

export const hasOwnPlan = (train: string, other: string): Text => ({
  en: `The earlier plan for ${train} cannot come back: ${other}, which was part of it, is now worked by a plan of its own.`,
  de: `Der frühere Plan für ${train} kann nicht wieder gelten: ${other} gehörte dazu und hat jetzt einen eigenen Plan.`,
});

export const stoppedByIncident = (train: string): Text => ({
  en: `After the incident, the plan for ${train} no longer holds. Plan the rest first.`,
  de: `Nach der Störung gilt der Plan für ${train} nicht mehr. Planen Sie zuerst den Rest.`,
});

export const nothingToWithdraw = (train: string): Text => ({
  en: `${train} has no incident to take back. That can be done only until the plan for the rest is released.`,
  de: `Bei ${train} lässt sich keine Störung zurücknehmen. Das geht nur, bis der Plan für den Rest freigegeben ist.`,
});

export const railGivenAway = (train: string, { rail, holder }: Clash): Text => ({
  en: `The earlier plan for ${train} cannot come back: its rail ${rail} has since been released to ${holder}.`,
  de: `Der frühere Plan für ${train} kann nicht wieder gelten: Sein Gleis ${rail} wurde inzwischen für ${holder} freigegeben.`,
});

export const tickedElsewhere = (train: string, done: number): Text => ({
  en: `The ticks of ${train} were changed in another window. It now has ${counted(done, 'step', 'steps')} done.`,
  de: `Die Haken von ${train} wurden in einem anderen Fenster geändert. Erledigt: ${counted(done, 'Schritt', 'Schritte')}.`,
});

export const moreIsTicked = (train: string, done: number): Text => ({
  en: `${train} has ${counted(done, 'step', 'steps')} ticked as done. Plan the rest from there, or take back ticks first.`,
  de: `Bei ${train} ist bis Schritt ${done} abgehakt. Planen Sie den Rest von dort aus oder nehmen Sie zuerst Haken zurück.`,
});

export const tooFewSteps = (train: string, tasks: number): Text => ({
  en: `The plan for ${train} has only ${counted(tasks, 'step', 'steps')}.`,
  de: `Der Plan für ${train} hat nur ${counted(tasks, 'Schritt', 'Schritte')}.`,
});

// Corrections

export const standingChanged: Text = {
  en: 'Wagons have moved since the differences were shown, so nothing was corrected. Look at them again.',
  de: 'Seit die Unterschiede gezeigt wurden, haben sich Wagen bewegt, daher wurde nichts berichtigt. Sehen Sie sie erneut an.',
};

export const railNamedTwice = (rail: string): Text => ({
  en: `Rail ${rail} is given twice. Give all its wagons in one row.`,
  de: `Gleis ${rail} ist zweimal angegeben. Geben Sie alle seine Wagen in einer Reihe an.`,
});

export const carNamedTwice = (id: string, first: string, second: string): Text => ({
  en: `Wagon ${id} is given twice: on rail ${first} and on rail ${second}. Remove one.`,
  de: `Wagen ${id} ist zweimal angegeben: auf Gleis ${first} und auf Gleis ${second}. Entfernen Sie einen.`,
});
