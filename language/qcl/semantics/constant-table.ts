import type { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { nearestSpelling } from '../../text/spelling';
import type * as ast from '../syntax/ast';
import { PREDEFINED_CONSTANTS } from '../syntax/keywords';
import type { Token } from '../syntax/tokens';
import { walkExpression } from '../syntax/walk';
import { problemOfCall } from './calls';
import { evaluateConstant } from './constants';
import type { Constant, DeclarationContext } from './model';
import { reportProblem } from './name-problem';

/** Works out the constant expressions in one file's declarations. A constant may be used above its own line. */
export class ConstantTable {
  /** Every word that was looked up. */
  readonly uses: Token[] = [];
  private readonly declared = new Map<string, ast.Declaration>();
  private readonly values = new Map<ast.ConstantDeclaration, Constant | undefined>();

  constructor(
    declarations: readonly ast.Declaration[],
    private readonly context: DeclarationContext,
    private readonly findings: Findings,
  ) {
    for (const declaration of declarations) {
      const isWeak = declaration.kind === 'opaque' && declaration.unsupported;
      if (declaration.kind !== 'slot' && !isWeak && !this.declared.has(declaration.name.key))
        this.declared.set(declaration.name.key, declaration);
    }
  }

  /** Depth first with a stack of its own, since a chain of constants may be as long as the file. */
  valueOf(wanted: ast.ConstantDeclaration): Constant | undefined {
    const stack = [wanted];
    const begun = new Set<ast.ConstantDeclaration>();
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (this.values.has(top)) stack.pop();
      else if (begun.has(top)) this.values.set(top, this.compute(top.value));
      else {
        begun.add(top);
        stack.push(...this.constantsIn(top.value).filter((needed) => !begun.has(needed)));
      }
    }
    return this.values.get(wanted);
  }

  evaluate(expression: ast.Expression): Constant | undefined {
    for (const needed of this.constantsIn(expression)) this.valueOf(needed);
    return this.compute(expression);
  }

  /** Gives a device's field its value, if it names a constant. */
  fillIn(field: ast.FieldSyntax): ast.FieldSyntax {
    const kind = (this.declared.get(field.key) ?? this.context.config?.symbols.get(field.key))?.kind;
    if (field.unused || kind !== 'constant') return field;
    const { line, start, end } = field;
    return {
      ...field,
      value: this.evaluate({ kind: 'reference', line, start, end, path: [field], indices: [] })?.value,
    };
  }

  private constantsIn(expression: ast.Expression): ast.ConstantDeclaration[] {
    const found: ast.ConstantDeclaration[] = [];
    walkExpression(expression, (node) => {
      const declaration = node.kind === 'reference' ? this.declared.get(node.path[0].key) : undefined;
      if (declaration?.kind === 'constant') found.push(declaration);
    });
    return found;
  }

  private compute(expression: ast.Expression): Constant | undefined {
    walkExpression(expression, (node) => {
      const problem = node.kind === 'function' ? problemOfCall(node) : undefined;
      if (problem) reportProblem(this.findings, problem, [node]);
    });
    return evaluateConstant(expression, {
      valueOf: (reference) => this.lookUp(reference),
      divisionByZero: (divisor) => {
        this.findings.report('division-by-zero', divisor, t('This constant expression divides by zero.'));
      },
    });
  }

  private lookUp(reference: ast.Reference): Constant | undefined {
    const [name] = reference.path;
    this.uses.push(name);
    const own = this.declared.get(name.key);
    const found = own ?? this.context.config?.symbols.get(name.key);
    const isPlain = reference.path.length === 1 && reference.indices.length === 0;
    const predefined = PREDEFINED_CONSTANTS.get(name.key);
    if (found?.kind === 'constant' && isPlain) {
      if (!('value' in found)) return found.constant;
      if (!this.values.has(found))
        this.findings.report('bad-declaration', name, t('The value of {0} depends on itself.', name.text));
      return this.values.get(found);
    }
    if (!found && predefined !== undefined) return { value: predefined, kind: 'integer' };
    if (found?.kind === 'opaque' || (!found && this.context.lenient)) return undefined;
    if (found || !isPlain)
      this.findings.report('bad-declaration', reference, t('Only numbers and constants can be used in a declaration.'));
    else
      this.findings.reportUnknown(
        'undeclared',
        name,
        t('{0} is not declared.', name.text),
        nearestSpelling(name.text, this.constantNames()),
      );
    return undefined;
  }

  private constantNames(): string[] {
    const own = [...this.declared.values()].flatMap((declaration) =>
      declaration.kind === 'constant' ? [declaration.name.text] : [],
    );
    const shared = [...(this.context.config?.symbols.values() ?? [])].flatMap((symbol) =>
      symbol.kind === 'constant' ? [symbol.name] : [],
    );
    return [...own, ...shared];
  }
}
