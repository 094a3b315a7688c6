import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { LIMITS } from '../../limits';
import type { Block, Statement } from './ast';

type OpenBlock = { -readonly [Key in keyof Block]: Block[Key] } & { branches: number[] };

const CLOSERS: Readonly<Record<Block['kind'], Statement['kind']>> = {
  if: 'endif',
  while: 'endwhile',
  for: 'next',
  switch: 'endswitch',
  sub: 'endsub',
};

const CLOSES = new Map(Object.entries(CLOSERS).map(([opener, closer]) => [closer, opener as Block['kind']]));
const BRANCHES_OF: Partial<Record<Statement['kind'], Block['kind']>> = {
  elseif: 'if',
  else: 'if',
  case: 'switch',
  default: 'switch',
};

/** Pairs the lines that open and close blocks, and reports those that have no partner. */
export function matchBlocks(statements: readonly Statement[], findings: Findings): Block[] {
  const matcher = new Matcher(statements, findings);
  statements.forEach((statement, index) => matcher.visit(statement, index));
  matcher.abandonDownTo(0, statements.length);
  return matcher.blocks;
}

class Matcher {
  readonly blocks: Block[] = [];
  private readonly open: OpenBlock[] = [];
  /** Blocks past the nesting limit are counted and not kept. */
  private tooDeep = 0;

  constructor(
    private readonly statements: readonly Statement[],
    private readonly findings: Findings,
  ) {}

  visit(statement: Statement, index: number): void {
    const { kind } = statement;
    const closes = CLOSES.get(kind);
    const branchOf = BRANCHES_OF[kind];
    if (kind in CLOSERS) this.openBlock(kind as Block['kind'], index);
    else if (this.tooDeep > 0) this.tooDeep -= closes ? 1 : 0;
    else if (closes) this.closeBlock(closes, index);
    else if (branchOf) this.addBranch(branchOf, index);
    else if (kind === 'break' && this.innermost('while', 'for', 'switch') < 0) {
      this.findings.report('syntax', statement, t('BREAK is outside any WHILE, FOR or SWITCH.'));
    }
  }

  abandonDownTo(depth: number, index: number): void {
    for (const block of this.open.splice(depth)) {
      block.close = index;
      const message = t('This {0} has no {1}.', block.kind.toUpperCase(), CLOSERS[block.kind].toUpperCase());
      this.findings.report('syntax', this.statements[block.open], message);
    }
  }

  private openBlock(kind: Block['kind'], index: number): void {
    if (this.open.length >= LIMITS.nesting) {
      const message = t('This block is past the limit of {0} levels of nesting.', LIMITS.nesting);
      if (this.tooDeep++ === 0) this.findings.report('limit-exceeded', this.statements[index], message);
      return;
    }
    if (kind === 'sub') this.abandonDownTo(this.innermost('sub') + 1, index);
    const block: OpenBlock = { kind, open: index, branches: [], close: index, closed: false };
    this.open.push(block);
    this.blocks.push(block);
  }

  private closeBlock(kind: Block['kind'], index: number): void {
    const block = this.enter(kind, index);
    if (!block) return;
    block.close = index;
    block.closed = true;
    this.open.pop();
  }

  private addBranch(kind: Block['kind'], index: number): void {
    const block = this.enter(kind, index);
    if (!block) return;
    const statement = this.statements[index];
    const last = this.statements[block.branches.at(-1) ?? block.open];
    const repeatsDefault =
      statement.kind === 'default' && block.branches.some((branch) => this.statements[branch].kind === 'default');
    if (last.kind === 'else') {
      this.findings.report('syntax', statement, t('This IF has had its ELSE already, on line {0}.', last.line + 1));
    } else if (repeatsDefault) this.findings.report('syntax', statement, t('This SWITCH has a DEFAULT already.'));
    else block.branches.push(index);
  }

  /** The block that a closing or branching line belongs to. Blocks still open inside it lack their own closing lines. */
  private enter(kind: Block['kind'], index: number): OpenBlock | undefined {
    const depth = this.innermost(kind);
    if (depth < 0) {
      const statement = this.statements[index];
      this.findings.report(
        'syntax',
        statement,
        t('This {0} belongs to no {1}.', statement.kind.toUpperCase(), kind.toUpperCase()),
      );
      return undefined;
    }
    this.abandonDownTo(depth + 1, index);
    return this.open[depth];
  }

  private innermost(...kinds: Block['kind'][]): number {
    return this.open.findLastIndex((block) => kinds.includes(block.kind));
  }
}
