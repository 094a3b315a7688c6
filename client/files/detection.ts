// A name does not settle a file's language: block programs are .txt files, and other tools use .mod and .cnf too.
import * as vscode from 'vscode';
import type { LanguageId, LanguageOfMethod } from '../../server/protocol';
import type { LanguageServer } from '../language-server';

/** A numbered block, or a command to the board. A text with neither is not worth starting the server for. */
const MAY_BE_BLOCKS = /^[^\S\r\n]*\.[^\S\r\n]*[\dHGFRU]/im;

const LANGUAGE_OF: LanguageOfMethod = 'qmove/languageOf';

export function registerLanguageDetection(context: vscode.ExtensionContext, server: LanguageServer): void {
  // A change of language closes the document and opens it again. One that comes back in another language than we gave
  // it is the user's choice.
  const given = new WeakMap<vscode.TextDocument, string>();

  async function detect(document: vscode.TextDocument): Promise<void> {
    const before = document.languageId;
    if ((given.get(document) ?? before) !== before || !isInDoubt(document, given.has(document))) return;
    const params = { uri: document.uri.toString(), text: document.getText() };
    const language = (await server.request<LanguageId | null>(LANGUAGE_OF, params)) ?? 'plaintext';
    if (language === before || document.languageId !== before || document.isClosed) return;
    given.set(document, language);
    await vscode.languages.setTextDocumentLanguage(document, language);
  }

  // With no server there is no answer, and the file keeps its language.
  const tryToDetect = (document: vscode.TextDocument): void => void detect(document).catch(() => undefined);
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(tryToDetect),
    vscode.workspace.onDidSaveTextDocument(tryToDetect),
  );
  vscode.workspace.textDocuments.forEach(tryToDetect);
}

function isInDoubt(document: vscode.TextDocument, wasSwitched: boolean): boolean {
  if (document.uri.scheme !== 'file') return false;
  const isPlain = document.languageId === 'plaintext';
  if (/\.txt$/i.test(document.fileName)) return isPlain && MAY_BE_BLOCKS.test(document.getText());
  return /\.(mod|cnf)$/i.test(document.fileName) && (wasSwitched ? isPlain : document.languageId === 'qcl');
}
