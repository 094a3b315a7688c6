import {
  CodeActionKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { BLOCK_TRIGGER_CHARACTERS } from './blocks';
import { COMMANDS } from './actions/commands';
import { TRIGGER_CHARACTERS } from './qcl/completion/completion';
import { LEGEND } from './qcl/semantic-tokens';

export function capabilitiesFor({ textDocument: text }: ClientCapabilities = {}): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    completionProvider: {
      resolveProvider: true,
      triggerCharacters: [...new Set([...TRIGGER_CHARACTERS, ...BLOCK_TRIGGER_CHARACTERS])],
    },
    signatureHelpProvider: { triggerCharacters: ['(', ',', ' '] },
    codeActionProvider: text?.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Refactor] }
      : true,
    executeCommandProvider: { commands: COMMANDS },
    renameProvider: text?.rename?.prepareSupport ? { prepareProvider: true } : true,
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
    hoverProvider: true,
    definitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    callHierarchyProvider: true,
    inlayHintProvider: true,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
  };
}
