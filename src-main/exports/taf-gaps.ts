/** What a train lacks for a TrainCompositionMessage. Nothing is assumed in its place. */
import { text } from '../../shared/cells/messages.ts';
import { type Car, isUicNumber } from '../../shared/model/car.ts';
import type { Consist } from '../../shared/model/consist.ts';
import { inEachLanguage, type Text } from '../../shared/model/text.ts';
import { wagons } from '../../shared/planner/wording/lists.ts';
import { sumOf } from '../../shared/rules/brakes.ts';
import { codesOf, uncodedGoods } from './taf-wagon.ts';

/** The bounds of the schema. */
const MOST = { cars: 999, codes: 9, metres: 9999, tonnes: 99_999, carT: 999.999 };

const CAR_GAPS: [lacks: (car: Car, place: number, cars: Car[]) => boolean, what: Text][] = [
  [({ id }) => !isUicNumber(id), text('a number of 12 digits', 'eine zwölfstellige Nummer')],
  [({ tareT }) => !tareT, text('the tare', 'die Eigenmasse')],
  [({ grossT }) => !grossT, text('the mass', 'die Masse')],
  [
    ({ tareT = 0, grossT }) => grossT !== undefined && (grossT < tareT || grossT > MOST.carT),
    text('a mass between the tare and 999 t', 'eine Masse zwischen Eigenmasse und 999 t'),
  ],
  [({ lengthM }) => !lengthM, text('the length', 'die Länge')],
  [({ axles = 0 }) => axles < 2, text('the axles', 'die Achszahl')],
  [
    (car) => uncodedGoods(car).length > 0,
    text('a danger label and UN number as RID has them', 'Gefahrzettel und UN-Nummer nach RID'),
  ],
  [
    (_, place, cars) => codesOf(place, cars).restrictions.length > MOST.codes,
    text('room for more than nine restrictions', 'Platz für mehr als neun Einschränkungen'),
  ],
];

/** Train numbers are written with and without spaces. */
export const trainNumberOf = ({ departure }: Consist): string =>
  (departure.run?.line ?? departure.name).replaceAll(' ', '');

export function gapsOf(consist: Consist): Text[] {
  const { yard, departure, cars } = consist;
  const { company, infrastructureManager, location } = yard.codes ?? {};
  const { destinationCode, engineM, engineT } = departure;
  const isTooBig =
    cars.length > MOST.cars ||
    (sumOf([engineM, ...cars.map(({ lengthM }) => lengthM)]) ?? 0) > MOST.metres ||
    (sumOf([engineT, ...cars.map(({ grossT }) => grossT)]) ?? 0) > MOST.tonnes;
  const ofTrain = [
    !company && text('the yard’s company code', 'der Unternehmenscode des Bahnhofs'),
    !infrastructureManager &&
      text('the yard’s code of the infrastructure manager', 'der Code des Infrastrukturbetreibers'),
    !location && text('the yard’s location code', 'der Ortscode des Bahnhofs'),
    !destinationCode && text('the destination code in the timetable', 'der Zielcode im Fahrplan'),
    !/^[^\p{C}]{1,8}$/u.test(trainNumberOf(consist)) &&
      text('a train number of at most 8 characters', 'eine Zugnummer mit höchstens 8 Zeichen'),
    engineM === undefined && text('the engine’s length', 'die Länge der Lok'),
    engineT === undefined && text('the engine’s mass', 'die Masse der Lok'),
    cars.length === 0 && text('wagons', 'Wagen'),
    isTooBig &&
      text('room for over 999 wagons, 9999 m or 99999 t', 'Platz für über 999 Wagen, 9999 m oder 99999 t'),
  ].filter((gap) => gap !== false);
  const ofCars = CAR_GAPS.flatMap(([lacks, what]) => {
    const lacking = cars.filter(lacks);
    return lacking.length > 0
      ? text(`${what.en} for ${wagons(lacking).en}`, `${what.de} für ${wagons(lacking).de}`)
      : [];
  });
  return [...ofTrain, ...ofCars];
}

export function cannotWriteMessage(train: string, gaps: Text[]): Text {
  const all = inEachLanguage((language) => gaps.map((gap) => gap[language]).join('; '));
  return text(
    `The TAF TSI message of train ${train} cannot be written. It lacks: ${all.en}.`,
    `Die TAF-TSI-Meldung für Zug ${train} lässt sich nicht erstellen. Es fehlt: ${all.de}.`,
  );
}
