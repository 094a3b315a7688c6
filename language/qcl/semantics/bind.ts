// Resolves every name in one file's statements.
import { isBuiltInCommand } from '../../catalogue/catalogue';
import { type Diagnostic, Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { nearestSpelling } from '../../text/spelling';
import type * as ast from '../syntax/ast';
import { STATEMENT_KEYWORDS } from '../syntax/keywords';
import { lexLineOf } from '../syntax/lexer';
import type { Token } from '../syntax/tokens';
import { expressionsOf, walkExpression } from '../syntax/walk';
import { problemOfContinuing, problemOfIndexing, problemOfSharing, problemOfWriting } from './access';
import { problemOfCall } from './calls';
import type { CommandResolution, Occurrence, Resolution, Scope, Unit } from './model';
import { type NameProblem, reportProblem } from './name-problem';
import type { NameSpace } from './name-space';

/** An `argument` of a library call may be a whole array, device or data group, and may be changed. */
type Use = 'read' | 'write' | 'argument';

/** Bounds the search for a spelling, which is made for every wrong JUMP and CALL. */
const MOST_CANDIDATES = 500;

export function bindUnit(scope: Scope, names: NameSpace): Unit {
  return new Binder(scope, names).bind();
}

class Binder {
  private readonly findings: Findings;
  private readonly resolutions = new Map<ast.Reference, Resolution>();
  private readonly commands = new Map<ast.CommandStatement, CommandResolution>();
  private readonly occurrences: Occurrence[];

  constructor(
    private readonly scope: Scope,
    private readonly names: NameSpace,
  ) {
    this.findings = new Findings(scope.syntax.file);
    this.occurrences = [...scope.occurrences];
  }

  bind(): Unit {
    const { scope, resolutions, commands, occurrences } = this;
    const { syntax } = scope;
    for (const statement of syntax.statements) this.bindStatement(statement);
    const diagnostics = [...this.syntaxFindings(), ...scope.diagnostics, ...this.findings.all];
    return { name: scope.name, file: syntax.file, syntax, scope, resolutions, commands, occurrences, diagnostics };
  }

  private bindStatement(statement: ast.Statement): void {
    if (statement.kind === 'command') return this.bindCommand(statement);
    if (statement.kind === 'jump' || statement.kind === 'call') return this.bindPlace(statement.name, statement.kind);
    expressionsOf(statement).forEach((expression, position) => {
      const isTarget = position === 0 && (statement.kind === 'assign' || statement.kind === 'for');
      const use = isTarget ? 'write' : statement.kind === 'library' ? 'argument' : 'read';
      walkExpression(expression, (node) => {
        if (node.kind === 'reference') this.bindReference(node, node === expression ? use : 'read');
        else if (node.kind === 'function') this.bindCall(node);
      });
    });
  }

  private bindReference(reference: ast.Reference, use: Use): void {
    const { path } = reference;
    const { resolution, referents, problem } = this.names.reference(path.map((word) => word.text));
    referents.forEach((referent, word) => {
      const changes = use === 'write' || (use === 'argument' && referent?.kind !== 'constant');
      if (referent)
        this.occurrences.push({
          span: path[word],
          referent,
          role: changes && referent.kind !== 'unit' ? 'write' : 'read',
        });
    });
    const namesWholeThing = use === 'argument' && referents.length === path.length;
    if (problem && !namesWholeThing) reportProblem(this.findings, problem, path);
    const misuse = this.misuse(reference, resolution, use);
    if (misuse) reportProblem(this.findings, misuse, [reference]);
    this.resolutions.set(reference, misuse && !misuse.assumed ? { kind: 'unknown' } : resolution);
  }

  private misuse(reference: ast.Reference, resolution: Resolution, use: Use): NameProblem | undefined {
    if (resolution.kind === 'unknown' || resolution.kind === 'memory') return undefined;
    const { line, start, path, indices } = reference;
    const name = this.scope.syntax.lines[line].slice(start, path[path.length - 1].end);
    if (reference.continues) return problemOfContinuing(name);
    const dimensions = resolution.kind === 'variable' ? resolution.symbol.dimensions.length : 0;
    if (use === 'argument') return indices.length > 0 ? problemOfIndexing(name, dimensions, indices.length) : undefined;
    return (
      problemOfIndexing(name, dimensions, indices.length) ??
      (use === 'write' ? problemOfWriting(resolution, name, false) : undefined) ??
      problemOfSharing(resolution, this.scope.name, use === 'write')
    );
  }

  private bindCall(call: ast.FunctionCall): void {
    const problem = problemOfCall(call);
    if (problem && !this.names.isUnsupported(call.name.text)) reportProblem(this.findings, problem, [call.name]);
  }

  private bindCommand(statement: ast.CommandStatement): void {
    const { command, target } = statement;
    const words = target ? [command, target] : [command];
    const { resolution, referents, problem } = this.names.command(command.text, target?.text);
    this.commands.set(statement, resolution);
    referents.forEach((referent, word) => {
      if (referent)
        this.occurrences.push({ span: words[word], referent, role: referent.kind === 'device' ? 'write' : 'read' });
    });
    if (!problem || this.names.isUnsupported(command.text)) return;
    // `WIAT ready` has the shape of a command.
    const keyword = referents[1]?.kind === 'device' ? undefined : nearestSpelling(command.text, STATEMENT_KEYWORDS);
    if (keyword && keyword !== command.key && command.start === statement.start && !isBuiltInCommand(command.text)) {
      this.findings.reportUnknown('syntax', command, t('{0} is not a statement.', command.text), keyword);
    } else reportProblem(this.findings, problem, words);
  }

  private bindPlace(name: Token, kind: 'jump' | 'call'): void {
    const table = kind === 'jump' ? this.scope.labels : this.scope.subs;
    const referent = table.get(name.key);
    if (referent) this.occurrences.push({ span: name, referent, role: 'read' });
    if (referent || this.names.isUnsupported(name.text)) return;
    const message =
      kind === 'jump' ? t('This unit has no label {0}.', name.text) : t('This unit has no SUB {0}.', name.text);
    const candidates = table.size > MOST_CANDIDATES ? [] : [...table.values()].map((symbol) => symbol.name);
    this.findings.reportUnknown('undeclared', name, message, nearestSpelling(name.text, candidates));
  }

  /** A line that uses a structure or a pointer may be right in a syntax that we do not know. */
  private syntaxFindings(): Diagnostic[] {
    const { diagnostics, lines } = this.scope.syntax;
    return diagnostics.filter(({ code, span }) => {
      if (code !== 'syntax' && code !== 'bad-declaration') return true;
      return !lexLineOf(lines, span.line).tokens.some(
        (token) => token.kind === 'word' && this.names.isUnsupported(token.text),
      );
    });
  }
}
