// The level and the columns of each line of a .CNF or .MOD.
import type { Span } from '../../text/span';
import type { Block, Declaration, Section, Statement, UnitSyntax } from '../syntax/ast';
import { STATEMENT_KEYWORDS } from '../syntax/keywords';
import { lexLine } from '../syntax/lexer';
import { endOfConfiguration } from '../syntax/queries';
import { startsWithName } from '../syntax/statement-parser';
import type { Token } from '../syntax/tokens';
import type { Layout, LineLayout } from './layout';
import { fieldsOf, spaced, spacedAfterKeyword } from './spacing';

type Place = Pick<LineLayout, 'level' | 'closes'>;

export function layOutUnit(syntax: UnitSyntax): Layout {
  const { lines, sections, statements } = syntax;
  const code = new Map<number, LineLayout>();
  const tokensOf = (line: number): readonly Token[] => lexLine(lines[line], line).tokens;
  const foreign = sections
    .filter(({ kind }) => kind === 'UNSUPPORTED')
    .map(({ keyword, lastLine }): [number, number] => [keyword.line, lastLine]);

  for (const section of sections) if (section.kind !== 'UNSUPPORTED') layOutSection(section, tokensOf, code);
  placesOf(syntax).forEach((place, index) => {
    const { line, kind } = statements[index];
    const tokens = tokensOf(line);
    const hasKeyword = STATEMENT_KEYWORDS.includes(tokens[0].key) && !startsWithName(tokens);
    if (kind !== 'unknown')
      code.set(line, { ...place, cells: [hasKeyword ? spacedAfterKeyword(tokens) : spaced(tokens)] });
  });

  const end = syntax.role === 'config' ? endOfConfiguration(syntax) : undefined;
  if (end !== undefined) {
    code.set(end, { level: 0, cells: [tokensOf(end)[0].text] });
    foreign.push([end + 1, lines.length - 1]);
  }
  for (const { span } of syntax.diagnostics) code.delete(span.line);
  return { code, foreign };
}

function layOutSection(
  { kind, keyword, lastLine, declarations }: Section,
  tokensOf: (line: number) => readonly Token[],
  code: Map<number, LineLayout>,
): void {
  const table = String(keyword.line);
  const declared = new Map(declarations.map((declaration) => [declaration.line, declaration]));
  code.set(keyword.line, { level: 0, cells: [spacedAfterKeyword(tokensOf(keyword.line))] });
  for (let line = keyword.line + 1; line <= lastLine; line++) {
    const tokens = tokensOf(line);
    const declaration = declared.get(line);
    if (tokens.length === 0 || declaration?.kind === 'opaque') continue;
    if (declaration?.kind === 'datagroup')
      code.set(line, { level: 1, cells: [declaration.name.text], table: `${line}` });
    else if (declaration)
      code.set(line, { level: kind === 'DATAGROUP' ? 2 : 1, cells: cellsOf(declaration, tokens), table });
    else if (kind !== 'DATAGROUP') continue;
    else if (/^(DATAPROGRAM|STEP)$/.test(tokens[0].key))
      code.set(line, { level: 1, cells: [spacedAfterKeyword(tokens)] });
    else code.set(line, { level: 2, cells: [spaced(tokens)] });
  }
}

/** An expression is one cell. Any other cell is what stands between blanks, as `X.X` does. */
function cellsOf(declaration: Declaration, tokens: readonly Token[]): string[] {
  const expression = expressionOn(declaration);
  if (!expression) return textsOf(tokens);
  return [
    ...textsOf(tokens.filter(({ end }) => end <= expression.start)),
    spaced(tokens.filter(({ start, end }) => start >= expression.start && end <= expression.end)),
    ...textsOf(tokens.filter(({ start }) => start >= expression.end)),
  ];
}

function textsOf(tokens: readonly Token[]): string[] {
  return fieldsOf(tokens).map(({ text }) => text);
}

function expressionOn(declaration: Declaration): Span | undefined {
  if (declaration.kind === 'constant') return declaration.value;
  return declaration.kind === 'variable' ? declaration.sizes.find(({ line }) => line === declaration.line) : undefined;
}

/** By statement. BEGIN or a label indents what follows it, up to END; labels and outermost SUBs start their lines. */
function placesOf({ statements, blocks }: UnitSyntax): Place[] {
  const opened = new Map(blocks.map((block) => [block.open, block]));
  const branches = new Set(blocks.flatMap((block) => block.branches));
  const open: { block: Block; level?: number }[] = [];
  let outermost = 0;

  const placeOutside = ({ kind }: Statement): Place => {
    if (kind === 'label' || kind === 'begin') outermost = 1;
    else if (kind === 'end') outermost = 0;
    else if (kind !== 'sub') return { level: outermost };
    return { level: 0 };
  };

  return statements.map((statement, index) => {
    while (open.length > 0 && lastOf(open[open.length - 1].block) < index) open.pop();
    const inside = open.at(-1);
    let place: Place;
    if (!inside) place = placeOutside(statement);
    else if (inside.level === undefined) place = {};
    else if (index === inside.block.close || branches.has(index)) place = { level: inside.level, closes: true };
    else place = { level: statement.kind === 'label' ? 0 : inside.level + 1 };
    const block = opened.get(index);
    if (block) open.push({ block, level: block.closed ? place.level : undefined });
    return place;
  });
}

function lastOf({ close, closed }: Block): number {
  return closed ? close : close - 1;
}
