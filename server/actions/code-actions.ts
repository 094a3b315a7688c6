// Which actions a request gets, and in the form that the client can use.
import { type CodeAction, CodeActionKind, type CodeActionParams, CodeActionTriggerKind } from 'vscode-languageserver';
import type { Command } from 'vscode-languageserver';
import { t } from '../../language/i18n';
import type { RenumberParams } from '../blocks/protocol';
import { editCommand, renumberCommand, renumberDocument } from './commands';
import { quickFixes } from './quick-fixes';
import type { Session } from '../session';

export function codeActions(session: Session, params: CodeActionParams): (CodeAction | Command)[] {
  const { only, triggerKind } = (params.context as CodeActionParams['context'] | undefined) ?? {};
  const wants = (kind: string): boolean => only?.some((asked) => asked === '' || asked === kind) ?? true;
  // Unasked, renumbering would put a light bulb on every block.
  const renumbers = wants(CodeActionKind.Refactor) && triggerKind !== CodeActionTriggerKind.Automatic;
  const actions = [
    ...(wants(CodeActionKind.QuickFix) ? quickFixes(session, params) : []),
    ...(renumbers ? renumberings(session, params) : []),
  ];
  // A command is of no use to a client that cannot be sent its edit.
  if (session.abilities.actionLiterals || !session.abilities.appliesEdits) return actions;
  return actions.map(({ title, command, edit = {} }) => command ?? editCommand(title, edit));
}

function renumberings(session: Session, { textDocument, range: { start } }: CodeActionParams): CodeAction[] {
  const source = session.sourceAt(textDocument.uri);
  if (source?.kind !== 'blocks' || ![...source.program.blocks.values()].some(({ span }) => span.line === start.line))
    return [];
  const operations: [string, RenumberParams['operation']][] = [
    [t('Insert a block above'), { kind: 'insert' }],
    [t('Space out all blocks'), { kind: 'all', step: 10 }],
    [t('Close all gaps'), { kind: 'all', step: 1 }],
  ];
  return operations.flatMap(([title, operation]): CodeAction[] => {
    const params = { textDocument, position: start, operation };
    const action = { title, kind: CodeActionKind.Refactor };
    // Only a command can say why it refuses.
    if (session.abilities.appliesEdits) return [{ ...action, command: renumberCommand(title, params) }];
    const result = renumberDocument(session, params);
    return !result || 'refusal' in result || result.edits.length === 0
      ? []
      : [{ ...action, edit: { changes: { [textDocument.uri]: result.edits } } }];
  });
}
