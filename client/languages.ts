import type * as vscode from 'vscode';
import type { LanguageId } from '../server/protocol';

const LANGUAGES: readonly LanguageId[] = ['qcl', 'qmove-blocks', 'qmove-test'];

const SCHEMES = ['file', 'untitled'];

/** Leaves out the other schemes, such as the old side of a diff, which would be a second copy of each unit. */
export const DOCUMENT_SELECTOR = LANGUAGES.flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme })));

export function isOurs(document: vscode.TextDocument): boolean {
  return LANGUAGES.includes(document.languageId as LanguageId) && SCHEMES.includes(document.uri.scheme);
}
