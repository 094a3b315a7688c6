// The settings of a simulated axis, which a test reaches as `A1:plant.lag`.
import { t } from '../i18n';
import { DACS } from './board';

export type CylinderSetting = 'valve' | 'fullSpeed' | 'lag' | 'jammed' | 'position' | 'stroke';

interface Description {
  readonly text: () => string;
  readonly type: 'F' | 'L' | 'D';
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
}

const LARGEST = 2 ** 31 - 1;

export const CYLINDER_SETTINGS: Readonly<Record<CylinderSetting, Description>> = {
  valve: { text: () => t('The number of the DAC that drives the valve.'), type: 'L', min: 1, max: DACS },
  fullSpeed: { text: () => t('X1 pulses a second at 10 V.'), type: 'D', min: 1, max: LARGEST, unit: 'X1/s' },
  lag: { text: () => t('How long the speed takes to follow the valve.'), type: 'D', min: 0, max: LARGEST, unit: 'ms' },
  jammed: { text: () => t('The cylinder cannot move.'), type: 'F', min: 0, max: 1 },
  position: {
    text: () => t('Where the cylinder really is, whatever the count was preset to.'),
    type: 'D',
    min: -LARGEST,
    max: LARGEST,
    unit: 'X4',
  },
  stroke: {
    text: () => t('The hard stops are at 0 and here; 0 means none. Until it is set, it follows V318.'),
    type: 'D',
    min: 0,
    max: LARGEST,
    unit: 'X4',
  },
};

export const CYLINDER_SETTING_NAMES = Object.keys(CYLINDER_SETTINGS) as CylinderSetting[];

/** What the setting holds once it is given this value. */
export function settingValue(setting: CylinderSetting, given: number): number {
  const { type } = CYLINDER_SETTINGS[setting];
  return type === 'F' ? Number(given !== 0) : type === 'L' ? Math.trunc(given) : given;
}

/** Why the setting cannot take the value, if it cannot. `name` is what the user calls it. */
export function problemOfSetting(name: string, setting: CylinderSetting, given: number): string | undefined {
  const { min, max } = CYLINDER_SETTINGS[setting];
  const value = settingValue(setting, given);
  return value >= min && value <= max
    ? undefined
    : t('{0} cannot be {1}: it goes from {2} to {3}.', name, given, min, max);
}
