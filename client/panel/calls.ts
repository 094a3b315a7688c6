import * as vscode from 'vscode';
import type { MachineSession } from '../machine-session/machine-session';
import { unusedFile } from '../machine-session/unused-file';
import { type Calls, PASSED_ON } from './messages';
import type { ScopeChannels } from './scope-channels';

type Handled = Exclude<keyof Calls, (typeof PASSED_ON)[number] | 'command' | 'reveal'>;
type Handlers = { [Name in Handled]: (args: Calls[Name]['arguments']) => Promise<Calls[Name]['body']> };

/** Carries out what the page asks of a machine. */
export function callMachine(
  machine: MachineSession,
  scope: ScopeChannels,
  name: string,
  args: unknown,
): Promise<unknown> {
  const passedOn = PASSED_ON.find((request) => request === name);
  if (passedOn) return machine.request(passedOn, args as never);
  return handlers(machine, scope)[name as Handled](args as never);
}

function handlers(machine: MachineSession, scope: ScopeChannels): Handlers {
  return {
    'qmove/set'(args) {
      machine.buttons.forget(args.name);
      return machine.request('qmove/set', args);
    },
    'qmove/scope': (args) => scope.change(machine, args),
    resetScope: () => scope.reset(machine),
    // Both ask first, for the exact time, and so that they act in the order in which they came.
    async press({ name }) {
      const { values, time } = await machine.request('qmove/state', { expressions: [name] });
      await machine.buttons.press(name, values[name].value ?? 0, time);
    },
    async lift({ name }) {
      await machine.buttons.lift(name, (await machine.request('qmove/state', {})).time);
    },
    exportCsv: (window) => exportCsv(machine, window),
  };
}

async function exportCsv(machine: MachineSession, inView: Calls['exportCsv']['arguments']): Promise<void> {
  const choices = [
    { label: vscode.l10n.t('The time in view'), window: inView },
    { label: vscode.l10n.t('The whole recording'), window: {} },
  ];
  const choice = await vscode.window.showQuickPick(choices, { placeHolder: vscode.l10n.t('What to export') });
  if (!choice) return;
  const defaultUri = await unusedFile(machine, 'csv');
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters: { CSV: ['csv'] } });
  if (!uri) return;
  const { rows } = await machine.request('qmove/scopeCsv', { path: uri.fsPath, ...choice.window });
  void vscode.window.showInformationMessage(vscode.l10n.t('Rows exported: {0}, one for each ms.', rows));
}
