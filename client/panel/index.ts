import * as vscode from 'vscode';
import { ignoreEnded, type Machines } from '../machine-session/machines';
import { registerMachineCommands } from '../machine-session/commands';
import { expressionOf } from '../machine-session/value-commands';
import { MachinePanel } from './machine-panel';
import { ScopeChannels } from './scope-channels';

export function registerMachinePanel(context: vscode.ExtensionContext, machines: Machines): void {
  const scope = new ScopeChannels(context.workspaceState);
  const panel = new MachinePanel(context, machines, scope);
  const opened = new WeakSet<vscode.DebugSession>();
  const openOnce = (debug: vscode.DebugSession): void => {
    if (!opened.has(debug) && vscode.workspace.getConfiguration('qmove').get('panel.openOnStart')) panel.show(true);
    opened.add(debug);
  };
  context.subscriptions.push(
    vscode.commands.registerCommand('qmove.showPanel', () => panel.show(false)),
    machines.onDidStart((machine) => {
      scope.restore(machine).catch(ignoreEnded);
      // A test that passes is over in a moment, so its panel opens only if it stops.
      if (machine.debug.configuration.test === undefined) openOnce(machine.debug);
    }),
    machines.onDidStop(openOnce),
  );
  registerMachineCommands(context, machines, {
    async 'qmove.addToScope'(machine, argument) {
      const expression = await expressionOf(machine, argument, vscode.l10n.t('An expression to trace'));
      if (!expression) return;
      await scope.add(machine, expression);
      panel.show(true);
    },
  });
}
