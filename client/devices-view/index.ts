import * as vscode from 'vscode';
import type { MachineSession } from '../machine-session/machine-session';
import type { Machines } from '../machine-session/machines';
import { registerMachineCommands } from '../machine-session/commands';
import { DevicesTree } from './devices-tree';
import { EDIT_SELECTED } from './items';
import type { CommandRow } from './rows';

export function registerDevicesView(context: vscode.ExtensionContext, machines: Machines): void {
  const { view } = new DevicesTree(context, machines);
  registerMachineCommands(context, machines, {
    [EDIT_SELECTED]: async () => vscode.commands.executeCommand('qmove.setValue', view.selection[0]),
    'qmove.sendCommand': sendCommand,
  });
}

/** A command that would be refused is not sent: the reason is of more use than a refusal in the event list. */
async function sendCommand(machine: MachineSession, row?: CommandRow): Promise<void> {
  const chosen = row ? { device: row.device.name, command: row.name } : await pickCommand(machine);
  if (!chosen) return;
  const { commands } = await machine.request('qmove/state', { devices: [chosen.device] });
  const refusal = commands[chosen.device].find(({ name }) => name === chosen.command)?.refusal;
  if (refusal) void vscode.window.showWarningMessage(`${chosen.command} ${chosen.device}: ${refusal}`);
  else await machine.request('qmove/command', { device: chosen.device, command: chosen.command });
}

async function pickCommand(machine: MachineSession): Promise<{ device: string; command: string } | undefined> {
  const items = machine.info.devices.flatMap(({ name: device, commands }) =>
    commands.map(({ name: command, description }) => ({ label: `${command} ${device}`, description, device, command })),
  );
  if (items.length === 0) throw new Error(vscode.l10n.t('This machine has no device that takes commands.'));
  return vscode.window.showQuickPick(items, { placeHolder: vscode.l10n.t('The command to send') });
}
