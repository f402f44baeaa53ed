import { type Car, formatCarId } from '../../model/car.ts';
import { Refusal } from '../../model/refusal.ts';
import type { Time } from '../../model/time.ts';
import { wagons } from './lists.ts';

const refusal = (en: string, de: string): Refusal => new Refusal('input', { en, de });

export const noTrain = (): Refusal =>
  refusal('Choose at least one train to plan.', 'Wählen Sie mindestens einen Zug zum Planen.');

export const noCars = (train: string): Refusal =>
  refusal(
    `Train ${train} has no wagons. Add some, or leave the train out.`,
    `Zug ${train} hat keine Wagen. Fügen Sie Wagen hinzu oder lassen Sie den Zug weg.`,
  );

export const longerThanLead = (train: string): Refusal =>
  new Refusal('no-fit', {
    en: `Train ${train} is longer than the lead, so it cannot be sorted by itself. Put it on a rail, and plan the whole yard.`,
    de: `Zug ${train} ist länger als das Ausziehgleis und lässt sich daher nicht für sich sortieren. Stellen Sie ihn auf ein Gleis und planen Sie den ganzen Bahnhof.`,
  });

export const noDestination = (train: string, cars: Car[]): Refusal =>
  refusal(
    `Train ${train}: no destination for ${wagons(cars).en}. Give every wagon one.`,
    `Zug ${train}: kein Ziel für ${wagons(cars).de}. Geben Sie jedem Wagen ein Ziel.`,
  );

export const carTwice = (id: string, first: string, second: string): Refusal =>
  first === second
    ? refusal(
        `Train ${first} lists wagon ${formatCarId(id)} twice. Remove or correct one of the two.`,
        `Zug ${first} führt Wagen ${formatCarId(id)} zweimal. Entfernen oder berichtigen Sie einen Eintrag.`,
      )
    : refusal(
        `Wagon ${formatCarId(id)} is in both train ${first} and train ${second}. Remove it from one.`,
        `Wagen ${formatCarId(id)} steht in Zug ${first} und in Zug ${second}. Entfernen Sie ihn aus einem.`,
      );

export const railTwice = (yard: string, rail: string): Refusal =>
  refusal(
    `Yard ${yard} has two rails named ${rail}. Give each rail its own name.`,
    `Bahnhof ${yard} hat zwei Gleise namens ${rail}. Geben Sie jedem Gleis einen eigenen Namen.`,
  );

export const stationTwice = (yard: string, station: string): Refusal =>
  refusal(
    `Yard ${yard} puts station ${station} in two blocks. Keep one of them.`,
    `Bahnhof ${yard} ordnet ${station} zwei Wagengruppen zu. Behalten Sie eine davon.`,
  );

export const orderedTwice = (train: string, destination: string): Refusal =>
  refusal(
    `Train ${train}: the order names ${destination} twice. Name each destination once.`,
    `Zug ${train}: Die Reihenfolge nennt ${destination} zweimal. Nennen Sie jedes Ziel nur einmal.`,
  );

export const ordersDiffer = (first: string, second: string): Refusal =>
  refusal(
    `Trains ${first} and ${second} are to become one train, but order their destinations differently. Give them the same order, or only one of them an order.`,
    `Die Züge ${first} und ${second} sollen ein Zug werden, ordnen ihre Ziele aber verschieden. Geben Sie beiden dieselbe Reihenfolge oder nur einem eine.`,
  );

export function coupledTooEarly(train: string, start: Time, coupledBy: Time): Refusal {
  const [from, until] = [start, coupledBy].map((time) => time.replace('T', ' '));
  return refusal(
    `Train ${train} is to be coupled by ${until}, but sorting only starts at ${from}. Correct one of the times.`,
    `Zug ${train} soll bis ${until} gekuppelt sein, das Sortieren beginnt aber erst ${from}. Berichtigen Sie eine der Zeiten.`,
  );
}

export const badRailCount = (train: string): Refusal =>
  refusal(
    `Train ${train}: the number of rails must be a whole number, 1 or more.`,
    `Zug ${train}: Die Zahl der Gleise muss eine ganze Zahl ab 1 sein.`,
  );

export const badStanding = (train: string): Refusal =>
  refusal(
    `Train ${train}: every wagon must stand in exactly one place, at the hump, on a rail or in the outbound train.`,
    `Zug ${train}: Jeder Wagen muss an genau einer Stelle stehen, am Ablaufberg, auf einem Gleis oder im Ausgangszug.`,
  );

export const standingDiffers = (train: string, rail: string): Refusal =>
  refusal(
    `Train ${train}: its wagons on rail ${rail} are not those that stand there, or not in that order. Check the rail.`,
    `Zug ${train}: Seine Wagen auf Gleis ${rail} stehen dort nicht oder in anderer Reihenfolge. Prüfen Sie das Gleis.`,
  );

export const noSuchStep = (train: string, steps: number): Refusal =>
  refusal(
    `The plan of train ${train} has ${steps} steps. Give a number of finished steps from 0 to ${steps}.`,
    `Der Plan von Zug ${train} hat ${steps} Schritte. Geben Sie 0 bis ${steps} erledigte Schritte an.`,
  );

export const noSuchCar = (train: string, car: number): Refusal =>
  refusal(`Train ${train} has no wagon at place ${car}.`, `Zug ${train} hat keinen Wagen an Stelle ${car}.`);

export const noSuchRail = (yard: string, rail: string): Refusal =>
  refusal(`Yard ${yard} has no rail ${rail}.`, `Bahnhof ${yard} hat kein Gleis ${rail}.`);

export const notARecentCut = (step: number): Refusal =>
  refusal(
    `Step ${step} cannot have run onto a wrong rail. Choose a cut made since the last pull, or the next cut.`,
    `Schritt ${step} kann nicht auf ein falsches Gleis gelaufen sein. Wählen Sie einen Ablauf seit dem letzten Abziehen oder den nächsten Ablauf.`,
  );

export const notAWrongRail = (step: number, rail: string): Refusal =>
  refusal(
    `The cut of step ${step} was meant for rail ${rail}. Choose the rail that it ran onto instead.`,
    `Der Ablauf in Schritt ${step} war für Gleis ${rail} bestimmt. Wählen Sie das Gleis, auf das er stattdessen lief.`,
  );
