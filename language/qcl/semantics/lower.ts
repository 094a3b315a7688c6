import { kept } from '../../maps';
import type { Assignment, Block, Expression, ForStatement, Statement } from '../syntax/ast';
import type { Code, Instruction, Operation } from './instructions';
import type { Scope } from './model';

/** A target is known only once everything is placed, so each instruction is made in a second pass. */
interface Draft {
  readonly make: () => Operation;
  readonly statement: Statement;
  readonly hidden: boolean;
}

const lowered = new WeakMap<Scope, Code>();

/** Works on faulty code too: what makes no sense becomes `unknown`. */
export function lowerUnit(scope: Scope): Code {
  return kept(lowered, scope, () => new Lowerer(scope).lower());
}

class Lowerer {
  private readonly drafts: Draft[] = [];
  private readonly statements: readonly Statement[];
  /** By statement, and one more for the end: where falling from the line above arrives. */
  private readonly starts: number[] = [];
  /** By statement: where a jump to it arrives, which for ELSE, CASE and SUB is past the jump that they begin with. */
  private readonly entries: number[] = [];
  /** The block that each opening, branching or closing line belongs to, with the next such line. */
  private readonly parts = new Map<number, { block: Block; next: number }>();
  private readonly enclosing: Block[] = [];

  constructor(private readonly scope: Scope) {
    this.statements = scope.syntax.statements;
    for (const block of scope.syntax.blocks) {
      const lines = [block.open, ...block.branches];
      lines.forEach((line, position) => this.parts.set(line, { block, next: lines[position + 1] ?? block.close }));
      if (block.closed) this.parts.set(block.close, { block, next: block.close });
    }
  }

  lower(): Code {
    this.statements.forEach((statement, index) => {
      this.starts[index] = this.entries[index] = this.drafts.length;
      while ((this.enclosing.at(-1)?.close ?? Infinity) <= index) this.enclosing.pop();
      const part = this.parts.get(index);
      if (part?.block.open === index) this.enclosing.push(part.block);
      if (part) this.lowerPart(statement, index, part.block, part.next);
      else this.lowerSimple(statement);
    });
    this.starts.push(this.drafts.length);
    const instructions: Instruction[] = this.drafts.map(({ make, statement, hidden }) =>
      Object.assign(make(), { statement, hidden }),
    );
    instructions.push({ op: 'end', hidden: true });
    return { instructions, entries: this.entries };
  }

  private emit(statement: Statement, make: () => Operation, hidden = false): void {
    this.drafts.push({ make, statement, hidden });
  }

  private after(block: Block): number {
    return this.starts[block.closed ? block.close + 1 : block.close];
  }

  private lowerSimple(statement: Statement): void {
    switch (statement.kind) {
      case 'assign':
        return this.emit(statement, () => ({ op: 'assign', assignment: statement }));
      case 'command':
        return this.emit(statement, () => ({ op: 'command', command: statement }));
      case 'library':
        return this.emit(statement, () => ({ op: 'library', call: statement }));
      case 'wait':
        return this.emit(statement, () => ({ op: 'wait', condition: statement.value }));
      case 'jump': {
        const label = this.scope.labels.get(statement.name.key);
        return this.emit(statement, () =>
          label ? { op: 'jump', target: this.entries[label.statement] } : { op: 'unknown' },
        );
      }
      case 'call': {
        const sub = this.scope.subs.get(statement.name.key);
        return this.emit(statement, () =>
          sub ? { op: 'call', target: this.entries[sub.statement], sub: sub.name } : { op: 'unknown' },
        );
      }
      case 'break': {
        const block = this.enclosing.findLast(({ kind }) => kind !== 'if' && kind !== 'sub');
        return this.emit(statement, () => (block ? { op: 'jump', target: this.after(block) } : { op: 'unknown' }));
      }
      case 'return':
      case 'end':
      case 'nop': {
        const op = statement.kind;
        return this.emit(statement, () => ({ op }));
      }
      case 'label':
      case 'begin':
        return;
      default:
        return this.emit(statement, () => ({ op: 'unknown' }));
    }
  }

  private lowerPart(statement: Statement, index: number, block: Block, next: number): void {
    const { kind } = statement;
    const leave = (): Operation => ({ op: 'jump', target: this.after(block) });
    if (kind === 'sub' || (index !== block.open && index !== block.close)) {
      this.emit(statement, leave, true);
      this.entries[index]++;
    }
    switch (kind) {
      case 'if':
      case 'elseif':
        return this.emit(statement, () => ({
          op: 'branch',
          condition: statement.value,
          otherwise: next === block.close ? this.after(block) : this.entries[next],
        }));
      case 'while':
        return this.emit(statement, () => ({ op: 'branch', condition: statement.value, otherwise: this.after(block) }));
      case 'endwhile':
        return this.emit(statement, () => ({ op: 'jump', target: this.entries[block.open] }), true);
      case 'for':
        return this.lowerFor(statement, block);
      case 'next':
        return this.lowerNext(statement, block);
      case 'switch':
        return this.emit(statement, () => this.switchOf(statement.value, block));
      case 'endsub':
        return this.emit(statement, () => ({ op: 'return' }));
    }
  }

  /** The first assignment is hidden, so that the FOR line runs, and a breakpoint on it stops, once for each test. */
  private lowerFor(statement: ForStatement, block: Block): void {
    const { header, line, start, end } = statement;
    this.emit(statement, () => (header ? { op: 'assign', assignment: header.first } : { op: 'unknown' }), true);
    this.emit(statement, () => ({
      op: 'branch',
      condition: header?.condition ?? { kind: 'opaque', line, start, end },
      otherwise: this.after(block),
    }));
  }

  private lowerNext(statement: Statement, block: Block): void {
    const { header } = this.statements[block.open] as ForStatement;
    this.emit(statement, () =>
      header ? { op: 'assign', assignment: stepOf(header.first, header.step) } : { op: 'unknown' },
    );
    this.emit(statement, () => ({ op: 'jump', target: this.entries[block.open] + 1 }), true);
  }

  private switchOf(value: Expression, block: Block): Operation {
    const cases = block.branches.flatMap((index) => {
      const branch = this.statements[index];
      return branch.kind === 'case'
        ? branch.values.map((label) => ({ value: label, target: this.entries[index] }))
        : [];
    });
    const fallback = block.branches.find((index) => this.statements[index].kind === 'default');
    return {
      op: 'switch',
      value,
      cases,
      otherwise: fallback === undefined ? this.after(block) : this.entries[fallback],
    };
  }
}

/** `i = i + increment`, placed at the increment in the FOR line. */
function stepOf({ target }: Assignment, increment: Expression | Assignment): Assignment {
  if (increment.kind === 'assign') return increment;
  const span = { line: increment.line, start: increment.start, end: increment.end };
  return {
    kind: 'assign',
    ...span,
    target,
    value: { kind: 'binary', ...span, operator: '+', left: target, right: increment },
  };
}
