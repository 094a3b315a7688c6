import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const read = (path: string) => readFileSync(path, 'utf8');

const sourceFiles = ['language', 'simulator', 'server', 'client', 'cli'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);

/** Every call of `t` or `l10n.t`. A call that only hands its own parameters on is the translation layer itself. */
const calls = sourceFiles.flatMap((file) => {
  const found: { file: string; message?: string; values: number }[] = [];
  const visit = (node: ts.Node): void => {
    if (
      ts.isCallExpression(node) &&
      /^((vscode\.)?l10n\.)?t$/.test(node.expression.getText(source)) &&
      !node.arguments.some(ts.isSpreadElement)
    ) {
      const [first] = node.arguments;
      found.push({
        file,
        message: ts.isStringLiteralLike(first) ? first.text : undefined,
        values: node.arguments.length - 1,
      });
    }
    ts.forEachChild(node, visit);
  };
  const source = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest);
  visit(source);
  return found;
});

const entries = readdirSync('l10n/it').flatMap((file) =>
  Object.entries<string>(JSON.parse(read(`l10n/it/${file}`))).map(([english, italian]) => ({ file, english, italian })),
);
const placeholders = (text: string) => [...new Set(text.match(/\{\d+\}/g))].sort().join('');

describe('messages', () => {
  it('are literals, with a value for each placeholder', () => {
    expect(calls.length).toBeGreaterThan(0);
    expect(
      calls.filter(({ message, values }) => message === undefined || placeholders(message).length !== 3 * values),
    ).toEqual([]);
  });

  it('all have an Italian translation', () => {
    const translated = new Set(entries.filter(({ italian }) => italian.trim()).map(({ english }) => english));
    expect(
      calls.filter(({ message }) => !translated.has(message!)).map(({ file, message }) => `${file}: ${message}`),
    ).toEqual([]);
  });

  it('keep their placeholders in Italian', () => {
    expect(entries.filter(({ english, italian }) => placeholders(english) !== placeholders(italian))).toEqual([]);
  });

  it('leave no translation unused', () => {
    const used = new Set(calls.map(({ message }) => message));
    expect(
      entries.filter(({ english }) => !used.has(english)).map(({ file, english }) => `${file}: ${english}`),
    ).toEqual([]);
  });
});
