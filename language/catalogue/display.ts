// The catalogue's facts as a user reads them. The editor, the debugger and the reference pages all word them here.
import { localized, t } from '../i18n';
import { formatNumber, kindOfType } from '../qcl/values';
import type { Condition, Member, PlantSetting, Test, MeasureUnit } from './description';

/** The level of an analog output at 10 V. */
export const FULL_SCALE_BITS = 32767;

/** The unit in words, as it follows a range: `hundredths of a second`. */
export function unitName(unit: MeasureUnit): string {
  switch (unit) {
    case 'um':
      return 'Um';
    case 'tenthsOfUm':
      return t('tenths of Um');
    case 'speed':
      return t('units per second or per minute');
    case 'umPerSecond':
      return 'Um/s';
    case 'counts':
      return t('counts');
    case 'hertz':
      return 'Hz';
    case 'ms':
      return 'ms';
    case 'hundredthsOfSecond':
      return t('hundredths of a second');
    case 'thousandths':
      return t('thousandths');
    case 'tenthsOfVolt':
      return t('tenths of a volt');
    case 'millivolts':
      return 'mV';
    case 'dacBits':
      return t('DAC bits');
  }
}

/** What the number stands for, where that is not plain: `1.00 s`, `epicycloidal`. */
export function meaningOf(entry: Member | PlantSetting, value: number): string | undefined {
  const named = 'values' in entry ? entry.values?.find((choice) => choice.value === value) : undefined;
  if (named) return localized(named.label);
  switch (entry.unit) {
    case 'hundredthsOfSecond':
      return `${(value / 100).toFixed(2)} s`;
    case 'tenthsOfUm':
      return `${(value / 10).toFixed(1)} Um`;
    case 'tenthsOfVolt':
      return `${(value / 10).toFixed(1)} V`;
    case 'thousandths':
      return `${(value / 10).toFixed(1)}%`;
    case 'dacBits':
      return `${(Math.round((value * 10_000) / FULL_SCALE_BITS) / 1000).toFixed(3)} V`;
    default:
      return undefined;
  }
}

type MemberValues = (name: string) => number | undefined;

/** `250 Um/s`, or with a decimal point `10 (100 Um/min)`. */
function showSpeed(number: string, value: number, valueOf: MemberValues): string {
  const [unitvel, decpt = 0] = [valueOf('unitvel'), valueOf('decpt')];
  if (unitvel === undefined || decpt < 0 || decpt > 3) return number;
  const unit = unitvel === 0 ? 'Um/min' : 'Um/s';
  return decpt === 0 ? `${number} ${unit}` : `${number} (${value * 10 ** decpt} ${unit})`;
}

/** The number first: `1 (epicycloidal)`, `2000 Um`. A speed has a unit only if `valueOf` knows the device's `unitvel`. */
export function showMemberValue(
  entry: Member | PlantSetting,
  value: number,
  valueOf: MemberValues = () => undefined,
): string {
  const number = 'type' in entry ? formatNumber(value, kindOfType(entry.type)) : String(Number(value.toFixed(3)));
  const meaning = meaningOf(entry, value);
  if (meaning !== undefined) return `${number} (${meaning})`;
  if (entry.unit === 'speed') return showSpeed(number, value, valueOf);
  return entry.unit === undefined ? number : `${number} ${unitName(entry.unit)}`;
}

/** The values that a member or a field allows. */
interface Range {
  readonly min?: number | string;
  readonly max?: number | string;
  readonly values?: readonly (number | { readonly value: number })[];
}

/** `0 to 999`, `0 to maxvel`, `0, 1, 2 or 3`; undefined if only the type limits it. */
export function describeRange({ min, max, values }: Range): string | undefined {
  if (values) {
    const numbers = values.map((choice) => (typeof choice === 'number' ? choice : choice.value));
    return numbers.length < 2
      ? numbers.join()
      : t('{0} or {1}', numbers.slice(0, -1).join(', '), numbers[numbers.length - 1]);
  }
  if (min === undefined) return max === undefined ? undefined : t('{0} or less', max);
  return max === undefined ? t('{0} or more', min) : t('{0} to {1}', min, max);
}

/** `st_emrg = 0`, `posit < maxpos`, `st_still = 1 (unless st_prson = 1)`. */
export function describeTest(test: Test | Condition): string {
  const plain = `${test.member} ${test.is} ${test.value}`;
  return 'unless' in test && test.unless ? t('{0} (unless {1})', plain, describeTest(test.unless)) : plain;
}

/**
 * `value` may be words, such as an interval. `boundValue` gives what is known of a member that sets a bound, which is
 * then shown beside its name.
 */
export function outOfRangeMessage(
  device: string,
  member: Member,
  value: number | string,
  boundValue: MemberValues = () => undefined,
): string {
  const withValue = (bound: number | string | undefined): number | string | undefined => {
    const known = typeof bound === 'string' ? boundValue(bound) : undefined;
    return known === undefined ? bound : `${bound} = ${known}`;
  };
  const range = describeRange({ min: withValue(member.min), max: withValue(member.max), values: member.values }) ?? '';
  const allowed = member.unit === undefined || member.unit === 'speed' ? range : `${range} (${unitName(member.unit)})`;
  const name = `${device}:${member.name}`;
  return member.values || member.min === undefined || member.max === undefined
    ? t('{0} = {1} is not {2}. The controller stores it without complaint.', name, value, allowed)
    : t('{0} = {1} is outside {2}. The controller stores it without complaint.', name, value, allowed);
}
