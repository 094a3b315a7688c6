import { parse } from 'node:path';
import * as vscode from 'vscode';
import { MachineSession } from './machine-session';

/** Beside the program: `line-1.csv`, or the next number that is free, so that no file is replaced. */
export async function unusedFile(machine: MachineSession, extension: string): Promise<vscode.Uri> {
  const { kind, name } = machine.info;
  const folder = vscode.Uri.file(machine.info.folder);
  const stem = kind === 'blocks' ? parse(name).name : name;
  const entries = await vscode.workspace.fs.readDirectory(folder);
  const taken = new Set(entries.map(([entry]) => entry.toLowerCase()));
  let number = 1;
  while (taken.has(`${stem}-${number}.${extension}`.toLowerCase())) number++;
  return vscode.Uri.joinPath(folder, `${stem}-${number}.${extension}`);
}
