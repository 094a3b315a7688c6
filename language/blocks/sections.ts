// A program has no headings of its own, so its parts are told from its numbers and its calls.
import { canFail } from './flow';
import { targetOf } from './jumps';
import type { BlockProgram } from './program';
import type { StoredLine } from './syntax/ast';

export interface Section {
  readonly kind: 'main' | 'subroutine' | 'group';
  /** In the order of their numbers, which have no gap. */
  readonly blocks: StoredLine[];
}

/** A section starts at block 1, after a gap, at a block that is called, and after a subroutine's last return. */
export function sectionsOf(program: BlockProgram): Section[] {
  const called = new Set([...program.blocks.values()].map((line) => targetOf(program, line, true)));
  const sections: Section[] = [];
  let section: Section | undefined;
  let furthestJump = 0;
  for (const line of program.blocks.values()) {
    const { number } = line;
    const previous = program.blocks.get(number - 1);
    const returned = previous?.block?.body.kind === 'return' && !canFail(previous.block.condition);
    if (!section || !previous || called.has(number) || (returned && furthestJump < number)) {
      section = { kind: number === 1 ? 'main' : called.has(number) ? 'subroutine' : 'group', blocks: [] };
      sections.push(section);
      furthestJump = 0;
    }
    section.blocks.push(line);
    furthestJump = Math.max(furthestJump, targetOf(program, line, false) ?? 0);
  }
  return sections;
}
