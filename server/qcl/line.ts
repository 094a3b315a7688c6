// What can be told of a line from its tokens and its place, whether or not it parses.
import type { Section, UnitSyntax } from '../../language/qcl/syntax/ast';
import { endOfConfiguration } from '../../language/qcl/syntax/queries';
import { startsWithName } from '../../language/qcl/syntax/statement-parser';
import type { Token } from '../../language/qcl/syntax/tokens';
import type { QclSource } from '../workspace/source';

export function isJoiner(token: Token | undefined): boolean {
  return token?.key === ':' || token?.key === '.';
}

/** The words of the reference whose last word is `tokens[last]`: `Axis`, `plant`, `lag`. */
export function pathEndingAt(tokens: readonly Token[], last: number): Token[] {
  let first = last;
  while (isJoiner(tokens[first - 1]) && tokens[first - 2]?.kind === 'word') first -= 2;
  return tokens.slice(Math.max(first, 0), last + 1).filter(({ kind }) => kind === 'word');
}

/** The section that a declaration on this line would belong to. */
export function sectionAt(syntax: UnitSyntax, line: number): Section | undefined {
  const foreign = syntax.sections.find(
    ({ kind, keyword, lastLine }) => kind === 'UNSUPPORTED' && keyword.line <= line && line <= lastLine,
  );
  const section = syntax.sections.findLast(({ kind, keyword }) => kind !== 'UNSUPPORTED' && keyword.line < line);
  if (foreign || !section || line <= section.lastLine) return foreign ?? section;
  const end =
    syntax.role === 'config'
      ? endOfConfiguration(syntax)
      : syntax.statements.find((statement) => statement.line > section.keyword.line)?.line;
  return end === undefined || line < end ? section : undefined;
}

/** The rest of a TEST or TARGET line is a name or a path, and no code. */
export function isFreeText(source: QclSource, tokens: readonly Token[]): boolean {
  return source.kind === 'test' && /^(TEST|TARGET)$/.test(tokens[0]?.key) && !startsWithName(tokens);
}
