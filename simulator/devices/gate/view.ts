// A device as the debugger, the tests and the panel see it.
import type { DeviceDescription } from '../../../language/catalogue/description';
import { showMemberValue, unitName } from '../../../language/catalogue/display';
import { localized } from '../../../language/i18n';
import type { Variable } from '../../machine/variable';
import type { AxisView, DeviceView } from '../../machine/views';
import { OUTSIDE } from '../device';
import type { ModelContext } from '../model';
import type { CommandTable } from './commands';
import type { WriteTable } from './writes';

const LAMPS = [
  'st_init',
  'st_still',
  'st_toll',
  'st_loopon',
  'st_movfwd',
  'st_movbwd',
  'st_movslow',
  'st_brake',
  'st_prson',
  'st_prsok',
  'st_emrg',
  'st_foller',
];

export function memberVariables({ symbol, memory }: ModelContext, writes: WriteTable): Variable[] {
  const valueOf = (name: string): number | undefined =>
    memory.has(name) ? memory.inEffect[memory.slot(name)] : undefined;
  return memory.members.map((member, slot) => ({
    name: `${symbol.name}:${member.name}`,
    label: member.name,
    type: member.type,
    dimensions: [],
    description: localized(member.text),
    read: () => memory.values[slot],
    write: member.access === 'read' ? undefined : (_, value) => writes.write(slot, value, OUTSIDE),
    hold: (_, value) => writes.hold(slot, value),
    show: (value) => showMemberValue(member, value, valueOf),
  }));
}

export function plantVariables({ symbol, plant }: ModelContext): Variable[] {
  return plant.all.map((setting, slot) => ({
    name: `${symbol.name}:plant.${setting.name}`,
    label: setting.name,
    type: setting.flag ? 'F' : 'D',
    dimensions: [],
    description: localized(setting.text),
    read: () => plant.values[slot],
    write: (_, value) => plant.set(slot, value),
    show: (value) => showMemberValue(setting, value),
  }));
}

export function createView(
  description: DeviceDescription,
  context: ModelContext,
  variables: readonly Variable[],
  plant: readonly Variable[],
  table: CommandTable,
): DeviceView {
  const { members } = context.memory;
  return {
    name: context.symbol.name,
    type: description.type,
    states: variables.filter((_, slot) => members[slot].kind === 'state'),
    parameters: variables.filter((_, slot) => members[slot].kind === 'parameter'),
    plant,
    commands: () =>
      (description.commands ?? []).map((command, index) => ({
        name: command.name,
        description: localized(command.text),
        pending: table.isPending(index),
        refusal: table.refusal(index),
      })),
    axis: axisView([...variables, ...plant]),
  };
}

function axisView(variables: readonly Variable[]): AxisView | undefined {
  const nameOf = (label: string): string | undefined => variables.find((variable) => variable.label === label)?.name;
  const [position, speed, truePosition] = ['posit', 'vel', 'position'].map(nameOf);
  if (!position || !speed || !truePosition) return undefined;
  return {
    unit: unitName('um'),
    position,
    speed,
    truePosition,
    followingError: nameOf('follerr'),
    target: nameOf('setpos'),
    min: nameOf('minpos'),
    max: nameOf('maxpos'),
    camFrom: nameOf('camFrom'),
    camTo: nameOf('camTo'),
    lamps: LAMPS.flatMap((label) => variables.filter((variable) => variable.label === label)),
  };
}
