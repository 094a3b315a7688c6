import * as vscode from 'vscode';
import type { MachineSession } from './machine-session';
import { unusedFile } from './unused-file';

/**
 * Writes the inputs of the run so far as a test, and opens it with its name selected. It asks nothing first: the
 * machine would run on into the test meanwhile, and a pause would take the focus away from the question.
 */
export async function saveAsTest(machine: MachineSession): Promise<void> {
  const uri = await unusedFile(machine, 'qtest');
  const name = vscode.l10n.t('replays a debugging run');
  const { text } = await machine.request('qmove/saveAsTest', { name, path: uri.fsPath });
  await vscode.workspace.fs.writeFile(uri, Buffer.from(text));
  const line = text.split(/\r?\n/).indexOf(`TEST ${name}`);
  const selection = line < 0 ? undefined : new vscode.Range(line, 'TEST '.length, line, `TEST ${name}`.length);
  await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preview: false, selection });
}
