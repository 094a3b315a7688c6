// The names that belong to a device: its members, its plant's settings and its commands.
import type { Field } from '../../catalogue/description';
import { t } from '../../i18n';
import type { FieldSyntax } from '../syntax/ast';
import { failure, UNKNOWN, type Lookup } from './lookup';
import type { CommandResolution, DeviceSymbol, Referent, Resolution } from './model';

/** `referents` are those of the words up to the device's. */
export function deviceMember(
  device: DeviceSymbol,
  path: readonly string[],
  referents: readonly Referent[],
  outside: boolean,
): Lookup<Resolution> {
  const word = referents.length;
  const [name, next] = path.slice(word);
  const { type } = device;
  if (!type?.described)
    return { resolution: { kind: 'memory', name: `${device.name}:${path.slice(word).join('.')}` }, referents };
  if (name.toUpperCase() === 'PLANT' && path.length === word + 2) {
    if (!outside)
      return failure(referents, {
        code: 'unknown-member',
        word,
        message: t('The plant exists only in the simulator: tests and watches can reach it, and a program cannot.'),
      });
    const setting = type.plant.get(next);
    if (setting)
      return {
        resolution: { kind: 'plant', device, setting },
        referents: [...referents, undefined, { kind: 'plant', device, setting }],
      };
    return failure(referents, {
      code: 'unknown-member',
      word: word + 1,
      message: t('The plant of {0} has no setting {1}.', device.name, next),
      suggestion: type.plant.suggest(next),
    });
  }
  const member = type.members.get(name);
  if (!member) {
    const command = type.commands.get(name)?.name;
    if (command) {
      const message = t('{0} is a command, which has no value. To send it, write {0} {1}.', command, device.name);
      return failure(referents, { code: 'unknown-member', word, message });
    }
    return failure(referents, {
      code: 'unknown-member',
      word,
      message: t('{0} ({1}) has no member {2}.', device.name, type.name, name),
      suggestion: type.members.suggest(name),
    });
  }
  const resolution = { kind: 'member', device, member } as const;
  if (next === undefined) return { resolution, referents: [...referents, resolution] };
  return failure([...referents, resolution], {
    code: 'unknown-member',
    word: word + 1,
    message: t('{0} has no member {1}.', member.name, next),
  });
}

export function deviceCommand(device: DeviceSymbol, name: string): Lookup<CommandResolution> {
  const { type } = device;
  if (!type?.described) return { resolution: UNKNOWN, referents: [undefined, device] };
  const command = type.commands.get(name);
  if (command)
    return {
      resolution: { kind: 'device', device, command },
      referents: [{ kind: 'command', device, command }, device],
    };
  const member = type.members.get(name);
  if (member) {
    const reference = `${device.name}:${member.name}`;
    const message =
      member.access === 'read'
        ? t('{0} is a value to read, not a command. Use it in an expression.', reference)
        : t('{0} is a parameter, not a command. To set it, write {0} = value.', reference);
    return failure([{ kind: 'member', device, member }, device], { code: 'unknown-command', word: 0, message });
  }
  return failure([undefined, device], {
    code: 'unknown-command',
    word: 0,
    message: t('{0} ({1}) has no command {2}.', device.name, type.name, name),
    suggestion: type.commands.suggest(name),
  });
}

/** The field of the device's declaration that is of this kind. */
export function fieldOfKind({ type, fields }: DeviceSymbol, kind: Field['kind']): FieldSyntax | undefined {
  return fields[type?.description.fields?.findIndex((field) => field.kind === kind) ?? -1];
}
