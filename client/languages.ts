import type * as vscode from 'vscode';

const LANGUAGES = ['qcl', 'qmove-blocks', 'qmove-test'] as const;

export type Language = (typeof LANGUAGES)[number];

const SCHEMES = ['file', 'untitled'];

/** Leaves out the other schemes, such as the old side of a diff, which would be a second copy of each unit. */
export const DOCUMENT_SELECTOR = LANGUAGES.flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme })));

export function isOurs(document: vscode.TextDocument): boolean {
  return LANGUAGES.includes(document.languageId as Language) && SCHEMES.includes(document.uri.scheme);
}
