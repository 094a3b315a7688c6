import type { DebugProtocol } from '@vscode/debugprotocol';
import { t } from '../../../language/i18n';
import { UserError } from '../../machine/user-error';
import { cellAt, cellIfAny } from '../runtime/values/cell';
import { complete } from '../runtime/console/completion';
import { carryOut } from '../runtime/console/statements';
import { compilePassive } from '../runtime/values/passive';
import { branchNamed } from '../runtime/values/tree';
import type { Client } from './client';
import type { Debuggee } from './debuggee';
import type { Handlers } from './handlers';
import type { Presented, Variables } from './variables';

/** A hover or a watch is evaluated again and again, unasked, so it must never change the machine. */
const PASSIVE_CONTEXTS = new Set(['watch', 'hover', 'clipboard', 'variables']);

export function evaluationRequests(client: Client, debuggee: Debuggee, variables: Variables): Handlers {
  function read(text: string, task: number | undefined): Presented {
    const { machine } = debuggee.runtime;
    const cell = cellIfAny(machine.names, text, task);
    const node = cell ? { label: text, cell } : branchNamed(machine, text, task);
    if (node) return variables.present(node);
    return { value: compilePassive(machine.names, text, task).show(), variablesReference: 0 };
  }

  function act(text: string, task: number | undefined): Presented | undefined {
    const value = debuggee.setGoing((runtime) => carryOut(runtime, text, task));
    if (value === undefined) return undefined;
    debuggee.edited();
    return { value, variablesReference: 0 };
  }

  return {
    evaluate({
      expression,
      frameId,
      context = 'repl',
    }: DebugProtocol.EvaluateArguments): DebugProtocol.EvaluateResponse['body'] {
      const text = expression.trim();
      if (/[\r\n]/.test(text)) throw new UserError(t('Give one line at a time.'));
      const task = debuggee.unitOfFrame(frameId);
      const acted = PASSIVE_CONTEXTS.has(context) ? undefined : act(text, task);
      const { value, type, variablesReference, indexedVariables, presentationHint } = acted ?? read(text, task);
      return { result: value, type, variablesReference, indexedVariables, presentationHint };
    },

    setExpression({
      expression,
      value,
      frameId,
    }: DebugProtocol.SetExpressionArguments): DebugProtocol.SetExpressionResponse['body'] {
      const task = debuggee.unitOfFrame(frameId);
      return variables.assign(cellAt(debuggee.runtime.machine.names, expression, task), value, task);
    },

    completions({
      text,
      line = client.firstLine,
      column,
      frameId,
    }: DebugProtocol.CompletionsArguments): DebugProtocol.CompletionsResponse['body'] {
      const before = (text.split(/\r?\n/)[line - client.firstLine] ?? text).slice(0, column - client.firstColumn);
      const { typed, suggestions } = complete(debuggee.runtime.machine, before, debuggee.unitOfFrame(frameId));
      // VS Code replaces what is before the cursor in any case, and counts `start` from 0 where the protocol does not.
      const start =
        client.options.clientID === 'vscode' ? undefined : before.length - typed.length + client.firstColumn;
      return {
        targets: suggestions.map(({ label, kind, detail }) => ({
          label,
          type: kind,
          detail,
          start,
          length: typed.length,
        })),
      };
    },
  };
}
