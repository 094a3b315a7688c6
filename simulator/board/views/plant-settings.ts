import { AXES } from '../../../language/blocks/board';
import { CYLINDER_SETTINGS } from '../../../language/blocks/cylinder-settings';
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
  const { text, type, min, max, unit } = CYLINDER_SETTINGS[setting];

  return {
    name,
    label: setting,
    type,
    dimensions: [],
    description: text(),
    read: () => (setting === 'stroke' ? hardware.strokeOf(axis) : settings[setting]),
    write: (_, given) => {
      const value = type === 'F' ? Number(given !== 0) : type === 'L' ? Math.trunc(given) : given;
      if (!(value >= min && value <= max)) {
        throw new UserError(t('{0} cannot be {1}: it goes from {2} to {3}.', name, given, min, max));
      }
      settings[setting] = value;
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
