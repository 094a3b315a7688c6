import { AXES } from '../../../language/blocks/board';
import { CYLINDER_SETTINGS, problemOfSetting, settingValue } from '../../../language/blocks/cylinder-settings';
import type { BoardName } from '../../../language/blocks/outside-names';
import { t } from '../../../language/i18n';
import type { Settings } from '../../../language/project/settings';
import { UserError } from '../../machine/user-error';
import type { Hardware } from '../hardware';
import type { Names, Variable } from '../../machine/variable';

export function plantVariable(
  hardware: Hardware,
  { name, axis: axisNumber, setting }: Extract<BoardName, { kind: 'plant' }>,
): Variable {
  const axis = hardware.axes[axisNumber - 1];
  const { settings } = axis.cylinder;
  const { text, type, unit } = CYLINDER_SETTINGS[setting];

  return {
    name,
    label: setting,
    type,
    dimensions: [],
    description: text(),
    read: () => (setting === 'stroke' ? hardware.strokeOf(axis) : settings[setting]),
    write: (_, given) => {
      const problem = problemOfSetting(name, setting, given);
      if (problem) throw new UserError(problem);
      settings[setting] = settingValue(setting, given);
    },
    show: unit === undefined ? undefined : (value) => `${Number(value.toFixed(2))} ${unit}`,
  };
}

/** Applies `plant` from qmove.json. */
export function configurePlant({ plant = {} }: Settings, names: Names): void {
  try {
    for (const [axis, settings] of Object.entries(plant)) {
      if (!new RegExp(`^A[1-${AXES}]$`, 'i').test(axis)) {
        throw new UserError(
          t('{0} does not exist: the board has axes 1 and 2.', axis) + ' ' + t('Name them A1 and A2.'),
        );
      }
      for (const [setting, value] of Object.entries(settings))
        names.variable([axis, 'plant', setting]).write?.(0, value);
    }
  } catch (error) {
    throw error instanceof UserError ? new UserError(`qmove.json, plant: ${error.message}`) : error;
  }
}
