/** A departure as a TrainCompositionMessage of TAF TSI 3.5.2. ../manifests/formats/taf-tsi.ts reads it back. */
import { XMLBuilder } from 'fast-xml-parser';
import type { Car } from '../../shared/model/car.ts';
import type { Consist } from '../../shared/model/consist.ts';
import { dangerOf } from '../../shared/model/danger.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { instantOf } from '../../shared/model/zone.ts';
import { lowestKmh, sumOf } from '../../shared/rules/brakes.ts';
import { BRAKE_CODES } from '../manifests/formats/taf-codes.ts';
import { cannotWriteMessage, gapsOf, trainNumberOf } from './taf-gaps.ts';
import { codesOf, goodsOf } from './taf-wagon.ts';

const NAMESPACE = 'http://www.era.europa.eu/schemes/TAFTSI/3.5';
const [COMPOSITION, VERSION, CREATION, FREIGHT_TRAIN] = ['3003', '3.5.2', '1', '2'];

const kilograms = (tonnes = 0): number => Math.round(tonnes * 1000);
/** Whole tonnes and metres err on the safe side: masses and lengths go up, braked weights and speeds down. */
const up = (figure = 0): number => Math.ceil(figure - 1e-6);
const down = (figure?: number): number | undefined => figure && Math.floor(figure + 1e-6);

const location = (code = ''): object => ({
  CountryCodeISO: code.slice(0, 2),
  LocationPrimaryCode: Number(code.slice(2)),
});

function wagonData(car: Car, place: number, cars: Car[]): object {
  const { restrictions, loads } = codesOf(place, cars);
  return {
    WagonNumberFreight: car.id,
    WagonTrainPosition: place + 1,
    WagonOperationalData: {
      BrakeType: car.brake && BRAKE_CODES[car.brake][0],
      BrakeWeight: down(car.brakedT),
      WagonMaxSpeed: down(car.maxKmh) || undefined,
      DangerousGoodsIndication: goodsOf(car),
      InfoOnGoodsShapeTypeDanger: loads,
      RestrictionsDueToLoadOrDamage: restrictions,
      TotalLoadWeight: kilograms(car.grossT) - kilograms(car.tareT),
    },
    WagonTechData: {
      LengthOverBuffers: up((car.lengthM ?? 0) * 100),
      WagonNumberOfAxles: car.axles,
      WagonWeightEmpty: kilograms(car.tareT),
    },
  };
}

function journeySection({ yard, departure, cars }: Consist): object {
  const { company, infrastructureManager, location: origin } = yard.codes ?? {};
  const { engineT, engineM, brake = 'P', minBrakePercent } = departure;
  return {
    JourneySection: {
      JourneySectionOrigin: location(origin),
      JourneySectionDestination: location(departure.destinationCode),
      ResponsibilityActualSection: { ResponsibleRU: company, ResponsibleIM: infrastructureManager },
    },
    TrainRunningData: {
      TrainRunningTechData: {
        TrainType: FREIGHT_TRAIN,
        TrainWeight: up(sumOf([engineT, ...cars.map(({ grossT }) => grossT)])),
        TrainLength: up(sumOf([engineM, ...cars.map(({ lengthM }) => lengthM)])),
        TrainMaxSpeed: down(lowestKmh(cars)) || undefined,
        BrakeType: BRAKE_CODES[brake][0],
        BrakingRatio: minBrakePercent,
      },
      // Its absence claims nothing of wagons whose list was silent.
      DangerousGoodsIndicator: cars.some(dangerOf) || undefined,
    },
    WagonData: cars.map(wagonData),
  };
}

export interface Envelope {
  id: string;
  /** An instant with its offset, as ISO 8601 writes it. */
  sentAt: string;
}

/** Refuses a train that lacks anything which the schema demands, and names all of it. */
export function tafMessage(consist: Consist, { id, sentAt }: Envelope): Uint8Array {
  const gaps = gapsOf(consist);
  if (gaps.length > 0) throw new Refusal('input', cannotWriteMessage(consist.departure.name, gaps));
  const { yard, departure } = consist;
  const message = {
    '@_xmlns': NAMESPACE,
    MessageHeader: {
      MessageReference: {
        MessageType: COMPOSITION,
        MessageTypeVersion: VERSION,
        MessageIdentifier: id,
        MessageDateTime: sentAt,
      },
      Sender: yard.codes?.company,
      Recipient: departure.recipientCode ?? yard.codes?.infrastructureManager,
    },
    MessageStatus: CREATION,
    OperationalTrainNumberIdentifier: {
      OperationalTrainNumber: trainNumberOf(consist),
      ScheduledTimeAtHandover:
        departure.departure && new Date(instantOf(departure.departure, yard) * 60_000).toISOString(),
    },
    TrainCompositionJourneySection: journeySection(consist),
  };
  const xml = new XMLBuilder({ format: true, ignoreAttributes: false }).build({
    '?xml': { '@_version': '1.0', '@_encoding': 'UTF-8' },
    TrainCompositionMessage: message,
  });
  return new TextEncoder().encode(xml);
}
