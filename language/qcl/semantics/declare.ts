// From a file's declarations to its symbols.
import { Findings } from '../../diagnostics/diagnostic';
import { t } from '../../i18n';
import { kept } from '../../maps';
import { stemOf } from '../../project/paths';
import { spanOf } from '../../text/span';
import type * as ast from '../syntax/ast';
import type { Token } from '../syntax/tokens';
import { ConstantTable } from './constant-table';
import type { DataSymbol, DeclarationContext, Occurrence, PlaceSymbol, QclSymbol, Scope } from './model';

type Named = Exclude<ast.Declaration, ast.SlotDeclaration>;

const MAX_STEPS = 65534;
const RETENTIVE: readonly ast.VariableSection[] = ['SYSTEM', 'ARRSYS', 'DATAGROUP'];

export function declareScope(syntax: ast.UnitSyntax, context: DeclarationContext): Scope {
  return new Declarer(syntax, context).declare();
}

class Declarer {
  private readonly findings: Findings;
  private readonly symbols = new Map<string, DataSymbol>();
  private readonly occurrences: Occurrence[] = [];
  private readonly constants: ConstantTable;
  /** A data group's counts are shared by its variables, and are to be reported once. */
  private readonly sizes = new Map<ast.Expression, number>();
  private readonly declarations: ast.Declaration[];

  constructor(
    private readonly syntax: ast.UnitSyntax,
    private readonly context: DeclarationContext,
  ) {
    this.findings = new Findings(syntax.file);
    this.declarations = syntax.sections.flatMap((section) => section.declarations);
    this.constants = new ConstantTable(this.declarations, context, this.findings);
  }

  declare(): Scope {
    const named = this.declarations.filter((declaration) => declaration.kind !== 'slot');
    for (const declaration of named)
      if (declaration.kind !== 'opaque') this.add(this.symbols, this.symbolOf(declaration));
    // These may be no declarations at all, so they give way to real ones in silence.
    const opaque = named.filter((declaration) => declaration.kind === 'opaque');
    for (const declaration of opaque) if (!declaration.type) this.addOpaque(declaration);
    for (const declaration of opaque) if (declaration.type) this.addWithUnknownType(declaration, declaration.type);
    for (const word of this.constants.uses) {
      const referent = this.lookUp(word.key);
      if (referent) this.occurrences.push({ span: word, referent, role: 'read' });
    }
    this.checkSlots();
    const { syntax, symbols, occurrences } = this;
    const [labels, subs] = [this.places('label'), this.places('sub')];
    return { name: stemOf(syntax.file), syntax, symbols, labels, subs, occurrences, diagnostics: this.findings.all };
  }

  private lookUp(key: string): DataSymbol | undefined {
    return this.symbols.get(key) ?? this.context.config?.symbols.get(key);
  }

  private baseOf(name: Token, comment?: string): Pick<QclSymbol, 'name' | 'file' | 'span' | 'unit' | 'comment'> {
    const { file, role } = this.syntax;
    return { name: name.text, file, span: spanOf(name), unit: role === 'task' ? stemOf(file) : undefined, comment };
  }

  private symbolOf(declaration: Exclude<Named, ast.OpaqueDeclaration>): DataSymbol {
    const base = this.baseOf(declaration.name, declaration.comment);
    switch (declaration.kind) {
      case 'constant':
        return { kind: 'constant', ...base, declaration, constant: this.constants.valueOf(declaration) };
      case 'timer':
        return { kind: 'timer', ...base, declaration };
      case 'datagroup':
        this.dimensionsOf(declaration.sizes);
        return { kind: 'datagroup', ...base };
      case 'variable': {
        const { section, type, sizes } = declaration;
        return {
          kind: 'variable',
          ...base,
          declaration,
          section,
          type,
          dimensions: this.dimensionsOf(sizes),
          retentive: RETENTIVE.includes(section),
        };
      }
      case 'device': {
        const type = this.context.catalogue.get(declaration.type.text);
        if (!type?.described) this.noteUnknownDevice(declaration.type, type !== undefined);
        return {
          kind: 'device',
          ...base,
          declaration,
          type,
          fields: declaration.fields.map((field) => this.constants.fillIn(field)),
        };
      }
    }
  }

  private noteUnknownDevice(type: Token, isKnownName: boolean): void {
    const message = t(
      'There is no description of {0}: any member and any command is accepted, and the simulator treats it as plain memory.',
      type.text,
    );
    const { catalogue } = this.context;
    // Many real types differ from one another by a character, so only the known misreadings get a suggestion.
    this.findings.reportUnknown(
      'unknown-device',
      type,
      message,
      isKnownName ? undefined : catalogue.misread(type.text)?.name,
    );
  }

  private dimensionsOf(sizes: readonly ast.Expression[]): number[] {
    return sizes.map((size, position) => kept(this.sizes, size, () => this.countOf(size, position === 1)));
  }

  private countOf(size: ast.Expression, isSteps: boolean): number {
    const count = this.constants.evaluate(size)?.value;
    if (count === undefined) return 0;
    if (!Number.isInteger(count) || count < 1)
      this.findings.report(
        'bad-declaration',
        size,
        t('A count must be a whole number from 1, and this is {0}.', count),
      );
    else if (isSteps && count > MAX_STEPS)
      this.findings.report(
        'bad-declaration',
        size,
        t('A data group has {0} steps at most, and this is {1}.', MAX_STEPS, count),
      );
    else return count;
    return 0;
  }

  private add<Entry extends QclSymbol>(table: Map<string, Entry>, symbol: Entry): void {
    const key = symbol.name.toUpperCase();
    const first = table.get(key);
    this.occurrences.push({ span: symbol.span, referent: symbol, role: 'declaration' });
    if (!first) {
      table.set(key, symbol);
      return;
    }
    const related = [{ file: first.file, span: first.span, message: t('First declared here.') }];
    const line = first.span.line + 1;
    if (first.name === symbol.name) {
      this.findings.report('duplicate', symbol.span, t('{0} is declared already, on line {1}.', symbol.name, line), {
        related,
      });
    } else {
      // That names ignore letter case is our assumption, which cannot ground an error.
      const message = t(
        '{0} differs only in letter case from {1} on line {2}. They are taken as one name.',
        symbol.name,
        first.name,
        line,
      );
      this.findings.report('duplicate', symbol.span, message, { related, severity: 'warning' });
    }
  }

  private addOpaque({ name, comment, unsupported }: ast.OpaqueDeclaration): void {
    const taken = unsupported ? this.lookUp(name.key) : this.symbols.get(name.key);
    if (!taken) this.add(this.symbols, { kind: 'opaque', ...this.baseOf(name, comment), unsupported });
    else if (unsupported && taken.kind !== 'opaque')
      this.occurrences.push({ span: name, referent: taken, role: 'write' });
  }

  private addWithUnknownType(declaration: ast.OpaqueDeclaration, type: Token): void {
    const structure = this.lookUp(type.key);
    const unsupported = structure?.kind === 'opaque' && structure.unsupported;
    if (!unsupported && !(this.context.lenient && type.text.length > 1)) {
      this.findings.report(
        'bad-declaration',
        type,
        t('{0} is not a type. The types are F, B, W, L, S and D.', type.text),
      );
    }
    this.addOpaque({ ...declaration, unsupported });
  }

  private checkSlots(): void {
    const lines = new Map<number, number>();
    for (const declaration of this.declarations) {
      if (declaration.kind !== 'slot') continue;
      const first = lines.get(declaration.slot);
      if (first === undefined) lines.set(declaration.slot, declaration.line);
      else
        this.findings.report(
          'duplicate',
          declaration,
          t('Slot {0} is declared already, on line {1}.', declaration.slot, first + 1),
        );
    }
  }

  private places(kind: PlaceSymbol['kind']): Map<string, PlaceSymbol> {
    const table = new Map<string, PlaceSymbol>();
    this.syntax.statements.forEach((statement, index) => {
      if (statement.kind === kind && statement.name)
        this.add(table, { kind, ...this.baseOf(statement.name), statement: index });
    });
    return table;
  }
}
