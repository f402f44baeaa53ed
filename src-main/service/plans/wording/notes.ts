import type { Place } from '../../../../shared/model/move.ts';
import { counted, type Text } from '../../../../shared/model/text.ts';
import { where } from '../../../../shared/standing/wording.ts';

export const tooManyWait = (why: Text): Text => ({
  en: `More trains wait than there are arrival rails, so some must be held outside the yard. ${why.en}`,
  de: `Es warten mehr Züge, als es Einfahrgleise gibt; einige müssen vor dem Bahnhof warten. ${why.de}`,
});

export const deferred = (trains: string[], why: Text): Text => ({
  en: `Not in this plan, for lack of room: ${trains.join(', ')}. ${why.en}`,
  de: `Aus Platzmangel nicht in diesem Plan: ${trains.join(', ')}. ${why.de}`,
});

export const railsLeftOut = (rails: string[]): Text => ({
  en: `This plan leaves out the wagons on rails that must be checked or that a single train's plan holds: ${rails.join(', ')}.`,
  de: `Dieser Plan lässt die Wagen auf Gleisen aus, die zu prüfen oder vom Plan eines einzelnen Zuges belegt sind: ${rails.join(', ')}.`,
});

export const untimed = (trains: string[]): Text => ({
  en: `Without a time of arrival, and planned as if it were in the yard: ${trains.join(', ')}.`,
  de: `Ohne Ankunftszeit und so geplant, als stünde er im Bahnhof: ${trains.join(', ')}.`,
});

export const listedTwice = (train: string, count: number, id: string, place?: Place): Text => ({
  en: `${train} lists ${counted(count, 'wagon', 'wagons')} that will not have left before it arrives: ${id} is ${where(place).en}. Correct its list or the standing, or it cannot be humped.`,
  de: `${train} enthält ${counted(count, 'Wagen', 'Wagen')}, die vor seiner Ankunft nicht abfahren: ${id} ist ${where(place).de}. Berichtigen Sie seine Liste oder den Wagenstand, sonst kann er nicht ablaufen.`,
});

export const waitWithGroup = (ids: string[]): Text => ({
  en: `Held back with a defective or held wagon of their group: ${ids.join(', ')}. Take the group off wagons that may travel apart.`,
  de: `Mit einem schadhaften oder zurückgehaltenen Wagen ihrer Gruppe zurückgehalten: ${ids.join(', ')}. Heben Sie die Gruppe auf, wenn die Wagen getrennt laufen dürfen.`,
});

export const followsPin: Text = {
  en: 'This plan sends a cut to the rail that you chose, so it may take more rails or pulls than are needed.',
  de: 'Dieser Plan schickt einen Ablauf in das gewählte Gleis und braucht daher vielleicht mehr Gleise oder Abzüge als nötig.',
};

export const putsRightFirst: Text = {
  en: 'What is already coupled is put right first. Those steps head the cut list.',
  de: 'Was schon gekuppelt ist, wird zuerst nachrangiert. Diese Schritte stehen am Anfang des Rangierzettels.',
};

export const followsRemarshalling: Text = {
  en: 'This plan first puts right what is already coupled, so it may take more rails or pulls than are needed.',
  de: 'Dieser Plan rangiert zuerst nach, was schon gekuppelt ist, und braucht daher vielleicht mehr Gleise oder Abzüge als nötig.',
};

export const pinNotKept = (rail: string): Text => ({
  en: `A cut is pinned to rail ${rail}, but no plan was found that sends it there.`,
  de: `Ein Ablauf ist auf Gleis ${rail} festgelegt, aber es wurde kein Plan gefunden, der ihn dorthin schickt.`,
});
