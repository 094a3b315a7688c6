import { describe, expect, it } from 'vitest';
import { BUILT_IN_CATALOGUE } from '../../../language/catalogue/catalogue';
import { outOfRangeMessage, showMemberValue } from '../../../language/catalogue/display';

const member = (name: string) => BUILT_IN_CATALOGUE.get('EANPOS')!.members.get(name)!;

describe('wording', () => {
  it.each([
    ['ramptype', 1, '1 (epicycloidal)'],
    ['ramptype', 7, '7'],
    ['posit', 2000, '2000 Um'],
    ['taccdec', 150, '150 (1.50 s)'],
    ['vout', -25, '-25 (-2.5 V)'],
    ['feedfw', 985, '985 (98.5%)'],
    ['offset', 32767, '32767 (10.000 V)'],
  ])('shows %s = %i as %s', (name, value, shown) => {
    expect(showMemberValue(member(name), value)).toBe(shown);
  });

  it.each<[Record<string, number>, string]>([
    [{}, '25'],
    [{ unitvel: 1, decpt: 0 }, '25 Um/s'],
    [{ unitvel: 0, decpt: 2 }, '25 (2500 Um/min)'],
  ])('shows a speed, given %j, as %s', (values, shown) => {
    expect(showMemberValue(member('setvel'), 25, (name) => values[name])).toBe(shown);
  });

  it.each([
    ['taccdec', 1500, 'is outside 0 to 999 (hundredths of a second)'],
    ['setvel', 900, 'is outside 0 to maxvel = 800'],
    ['ramptype', 4, 'is not 0, 1, 2 or 3'],
  ])('says of %s = %i that it %s', (name, value, verdict) => {
    expect(outOfRangeMessage('Axis', member(name), value, () => 800)).toBe(
      `Axis:${name} = ${value} ${verdict}. The controller stores it without complaint.`,
    );
  });
});
