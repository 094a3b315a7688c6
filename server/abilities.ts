import { MarkupKind, type ClientCapabilities } from 'vscode-languageserver';

/** What the client can take, where that changes an answer. */
export interface Abilities {
  readonly markdownInHovers: boolean;
  readonly markdownInCompletions: boolean;
  readonly labelDetails: boolean;
  readonly defaultEditRange: boolean;
  readonly labelOffsets: boolean;
  readonly nestedSymbols: boolean;
  readonly relatedPlaces: boolean;
  readonly ruleLinks: boolean;
  readonly mostFolds: number;
  readonly registersWatchers: boolean;
  readonly actionLiterals: boolean;
  readonly appliesEdits: boolean;
  readonly refreshesHints: boolean;
  readonly refreshesTokens: boolean;
}

export function abilitiesOf({ textDocument: text, workspace }: ClientCapabilities = {}): Abilities {
  return {
    // Hovers were Markdown before a client could say so.
    markdownInHovers: text?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? true,
    markdownInCompletions:
      text?.completion?.completionItem?.documentationFormat?.includes(MarkupKind.Markdown) ?? false,
    labelDetails: text?.completion?.completionItem?.labelDetailsSupport ?? false,
    defaultEditRange: text?.completion?.completionList?.itemDefaults?.includes('editRange') ?? false,
    labelOffsets: text?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport ?? false,
    nestedSymbols: text?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false,
    // These two only add fields, which a client that is silent about them passes over.
    relatedPlaces: text?.publishDiagnostics?.relatedInformation ?? true,
    ruleLinks: text?.publishDiagnostics?.codeDescriptionSupport ?? true,
    mostFolds: text?.foldingRange?.rangeLimit ?? Infinity,
    registersWatchers: workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false,
    actionLiterals: Boolean(text?.codeAction?.codeActionLiteralSupport),
    appliesEdits: workspace?.applyEdit ?? false,
    refreshesHints: workspace?.inlayHint?.refreshSupport ?? false,
    refreshesTokens: workspace?.semanticTokens?.refreshSupport ?? false,
  };
}
