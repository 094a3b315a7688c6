import assert from 'node:assert/strict';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { writeFiles } from '../../support/write-files.mjs';

const PATIENCE_MS = 45_000;

export const CONFIG = 'GLOBAL\n  glCount L\nEND\n';
export const TASK = 'MAIN:\n  glCount = glCount + 1\n  WAIT 1\n  JUMP MAIN\nEND\n';

/** A path in the workspace, which is a copy of the cut-to-length example; or beyond it, with `..`. */
export function pathOf(file: string): string {
  return path.resolve(vscode.workspace.workspaceFolders![0].uri.fsPath, file);
}

export function uriOf(file: string): vscode.Uri {
  return vscode.Uri.file(pathOf(file));
}

/** Behind the editor's back, as another program would. */
export function write(files: Record<string, string | Uint8Array>) {
  writeFiles(pathOf('.'), files);
}

export async function show(file: string): Promise<vscode.TextDocument> {
  return (await vscode.window.showTextDocument(uriOf(file))).document;
}

export function positionOf(document: vscode.TextDocument, text: string): vscode.Position {
  assert.ok(document.getText().includes(text), `no "${text}" in ${document.fileName}`);
  return document.positionAt(document.getText().indexOf(text));
}

export async function replace(document: vscode.TextDocument, text: string, replacement: string) {
  const start = positionOf(document, text);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(start, start.translate(0, text.length)), replacement);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** The codes of a file's errors and warnings. */
export function problemsOf(uri: vscode.Uri): unknown[] {
  return vscode.languages
    .getDiagnostics(uri)
    .filter(({ severity }) => severity <= vscode.DiagnosticSeverity.Warning)
    .map(({ code }) => (typeof code === 'object' ? code.value : code));
}

/** Repeats a check until it no longer throws. */
export async function eventually<Result>(check: () => Result | Thenable<Result>): Promise<Result> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export function expectProblems(file: string, codes: string[]): Promise<void> {
  return eventually(() => assert.deepEqual(problemsOf(uriOf(file)), codes));
}
