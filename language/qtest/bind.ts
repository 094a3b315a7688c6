// Resolves the names in a test file against its target.
import { canAssign, noBoardCommand, resolveBoardName } from '../blocks/outside-names';
import { type Diagnostic, Findings } from '../diagnostics/diagnostic';
import { t } from '../i18n';
import type { Target } from '../project/target';
import { problemOfContinuing, problemOfIndexing, problemOfWriting } from '../qcl/semantics/access';
import { problemOfCall } from '../qcl/semantics/calls';
import { constantIn } from '../qcl/semantics/constants';
import type { CommandResolution, Occurrence, Referent, Resolution } from '../qcl/semantics/model';
import { reportProblem } from '../qcl/semantics/name-problem';
import { type NameSpace, nameSpaceOf } from '../qcl/semantics/name-space';
import type { CommandStatement, Expression, Reference } from '../qcl/syntax/ast';
import type { Token } from '../qcl/syntax/tokens';
import { walkExpression } from '../qcl/syntax/walk';
import { spanningAll, textAt } from '../text/span';
import type { Step, TestCase, TestSyntax } from './ast';
import { misspeltKeyword } from './step-parser';

/** The same fields as a `Unit` has, so that an editor feature can serve both. All are empty for a block program. */
export interface TestBindings {
  readonly resolutions: ReadonlyMap<Reference, Resolution>;
  readonly commands: ReadonlyMap<CommandStatement, CommandResolution>;
  readonly occurrences: readonly Occurrence[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A device's state cannot be assigned, but it can be forced, which is how a test brings about a fault. */
type Use = 'read' | 'write' | 'force';

export function bindTests(syntax: TestSyntax, target: Target | undefined): TestBindings {
  const binder = new TestBinder(syntax, target?.kind === 'qcl' ? nameSpaceOf(target) : undefined);
  if (target) syntax.tests.forEach((test) => binder.bindTest(test));
  const { resolutions, commands, occurrences, findings } = binder;
  return { resolutions, commands, occurrences, diagnostics: findings.all };
}

class TestBinder {
  readonly findings: Findings;
  readonly resolutions = new Map<Reference, Resolution>();
  readonly commands = new Map<CommandStatement, CommandResolution>();
  readonly occurrences: Occurrence[] = [];

  /** Without `names`, the target is a block program. */
  constructor(
    private readonly syntax: TestSyntax,
    private readonly names: NameSpace | undefined,
  ) {
    this.findings = new Findings(syntax.file);
  }

  bindTest({ steps }: TestCase): void {
    const lastTimed = steps.findLastIndex(({ kind }) => kind === 'run' || kind === 'wait');
    steps.forEach((step, index) => {
      this.bindStep(step);
      if (step.kind === 'always' && index > lastTimed) {
        const message = t('This ALWAYS is never checked: no RUN or WAIT follows it. To check once, write EXPECT.');
        this.findings.report('unused', step, message, { severity: 'warning' });
      }
    });
  }

  private bindStep(step: Step): void {
    if ('condition' in step) this.bindExpression(step.condition);
    if ('place' in step) this.bindExpression(step.place, 'force');
    if (!('action' in step)) return;
    if (step.action.kind === 'command') return this.bindCommand(step.action);
    this.bindExpression(step.action.target, step.kind === 'force' ? 'force' : 'write');
    this.bindExpression(step.action.value);
  }

  private bindExpression(expression: Expression, use: Use = 'read'): void {
    walkExpression(expression, (node) => {
      if (node.kind === 'reference') this.bindReference(node, node === expression ? use : 'read');
      if (node.kind !== 'function') return;
      const problem = problemOfCall(node);
      if (problem) reportProblem(this.findings, problem, [node.name]);
    });
    walkExpression(expression, (node) => node.kind === 'reference' && this.checkIndices(node));
  }

  private bindReference(reference: Reference, use: Use): void {
    const writes = use !== 'read';
    const { path, indices } = reference;
    const name = textAt(this.syntax.lines, spanningAll(path));
    if (reference.continues) return reportProblem(this.findings, problemOfContinuing(name), [reference]);
    if (!this.names) return this.bindBoardName(reference, name, writes);
    const { resolution, referents, problem } = this.names.reference(path.map((word) => word.text));
    this.resolutions.set(reference, resolution);
    this.record(path, referents, (referent) => writes && referent.kind !== 'unit');
    if (problem) return reportProblem(this.findings, problem, path);
    if (resolution.kind === 'unknown' || resolution.kind === 'memory') return;
    const dimensions = resolution.kind === 'variable' ? resolution.symbol.dimensions.length : 0;
    const assigns = use === 'write' || (use === 'force' && resolution.kind !== 'member');
    const misuse =
      problemOfIndexing(name, dimensions, indices.length) ??
      (assigns ? problemOfWriting(resolution, name, true) : undefined);
    if (misuse) reportProblem(this.findings, misuse, [reference]);
  }

  private bindBoardName(reference: Reference, name: string, writes: boolean): void {
    const named = resolveBoardName(reference.path.map((word) => word.text));
    if ('code' in named) return reportProblem(this.findings, named, [reference, ...reference.path.slice(1)]);
    if (writes && !canAssign(named))
      return this.findings.report('read-only', reference, t('{0} cannot be assigned.', name));
    const misuse = problemOfIndexing(name, 0, reference.indices.length);
    if (misuse) reportProblem(this.findings, misuse, [reference]);
  }

  private checkIndices(reference: Reference): void {
    const array = this.resolutions.get(reference);
    if (array?.kind !== 'variable') return;
    reference.indices.forEach((expression, position) => {
      const size = array.symbol.dimensions.at(position);
      const index = constantIn(this, expression)?.value;
      if (size && index !== undefined && (index < 1 || index >= size + 1))
        this.findings.report(
          'bad-index',
          expression,
          t('This index is {0}, and those of {1} go from 1 to {2}.', index, array.symbol.name, size),
        );
    });
  }

  private bindCommand(statement: CommandStatement): void {
    const { command, target } = statement;
    const lookup = this.names?.command(command.text, target?.text);
    const words = target ? [command, target] : [command];
    if (lookup) {
      this.commands.set(statement, lookup.resolution);
      this.record(words, lookup.referents, (referent) => referent.kind === 'device');
      if (!lookup.problem) return;
    }
    // `EXPCT ready` has the shape of a command.
    const slip = lookup?.referents[1]?.kind === 'device' ? undefined : misspeltKeyword(command);
    if (slip) slip.reportTo(this.findings);
    else if (lookup?.problem) reportProblem(this.findings, lookup.problem, words);
    else this.findings.report('unknown-command', command, noBoardCommand(command.text));
  }

  private record(
    words: readonly Token[],
    referents: readonly (Referent | undefined)[],
    isChanged: (referent: Referent) => boolean,
  ): void {
    referents.forEach((referent, word) => {
      if (referent)
        this.occurrences.push({ span: words[word], referent, role: isChanged(referent) ? 'write' : 'read' });
    });
  }
}
