import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { DOCUMENT_SELECTOR } from '../languages';
import { alreadySays, referencesUpTo } from './line-references';
import type { Machines } from '../machine-session/machines';

export function registerInlineValues(context: vscode.ExtensionContext, machines: Machines): void {
  const changed = new vscode.EventEmitter<void>();
  context.subscriptions.push(
    // A value can be edited while the program stands still.
    machines.onDidChange(() => machines.active?.status.running === false && changed.fire()),
    vscode.languages.registerInlineValuesProvider(DOCUMENT_SELECTOR, {
      onDidChangeInlineValues: changed.event,
      provideInlineValues,
    }),
  );
}

async function provideInlineValues(
  document: vscode.TextDocument,
  inView: vscode.Range,
  { frameId, stoppedLocation }: vscode.InlineValueContext,
): Promise<vscode.InlineValue[]> {
  const debug = vscode.debug.activeDebugSession;
  if (debug?.type !== 'qmove') return [];
  const last = Math.min(stoppedLocation.start.line, document.lineCount - 1);
  const lines = Array.from({ length: last + 1 }, (_, line) => document.lineAt(line).text);
  const references = referencesUpTo(lines, inView.start.line, document.languageId === 'qmove-blocks').filter(
    ({ line }) => line <= inView.end.line,
  );
  const names = [...new Set(references.flatMap(({ expressions }) => expressions))];
  const values = new Map(
    await Promise.all(names.map(async (name) => [name, await valueOf(debug, name, frameId)] as const)),
  );
  return references.flatMap(({ line, expressions }) =>
    expressions.flatMap((name) => {
      const value = values.get(name);
      if (value === undefined || alreadySays(lines[line], value)) return [];
      return [new vscode.InlineValueText(document.lineAt(line).range, `${name} = ${value}`)];
    }),
  );
}

/** Undefined for a word that is no name, and for a whole device or array. */
async function valueOf(debug: vscode.DebugSession, expression: string, frameId: number): Promise<string | undefined> {
  try {
    const args = { expression, frameId, context: 'watch' };
    const body = (await debug.customRequest('evaluate', args)) as DebugProtocol.EvaluateResponse['body'];
    return body.variablesReference ? undefined : body.result;
  } catch {
    return undefined;
  }
}
