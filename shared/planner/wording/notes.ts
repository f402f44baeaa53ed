import { type Car, formatCarId } from '../../model/car.ts';
import type { PlannedCar } from '../../model/plan.ts';
import type { Text } from '../../model/text.ts';
import { listed, wagons } from './lists.ts';

type End = 'front' | 'rear';

/** A heading, and the wagons that it is about. */
const forWagons = (cars: Car[], en: string, de: string): Text => ({
  en: `${en}: ${wagons(cars).en}.`,
  de: `${de}: ${wagons(cars).de}.`,
});

export const noHump = (cars: Car[], withPulls: boolean): Text =>
  forWagons(
    cars,
    `Never over the hump${withPulls ? ', nor back over it in a pull' : ''}; the engine goes around`,
    `Nie über den Ablaufberg${withPulls ? ', auch nicht beim Abziehen' : ''}; die Lok umfährt ihn`,
  );

export const setDown = (cars: Car[]): Text =>
  forWagons(
    cars,
    'Must not roll free; set down by the engine',
    'Nicht ablaufen lassen; mit der Lok beistellen',
  );

export const tooLargeToRoll = (cars: Car[]): Text =>
  forWagons(
    cars,
    'More than may roll free as one cut; set down by the engine',
    'Mehr, als in einem Ablauf frei rollen darf; mit der Lok beistellen',
  );

export const care = (cars: Car[]): Text => forWagons(cars, 'Shunt with care', 'Vorsichtig rangieren');

export const specialCare = (cars: Car[]): Text =>
  forWagons(cars, 'Shunt with special care', 'Besonders vorsichtig rangieren');

const someOrAll = (cars: Car[], all: number): Text =>
  cars.length === all && all > 1 ? { en: `all ${all} wagons`, de: `alle ${all} Wagen` } : wagons(cars);

export const lengthAssumed = (cars: Car[], all: number, length: Text): Text => ({
  en: `The length is unknown for ${someOrAll(cars, all).en}. The plan assumes the yard's default of ${length.en} a wagon.`,
  de: `Für ${someOrAll(cars, all).de} ist die Länge unbekannt. Der Plan nimmt die Vorgabe des Bahnhofs an: ${length.de} je Wagen.`,
});

export const axlesAssumed = (cars: Car[], all: number, axles: number): Text => ({
  en: `The axles are unknown for ${someOrAll(cars, all).en}. For the largest cut, the plan assumes ${axles} a wagon.`,
  de: `Für ${someOrAll(cars, all).de} ist die Achszahl unbekannt. Für den größten Ablauf nimmt der Plan ${axles} je Wagen an.`,
});

export function leftOnRail(cars: Car[], rail: string): Text {
  const defective = cars.filter((car) => car.defective).length;
  const mixed = ['Defective or held back', 'Schadhaft oder zurückgestellt'];
  const [en, de] =
    defective === cars.length
      ? ['Defective', 'Schadhaft']
      : defective === 0
        ? ['Held back', 'Zurückgestellt']
        : mixed;
  return forWagons(
    cars,
    `${en}, and left on rail ${rail}, which is not coupled`,
    `${de}, bleibt auf Gleis ${rail}, das nicht gekuppelt wird`,
  );
}

export const unsureLabel = (cars: Car[]): Text =>
  forWagons(
    cars,
    'Dangerous goods whose label is not known, so the plan may not keep them apart. Check the placards',
    'Gefahrgut mit unbekanntem Zettel, der Plan hält daher womöglich keinen Abstand ein. Prüfen Sie die Großzettel',
  );

export const othersOnRail = (rail: string, cars: Car[]): Text =>
  forWagons(
    cars,
    `On rail ${rail}, but no part of this train; do not couple or pull`,
    `Auf Gleis ${rail}, aber nicht Teil dieses Zuges; nicht kuppeln und nicht abziehen`,
  );

export const onHeldRail = (cars: Car[], rail: string): Text =>
  forWagons(
    cars,
    `Rail ${rail} is held by another train. Fetch only this train's wagons from it`,
    `Gleis ${rail} ist von einem anderen Zug belegt. Dort nur die Wagen dieses Zuges holen`,
  );

export const onClosedRail = (rail: string): Text => ({
  en: `Rail ${rail} is closed. It takes no more cuts; the plan counts on the engine still reaching the wagons there.`,
  de: `Gleis ${rail} ist gesperrt. Es nimmt keine Abläufe mehr auf; der Plan setzt voraus, dass die Lok die Wagen dort noch erreicht.`,
});

export const occupiedRail = (rail: string, length: Text): Text => ({
  en: `Rail ${rail} already holds ${length.en} of other wagons. They are no part of this train: do not couple or pull them.`,
  de: `Auf Gleis ${rail} stehen schon ${length.de} andere Wagen. Sie gehören nicht zu diesem Zug: nicht kuppeln und nicht abziehen.`,
});

export const overfullRail = (rail: string): Text => ({
  en: `The wagons on rail ${rail} are longer than its free length. Check that they stand clear of the other rails.`,
  de: `Die Wagen auf Gleis ${rail} sind länger als seine freie Länge. Prüfen Sie, ob sie grenzzeichenfrei stehen.`,
});

export const otherEndFirst = (trains: string[], end: End): Text => ({
  en: `The ${end} end goes over the hump first for ${listed(trains).en}.`,
  de: `Bei ${listed(trains).de} geht ${end === 'front' ? 'die Spitze' : 'der Schluss'} zuerst über den Ablaufberg.`,
});

export const absentFromOrder = (names: string[]): Text => ({
  en: `The order names ${listed(names).en}, but no wagon goes there.`,
  de: `Die Reihenfolge nennt ${listed(names).de}, doch kein Wagen geht dorthin.`,
});

export const groupParted = (ahead: Car, behind: Car): Text => ({
  en: `Group ${ahead.group} is parted between ${wagons([ahead, behind]).en}.`,
  de: `Gruppe ${ahead.group} wird zwischen ${wagons([ahead, behind]).de} getrennt.`,
});

export const alreadyApart: Text = { en: 'They already stand apart.', de: 'Sie stehen bereits getrennt.' };

export const oneStaysBehind: Text = {
  en: 'One of them is defective or held back.',
  de: 'Einer von ihnen ist schadhaft oder zurückgestellt.',
};

export const blocksCannotMeet = (ahead: PlannedCar, behind: PlannedCar): Text => ({
  en: `They go to ${ahead.destination} and ${behind.destination}, and the order or other grouped wagons keep these blocks from meeting there.`,
  de: `Sie gehen nach ${ahead.destination} und ${behind.destination}; die Reihenfolge oder andere gekuppelte Wagen verhindern, dass diese Ziele dort aneinanderstoßen.`,
});

export const notAtEnd = (cars: Car[], end: End): Text =>
  forWagons(
    cars,
    `Not at the ${end} of the train`,
    `Nicht ${end === 'front' ? 'an der Spitze' : 'am Schluss'} des Zuges`,
  );

export const placedByOrder = (destination: string): Text => ({
  en: `The order of destinations puts ${destination} elsewhere.`,
  de: `Die Reihenfolge der Ziele stellt ${destination} an eine andere Stelle.`,
});

export const endIsTaken = (outermost: string, destination: string): Text => ({
  en: `Wagons for ${outermost} must be there too, and the block for ${destination} would have to be split.`,
  de: `Dort müssen auch Wagen nach ${outermost} stehen, und die Wagen nach ${destination} müssten geteilt werden.`,
});

export const heldByOtherRestriction: Text = {
  en: 'A group that stays coupled, or a wagon of that block that belongs at the other end, stands in the way.',
  de: 'Eine gekuppelte Gruppe oder ein Wagen desselben Ziels, der ans andere Ende gehört, steht dem entgegen.',
};

export const tooClose = (car: Car, others: Car[], length: Text, axles?: number): Text => ({
  en: `Dangerous goods too close: wagon ${formatCarId(car.id)} must be ${length.en}${axles ? ` or ${axles} axles` : ''} from ${wagons(others).en}.`,
  de: `Gefahrgut zu dicht: Wagen ${formatCarId(car.id)} braucht ${length.de}${axles ? ` oder ${axles} Achsen` : ''} Abstand zu ${wagons(others).de}.`,
});

export const noOrderSeparates: Text = {
  en: 'No order of this train keeps all its goods apart. Add barrier wagons.',
  de: 'Keine Reihung dieses Zuges hält alle Abstände ein. Stellen Sie Schutzwagen ein.',
};

export const noOrderFound: Text = {
  en: 'No order of this train was found that keeps all its goods apart. Add barrier wagons.',
  de: 'Es wurde keine Reihung dieses Zuges gefunden, die alle Abstände einhält. Stellen Sie Schutzwagen ein.',
};

export const noRoomToSeparate: Text = {
  en: 'No plan on the free rails was found that keeps them apart. Free another rail, or add barrier wagons.',
  de: 'Auf den freien Gleisen wurde kein Plan gefunden, der den Abstand einhält. Geben Sie ein Gleis frei oder stellen Sie Schutzwagen ein.',
};
