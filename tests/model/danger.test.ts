import { expect, test } from 'vitest';
import { bearsLabel, dangerOf, hasUnsureLabel, shownLabels } from '../../shared/model/danger.ts';
import { RID_SEPARATION } from '../../shared/model/yard.ts';

const labelled = (...dangerLabels) => ({ dangerLabels });
const sides = (car) => [RID_SEPARATION.labels, RID_SEPARATION.from].map((labels) => bearsLabel(car, labels));

test.each(['1', '1.1D', '1.3C', '1.2', '1,1 d', '1 (+15)', '1+6.1 (+13)', 'Class 1.5D', '1.6N'])(
  '%s is kept from flammable loads',
  (label) => {
    expect(sides(labelled(label))).toEqual([true, false]);
    expect(hasUnsureLabel(labelled(label))).toBe(false);
  },
);

test.each(['1.4', '1.4S', '1.4+8', '13', '15', '2.2', '6.1', '7X+7E', '9A'])(
  '%s needs no separation',
  (label) => {
    expect(sides(labelled(label))).toEqual([false, false]);
    expect(hasUnsureLabel(labelled(label))).toBe(false);
  },
);

test('a compound label counts as each of its parts', () => {
  expect(sides(labelled('2.3+2.1 (+13)'))).toEqual([false, true]);
  expect(sides(labelled('4.1+1'))).toEqual([true, true]);
});

test('a UN number gives the label, or leaves it unsure', () => {
  expect(dangerOf({ unNumbers: ['UN 1203'] })).toEqual({
    labels: ['3'],
    unNumbers: ['1203'],
    isUnsure: false,
  });
  expect(dangerOf({ unNumbers: ['81'] })).toEqual({ labels: ['1'], unNumbers: ['0081'], isUnsure: true });
  expect(dangerOf({ unNumbers: ['0012'], dangerLabels: ['1.4S'] })).toMatchObject({ labels: ['1.4'] });
  expect(dangerOf({ unNumbers: ['3394'] })).toMatchObject({ labels: [], isUnsure: true });
  expect(dangerOf({ unNumbers: ['3394'], dangerLabels: ['4.2'] })).toMatchObject({ isUnsure: false });
  expect(dangerOf({ unNumbers: ['1203'], dangerLabels: ['LQ'] })).toMatchObject({ labels: ['LQ'] });
  expect(sides({ remark: 'residue, UN1965' })).toEqual([false, true]);
});

test('a bare class counts as each of its labels, unless a UN number settles it', () => {
  expect(sides(labelled('2'))).toEqual([false, true]);
  expect(hasUnsureLabel(labelled('2'))).toBe(true);
  expect(dangerOf({ dangerLabels: ['2'], unNumbers: ['1977'] })).toMatchObject({
    labels: ['2.2'],
    isUnsure: false,
  });
});

test('words in place of a label are flagged', () => {
  expect([labelled('yes'), labelled('3.7'), { remark: 'Hazardous; wet' }].map(hasUnsureLabel)).not.toContain(
    false,
  );
  expect(sides(labelled('Explosives 1.1D'))).toEqual([true, false]);
  expect(dangerOf({ remark: 'not hazardous' })).toBeUndefined();
});

test("a yard's own rule is read the same way", () => {
  expect(bearsLabel(labelled('1.2G'), ['1.1'])).toBe(true);
  expect(bearsLabel(labelled('7B'), ['7'])).toBe(true);
  expect(bearsLabel(labelled('pih'), ['PIH'])).toBe(true);
});

test('labels are shown as written, with those that a UN number adds', () => {
  expect(shownLabels({ dangerLabels: ['1.1D (+15)'], unNumbers: ['0081', '1230'] })).toEqual([
    '1.1D',
    '15',
    '3',
    '6.1',
  ]);
});
