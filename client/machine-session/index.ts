import type * as vscode from 'vscode';
import { registerInlineValues } from '../debug/inline-values';
import { Machines } from './machines';
import { registerMachineCommands } from './commands';
import { RUN_COMMANDS } from './run-commands';
import { VALUE_COMMANDS } from './value-commands';

/** Returns what the views of the machine listen to. */
export function registerMachines(context: vscode.ExtensionContext): Machines {
  const machines = new Machines(context);
  registerMachineCommands(context, machines, { ...RUN_COMMANDS, ...VALUE_COMMANDS });
  registerInlineValues(context, machines);
  return machines;
}
