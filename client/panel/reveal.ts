import * as vscode from 'vscode';
import type { SourcePlace } from '../../simulator/debug/protocol';

/** Shows a line where its file is already in view, and never on top of the panel. */
export async function reveal({ file, line }: SourcePlace, panelColumn: vscode.ViewColumn | undefined): Promise<void> {
  const uri = vscode.Uri.file(file);
  const inView = vscode.window.visibleTextEditors.find(({ document }) => document.uri.fsPath === uri.fsPath);
  const elsewhere = panelColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
  const selection = new vscode.Range(line, 0, line, 0);
  await vscode.window.showTextDocument(uri, { viewColumn: inView?.viewColumn ?? elsewhere, selection });
}
