/** The code lists of TAF TSI (`taf_cat_codelists.xsd`, 3.5.1), for what plans have no field of their own. */
import { text } from '../../../shared/cells/messages.ts';
import type { CarBrake } from '../../../shared/model/brakes.ts';
import type { Text } from '../../../shared/model/text.ts';

const codes = <Value>(values: Record<string, Value>): Map<string, Value> => new Map(Object.entries(values));

export const RESTRICTION_CODES = codes<Text>({
  '07': text('shunt only with the hand brake manned', 'nur mit besetzter Handbremse rangieren'),
  '08': text('tank wagon loaded with liquid', 'Kesselwagen mit flüssiger Ladung'),
  '09': text('carries people', 'mit Personen besetzt'),
  11: text('wheelbase over 9 m', 'Achsstand über 9 m'),
  12: text('inner axles 14 to 17.5 m apart', 'innerer Achsstand 14 bis 17,5 m'),
  13: text('inner axles over 17.5 m apart', 'innerer Achsstand über 17,5 m'),
  18: text('must not pass active retarders', 'darf keine wirkenden Gleisbremsen befahren'),
  25: text('gas tank wagon with orange stripe', 'Gaskesselwagen mit orangem Streifen'),
  30: text('train control fault', 'Zugsicherung gestört'),
  31: text('brake fault', 'Bremse gestört'),
  32: text('wheelset or bogie fault', 'Schaden an Radsatz oder Drehgestell'),
  33: text('head or tail light fault', 'Spitzen- oder Schlusslicht gestört'),
  34: text('windscreen broken', 'Frontscheibe gebrochen'),
  35: text('horn fault', 'Signalhorn gestört'),
  36: text('radio fault', 'Funk gestört'),
  37: text('energy supply fault', 'Energieversorgung gestört'),
  38: text('traction or motor fault', 'Antrieb gestört'),
  39: text('door fault', 'Tür gestört'),
  50: text('speed restriction', 'Geschwindigkeit beschränkt'),
  52: text('diesel in place of electric locomotive', 'Diesellok statt Ellok'),
  61: text('part of a consignment of several wagons', 'Teil einer Sendung aus mehreren Wagen'),
  62: text('inside a group that must not be separated', 'in einer Gruppe, die nicht getrennt werden darf'),
  63: text('exceptional consignment', 'außergewöhnliche Sendung'),
  68: text('end of a group that must not be separated', 'Ende einer Gruppe, die nicht getrennt werden darf'),
  90: text('runs without its passengers', 'fährt ohne Reisende'),
  91: text('runs with passengers, not as planned', 'fährt außerplanmäßig mit Reisenden'),
  92: text('runs without coaches', 'fährt ohne Wagen'),
  94: text('gas wagon without orange stripe', 'Gaswagen ohne orangen Streifen'),
  99: text('other restriction', 'sonstige Einschränkung'),
});

/** The first of each is the plain one. The others are R, and positions with a further brake. */
export const BRAKE_CODES: Record<CarBrake, string[]> = {
  G: ['0', '4', '5'],
  P: ['1', '3', '6', '7', '8', '9', '10', '11', '12', '13', '14'],
  off: ['2'],
};

export const INSIDE_GROUP = '62';
export const END_OF_GROUP = '68';

/** These say that the wagon carries gas, whatever else is known. */
export const GAS_CODES = ['25', '94'];

/** `InfoOnGoodsShapeTypeDanger` has a code for each danger label, … */
export const LABEL_CODES = codes({
  ...{ 10: '1', 14: '1.4', 15: '1.5', 16: '1.6', 21: '2.1', 22: '2.2', 23: '2.3', 30: '3' },
  ...{ 41: '4.1', 42: '4.2', 43: '4.3', 51: '5.1', 52: '5.2', 61: '6.1', 62: '6.2' },
  ...{ 71: '7A', 72: '7B', 73: '7C', 74: '7D', 75: '7E', 80: '8', 90: '9' },
});

/** … some for what the crew should know of a load, … */
export const LOAD_CODES = codes<Text>({
  96: text('environmentally hazardous substance', 'umweltgefährdender Stoff'),
  97: text('over 8 t of dangerous goods in limited quantities', 'über 8 t Gefahrgut in begrenzten Mengen'),
  98: text('livestock', 'lebende Tiere'),
  99: text('perishables', 'verderbliche Güter'),
});

/** … and some for kinds of intermodal traffic, which change nothing in a yard. */
export const TRAFFIC_CODES = ['01', '02', '03', '06'];

export const EXCEPTIONAL_GAUGE = text('exceptional gauge', 'Lademaßüberschreitung');
export const UNKNOWN_CODE = text('unknown code', 'unbekannter Code');

/** A remark is stored once, and may be printed in either language. */
export const asRemark = (code: string, words: Text): string => `${code}: ${words.en} / ${words.de}`;
