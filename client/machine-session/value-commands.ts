import * as vscode from 'vscode';
import type { LiveValue } from '../../simulator/debug/protocol';
import type { MachineSession } from './machine-session';
import { type MachineCommand, reasonOf } from './commands';

/** What a menu passes: a row of the Devices view or of the panel has `expression`, one of Variables has `variable`. */
export interface ValueArgument {
  readonly expression?: string;
  readonly variable?: { readonly evaluateName?: string };
}

export const VALUE_COMMANDS: Readonly<Record<string, MachineCommand>> = {
  'qmove.setValue': (machine, argument) => change(machine, argument, 'qmove/set'),
  'qmove.force': (machine, argument) => change(machine, argument, 'qmove/force'),
  'qmove.release': release,
};

/** From the palette there is no row, so it asks. */
export async function expressionOf(
  machine: MachineSession,
  argument: ValueArgument | undefined,
  prompt = vscode.l10n.t('The name of a variable, an input, an output or a member of a device'),
): Promise<string | undefined> {
  const given = argument?.expression ?? argument?.variable?.evaluateName;
  if (given) return given;
  const typed = await vscode.window.showInputBox({ prompt, placeHolder: machine.info.devices[0]?.axis?.position });
  return typed?.trim() || undefined;
}

async function change(
  machine: MachineSession,
  argument: ValueArgument | undefined,
  request: 'qmove/set' | 'qmove/force',
): Promise<void> {
  const name = await expressionOf(machine, argument);
  if (!name) return;
  const now = await read(machine, name);
  const box = vscode.window.createInputBox();
  box.title = request === 'qmove/set' ? vscode.l10n.t('Set {0}', name) : vscode.l10n.t('Force {0}', name);
  box.prompt = vscode.l10n.t('A number or an expression. It is now {0}.', now.text);
  box.value = now.text.split(' ')[0];
  box.onDidChangeValue(() => (box.validationMessage = undefined));
  box.onDidHide(() => box.dispose());
  // A value that is refused stays in the box, with the reason.
  box.onDidAccept(() => {
    machine.buttons.forget(name);
    machine.request(request, { name, value: box.value }).then(
      () => box.hide(),
      (error: unknown) => (box.validationMessage = reasonOf(error)),
    );
  });
  box.show();
}

async function release(machine: MachineSession, argument?: ValueArgument): Promise<void> {
  const name = await expressionOf(machine, argument);
  if (!name) return;
  if ((await read(machine, name)).forced) await machine.request('qmove/release', { name });
  else void vscode.window.showInformationMessage(vscode.l10n.t('{0} is not forced.', name));
}

async function read(machine: MachineSession, name: string): Promise<LiveValue> {
  const { values } = await machine.request('qmove/state', { expressions: [name] });
  if (values[name].value === null) throw new Error(values[name].text);
  return values[name];
}
