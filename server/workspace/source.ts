// A document as the features see it: parsed, and with its names resolved.
import type { BlockProgram } from '../../language/blocks/program';
import type { Target } from '../../language/project/target';
import type { Project, Unit } from '../../language/qcl/semantics/model';
import type { TestFile } from '../../language/qtest/test-file';

interface SourceBase {
  readonly file: string;
  readonly lines: readonly string[];
}

export interface UnitSource extends SourceBase {
  readonly kind: 'unit';
  readonly bound: Unit;
  readonly project: Project;
}

interface TestSource extends SourceBase {
  readonly kind: 'test';
  readonly bound: TestFile;
  /** Absent if the tests are of a block program, or their target is not found. */
  readonly project?: Project;
}

interface BlockSource extends SourceBase {
  readonly kind: 'blocks';
  readonly program: BlockProgram & Target;
}

export type QclSource = UnitSource | TestSource;
export type Source = QclSource | BlockSource;

export function unitSource(project: Project, unit: Unit): UnitSource {
  return { kind: 'unit', file: unit.file, lines: unit.syntax.lines, bound: unit, project };
}

export function testSource(tests: TestFile): TestSource {
  const { file, syntax, target } = tests;
  return {
    kind: 'test',
    file,
    lines: syntax.lines,
    bound: tests,
    project: target?.kind === 'qcl' ? target : undefined,
  };
}
