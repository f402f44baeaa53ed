/** The labels of goods that often go by rail, after table A of RID. Any other number leaves the label unknown. */
const NUMBERS = {
  '2.1': '1010 1011 1012 1033 1049 1055 1063 1075 1077 1086 1962 1965 1966 1969 1971 1972 1978',
  '2.2': '1006 1013 1066 1951 1977 2187',
  '2.2+5.1': '1072 1073',
  '2.3+2.1': '1040 1053',
  '2.3+8': '1005 1050 1079',
  '2.3+5.1+8': '1017',
  '3': `1090 1114 1120 1170 1173 1175 1193 1202 1203 1219 1223 1263 1267 1268 1280 1294 1300 1301 1307 1863 1866
    1987 1993 2055 2398 3256 3295 3475`,
  '3+6.1': '1093 1131 1184 1230 1992',
  '3+8': '2924',
  '4.1': '1350 2304 2448',
  '4.2': '1361',
  '4.2+6.1': '1381',
  '4.3': '1402 1428',
  '5.1': '1495 1942 2067 2426 2428',
  '5.1+8': '2014 2015',
  '6.1': '1547 1671 2078 2312',
  '6.1+3': '1092 1098 1143 2023 2929',
  '8': '1760 1789 1791 1805 1814 1824 1830 2209 2582 2672 2794 3264',
  '8+3': '1604 1715 2218 2789 2920',
  '8+6.1': '1052 1744 1790 1831',
  '9': '2211 3077 3082 3257',
};

const LABELS = new Map(
  Object.entries(NUMBERS).flatMap(([labels, numbers]) =>
    numbers.split(/\s+/).map((number) => [number, labels.split('+')]),
  ),
);

export const labelsOfUnNumber = (number: string): string[] => LABELS.get(number) ?? [];

/** Table A gives label 15 to full loads of these explosives. */
const NEVER_LOOSE = '0072 0075 0083 0133 0143 0146 0150 0160 0208 0219 0226 0340 0341 0391 0394 0411'.split(
  ' ',
);

/** Gases have label 13 in tank wagons. A list does not tell those from others, so it counts for all. */
export function shuntingLabelOfUnNumber(number: string): '13' | '15' | undefined {
  if (NEVER_LOOSE.includes(number)) return '15';
  return labelsOfUnNumber(number).at(0)?.startsWith('2.') ? '13' : undefined;
}
