import * as vscode from 'vscode';
import type { MachineSession } from './machine-session';
import type { Machines } from './machines';

export type MachineCommand = (machine: MachineSession, argument?: never) => Promise<unknown>;

/** Each command acts on the active machine, and its failure is shown as the adapter worded it. */
export function registerMachineCommands(
  context: vscode.ExtensionContext,
  machines: Machines,
  commands: Readonly<Record<string, MachineCommand>>,
): void {
  for (const [name, run] of Object.entries(commands)) {
    const guarded = async (argument: unknown): Promise<void> => {
      try {
        if (!machines.active) throw new Error(vscode.l10n.t('No machine is running. Press F5 in a program first.'));
        await run(machines.active, argument as never);
      } catch (error) {
        void vscode.window.showErrorMessage(reasonOf(error));
      }
    };
    context.subscriptions.push(vscode.commands.registerCommand(name, guarded));
  }
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
