// What `workspace/executeCommand` runs. Each command ends by asking the client to apply an edit.
import { type Command, type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { ErrorCodes, type ExecuteCommandParams, ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { t } from '../../language/i18n';
import { answerForBlocks, RENUMBER_BLOCKS } from '../blocks';
import type { RenumberParams, RenumberResult } from '../blocks/protocol';
import { withLineEndsOf } from '../edits';
import { ignoreFailure, type Session } from '../session';

// VS Code puts these among the extension's own commands, so their names must differ from those.
const APPLY_EDIT = 'qmove.server.applyEdit';
const RENUMBER = 'qmove.server.renumberBlocks';

export const COMMANDS = [APPLY_EDIT, RENUMBER];

export function editCommand(title: string, edit: WorkspaceEdit): Command {
  return { title, command: APPLY_EDIT, arguments: [edit] };
}

export function renumberCommand(title: string, params: RenumberParams): Command {
  return { title, command: RENUMBER, arguments: [params] };
}

/** Null if the document is no block program. */
export function renumberDocument(session: Session, params: RenumberParams): RenumberResult | null {
  const source = session.sourceAt(params.textDocument.uri);
  if (source?.kind !== 'blocks') return null;
  const result = answerForBlocks(RENUMBER_BLOCKS, source.program, params) as RenumberResult;
  if ('refusal' in result) return result;
  const edits = result.edits.map(({ range, newText }) => ({
    range,
    newText: withLineEndsOf(session.documents, source.file, newText),
  }));
  return { ...result, edits };
}

export function executeCommand(connection: Connection, session: Session, params: ExecuteCommandParams): Promise<null> {
  const argument: unknown = params.arguments?.[0];
  if (!COMMANDS.includes(params.command) || typeof argument !== 'object' || !argument)
    throw new ResponseError(
      ErrorCodes.InvalidParams,
      t('The commands are {0}, and each takes one object.', COMMANDS.join(', ')),
    );
  const tell = (type: MessageType, message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type, message }).catch(ignoreFailure);
  const apply = async (edit: WorkspaceEdit, note?: string): Promise<null> => {
    const { applied } = await connection.workspace.applyEdit({ edit });
    if (applied && note) tell(MessageType.Info, note);
    return null;
  };
  if (params.command === APPLY_EDIT) return apply(argument);

  const { textDocument, position, operation } = argument as Partial<RenumberParams>;
  if (!textDocument || !position || !operation)
    throw new ResponseError(ErrorCodes.InvalidParams, t('{0} needs textDocument, position and operation.', RENUMBER));
  const result = renumberDocument(session, { textDocument, position, operation }) ?? {
    refusal: t('Open a block program first.'),
  };
  if ('refusal' in result) tell(MessageType.Warning, t('No block was renumbered. {0}', result.refusal));
  else if (result.edits.length === 0) tell(MessageType.Info, t('The blocks already have those numbers.'));
  else return apply({ changes: { [textDocument.uri]: result.edits } }, result.note);
  return Promise.resolve(null);
}
