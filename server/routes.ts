// Which feature answers each request. Every answer is guarded, so a fault in one leaves the others working.
import type * as lsp from 'vscode-languageserver';
import { answerForBlocks, BLOCK_TRIGGER_CHARACTERS, RENUMBER_BLOCKS } from './blocks';
import type { RenumberParams } from './blocks/protocol';
import { codeActions } from './actions/code-actions';
import { executeCommand, renumberDocument } from './actions/commands';
import { markupFor } from './markdown';
import type { LanguageOfMethod, LanguageOfParams } from './protocol';
import { incomingCalls, outgoingCalls, prepareCallHierarchy } from './qcl/call-hierarchy';
import { completion } from './qcl/completion/completion';
import { CompletionItems } from './qcl/completion/items';
import { folding } from './qcl/folding';
import { formatting } from './qcl/formatting';
import { hover } from './qcl/hover/hover';
import { inlayHints } from './qcl/inlay-hints';
import { definition, highlights, references, writes } from './qcl/navigation';
import { prepareRename, rename } from './qcl/rename';
import { semanticTokens } from './qcl/semantic-tokens';
import { signatureHelp } from './qcl/signature-help';
import type { Session } from './session';
import { flatten, outlineOf, workspaceSymbols } from './symbols';
import { languageOf } from './workspace/language-of';
import type { QclSource } from './workspace/source';

type AboutDocument = { readonly textDocument: lsp.TextDocumentIdentifier };
type AboutItem = { readonly item: lsp.CallHierarchyItem };

const LANGUAGE_OF: LanguageOfMethod = 'qmove/languageOf';

export function routeRequests(connection: lsp.Connection, session: Session): void {
  const { documents } = session;
  const items = new CompletionItems(session);

  function on<Params>(method: string, answer: (params: Params) => unknown): void {
    connection.onRequest(method, (params: Params) => session.guarded(method, () => answer(params)) ?? null);
  }

  /** `adapt` fits an answer to the client, in whichever language it was made. */
  function onDocument<Params extends AboutDocument, Result>(
    method: string,
    forQcl: (source: QclSource, params: Params) => Result | null,
    adapt: (result: Result, params: Params) => unknown = (result) => result,
  ): void {
    on<Params>(method, (params) => {
      const source = session.sourceAt(params.textDocument.uri);
      if (!source) return null;
      const result =
        source.kind === 'blocks' ? (answerForBlocks(method, source.program, params) as Result) : forQcl(source, params);
      return result && adapt(result, params);
    });
  }

  function onProject<Params extends AboutDocument>(
    method: string,
    forQcl: (source: QclSource, params: Params, all: typeof documents) => unknown,
  ): void {
    onDocument(method, (source, params: Params) => forQcl(source, params, documents));
  }

  function onItem(method: string, forQcl: typeof incomingCalls | typeof outgoingCalls): void {
    on<AboutItem>(method, ({ item }) => {
      const source = session.sourceAt(item.uri);
      return source && source.kind !== 'blocks' ? forQcl(source, item, documents) : null;
    });
  }

  onDocument('textDocument/hover', hover, (found) => ({
    ...found,
    contents: markupFor(session.abilities.markdownInHovers, (found.contents as lsp.MarkupContent).value),
  }));
  onDocument('textDocument/signatureHelp', (source, params: lsp.SignatureHelpParams) =>
    signatureHelp(source, params, session.abilities),
  );
  onDocument('textDocument/inlayHint', inlayHints);
  onDocument('textDocument/documentHighlight', highlights);
  onDocument('textDocument/foldingRange', folding, (folds) => folds.slice(0, session.abilities.mostFolds));
  onDocument('textDocument/semanticTokens/full', (source) => semanticTokens(source));
  onDocument('textDocument/semanticTokens/range', (source, { range }: lsp.SemanticTokensRangeParams) =>
    semanticTokens(source, range),
  );
  onDocument('textDocument/formatting', (source, { options }: lsp.DocumentFormattingParams) =>
    formatting(source, options),
  );
  onDocument('textDocument/rangeFormatting', (source, { options, range }: lsp.DocumentRangeFormattingParams) =>
    formatting(source, options, range),
  );
  onDocument('textDocument/prepareRename', prepareRename);
  onProject('textDocument/rename', rename);
  onProject('textDocument/definition', definition);
  onProject('textDocument/references', references);
  onProject('textDocument/implementation', writes);
  onProject('textDocument/prepareCallHierarchy', prepareCallHierarchy);
  onItem('callHierarchy/incomingCalls', incomingCalls);
  onItem('callHierarchy/outgoingCalls', outgoingCalls);

  on<AboutDocument>('textDocument/documentSymbol', ({ textDocument: { uri } }) => {
    const source = session.sourceAt(uri);
    const symbols = source && outlineOf(source, uri);
    return symbols && (session.abilities.nestedSymbols ? symbols : flatten(symbols, uri));
  });
  on<lsp.CompletionParams>('textDocument/completion', (params) => {
    const source = session.sourceAt(params.textDocument.uri);
    if (source?.kind !== 'blocks') return source && completion(source, params, items);
    // The two languages share one list of triggers.
    const trigger = params.context?.triggerCharacter;
    if (trigger && !BLOCK_TRIGGER_CHARACTERS.includes(trigger)) return null;
    return answerForBlocks('textDocument/completion', source.program, params);
  });
  on<lsp.CompletionItem>('completionItem/resolve', (item) => items.resolve(item));
  on<lsp.WorkspaceSymbolParams>('workspace/symbol', ({ query }) => workspaceSymbols(documents, query));
  on<lsp.CodeActionParams>('textDocument/codeAction', (params) => codeActions(session, params));
  on<RenumberParams>(RENUMBER_BLOCKS, (params) => renumberDocument(session, params));
  on<lsp.ExecuteCommandParams>('workspace/executeCommand', (params) => executeCommand(connection, session, params));
  on<LanguageOfParams>(LANGUAGE_OF, ({ uri, text }) => {
    const path = documents.uris.pathOf(uri);
    // A qmove.json may list a unit that does not look like one.
    return languageOf(path, text) ?? (documents.sourceOf(path)?.kind === 'unit' ? 'qcl' : null);
  });
}
