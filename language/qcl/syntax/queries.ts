// What can be told of a parsed unit without resolving its names.
import type { SlotDeclaration, UnitSyntax } from './ast';
import { lexLine, lexLineOf } from './lexer';

export function slotsIn(syntax: UnitSyntax | undefined): SlotDeclaration[] {
  const declarations = syntax?.sections.flatMap((section) => section.declarations) ?? [];
  return declarations.filter((declaration) => declaration.kind === 'slot');
}

/** The numbers of the slots that are not empty. */
export function cardSlotsIn(syntax: UnitSyntax | undefined): number[] {
  return slotsIn(syntax).flatMap(({ slot, card }) => (card ? [slot] : []));
}

/** The lines of the constructs that we do not support. */
export function unsupportedLinesIn({ sections }: UnitSyntax): number[] {
  return sections.flatMap(({ kind, keyword, lastLine }) =>
    kind === 'UNSUPPORTED'
      ? Array.from({ length: lastLine - keyword.line + 1 }, (_, offset) => keyword.line + offset)
      : [],
  );
}

/** In upper case. */
export function wordsOn({ lines }: UnitSyntax, line: number): string[] {
  return lexLineOf(lines, line).tokens.map(({ key }) => key);
}

/** The line of the END that closes a .CNF. */
export function endOfConfiguration({ lines, sections }: UnitSyntax): number | undefined {
  for (let line = (sections.at(-1)?.lastLine ?? -1) + 1; line < lines.length; line++) {
    const { tokens } = lexLine(lines[line], line);
    if (tokens.length === 1 && tokens[0].key === 'END') return line;
  }
  return undefined;
}
