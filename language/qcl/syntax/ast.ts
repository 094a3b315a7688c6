import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Span } from '../../text/span';
import type { NumberKind, ValueType } from '../values';
import type { Token } from './tokens';

/** Operators in their one canonical spelling: `==` is `EQ`, `!` is `NOT`, and unary minus is `NEG`. */
export type UnaryOperator = 'NEG' | 'PLUS' | 'NOT' | 'NOTB';
export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | 'EQ' | 'NEQ' | 'LT' | 'LE' | 'GT' | 'GE' | 'AND' | 'OR' | 'ANDB' | 'ORB' | 'XORB';

export interface Literal extends Span {
  readonly kind: 'literal';
  /** A decimal integer too large for 32 bits keeps its value here, so that range checks see what was written. */
  readonly value: number;
  readonly numberKind: NumberKind;
}

/** `speed`, `Axis:posit`, `Unit.length[2, 3]`: names joined by `:` or `.`, then any indices. */
export interface Reference extends Span {
  readonly kind: 'reference';
  readonly path: readonly Token[];
  readonly indices: readonly Expression[];
  /** More follows the indices, as in `points[2].x`: only a structure could be meant. */
  readonly continues?: boolean;
}

export interface Unary extends Span {
  readonly kind: 'unary';
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface Binary extends Span {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;

  readonly left: Expression;
  readonly right: Expression;
}

export interface Group extends Span {
  readonly kind: 'group';
  readonly inner: Expression;
}

export interface FunctionCall extends Span {
  readonly kind: 'function';
  readonly name: Token;
  readonly args: readonly Expression[];
}

/** Stands where an expression did not parse, or for a quoted argument of a library call. Its value is unknown. */
export interface Opaque extends Span {
  readonly kind: 'opaque';
}

export type Expression = Literal | Reference | Unary | Binary | Group | FunctionCall | Opaque;

export interface Assignment extends Span {
  readonly kind: 'assign';
  readonly target: Reference;
  readonly value: Expression;
}

/** `START Axis` or `Axis.START`. Also `SUSPEND`, `RESUME` and `RESTART`, whose target only name resolution can tell. */
export interface CommandStatement extends Span {
  readonly kind: 'command';
  readonly command: Token;
  /** Absent for a bare `SUSPEND`. */
  readonly target?: Token;
}

export interface LibraryCall extends Span {
  readonly kind: 'library';
  readonly name: Token;
  readonly args: readonly Expression[];
}

export interface ForStatement extends Span {
  readonly kind: 'for';
  /** Absent if the line did not parse. */
  readonly header?: {
    readonly first: Assignment;
    readonly condition: Expression;
    /** The increment, or the same written out as `i = i + 1`. */
    readonly step: Expression | Assignment;
  };
}

/** One line of code. `SETOUT x` and `RESOUT x` are assignments of 1 and 0, whose literal has the keyword's span. */
export type Statement =
  | Assignment
  | CommandStatement
  | LibraryCall
  | ForStatement
  | (Span & { readonly kind: 'if' | 'elseif' | 'while' | 'wait' | 'switch'; readonly value: Expression })
  | (Span & { readonly kind: 'case'; readonly values: readonly Expression[] })
  | (Span & { readonly kind: 'label' | 'jump' | 'call'; readonly name: Token })
  | (Span & { readonly kind: 'sub'; readonly name?: Token })
  | (Span & { readonly kind: BareKind })
  /** A line that did not parse, or one in a syntax that we do not know. It may do anything. */
  | (Span & { readonly kind: 'unknown' });

export type BareKind =
  | 'else'
  | 'endif'
  | 'endwhile'
  | 'next'
  | 'default'
  | 'endswitch'
  | 'endsub'
  | 'break'
  | 'return'
  | 'nop'
  | 'begin'
  | 'end';

/** A construct of several lines. The numbers are indices into the unit's `statements`. */
export interface Block {
  readonly kind: 'if' | 'while' | 'for' | 'switch' | 'sub';
  readonly open: number;
  /** Its ELSEIF and ELSE, or CASE and DEFAULT lines. */
  readonly branches: readonly number[];
  /** The closing line; if that is missing, the first statement after the block, which may be past the last. */
  readonly close: number;
  readonly closed: boolean;
}

export type VariableSection = 'SYSTEM' | 'GLOBAL' | 'ARRSYS' | 'ARRGBL' | 'INPUT' | 'OUTPUT' | 'DATAGROUP';
export type SectionKind = VariableSection | 'CONST' | 'TIMER' | 'BUS' | 'INTDEVICE' | 'UNSUPPORTED';

/** `2.INP01`. */
export interface Address {
  readonly slot: number;
  /** In upper case: `INP`, `OUT`, `CNT`, `AN` or another. */
  readonly kind: string;
  readonly number: number;
}

/** A field of a declaration. With neither `address` nor `value` and not `unused`, it is a name: a constant, perhaps. */
export interface FieldSyntax extends Token {
  readonly address?: Address;
  readonly value?: number;
  /** `X` or `X.X`. */
  readonly unused: boolean;
}

interface NamedDeclaration extends Span {
  readonly name: Token;
  /** The text of the line's comment, and of comment lines that continue it, without the `;`. */
  readonly comment?: string;
}

export interface ConstantDeclaration extends NamedDeclaration {
  readonly kind: 'constant';
  readonly value: Expression;
}

export type Sharing = 'IN' | 'OUT' | 'INOUT';

export interface VariableDeclaration extends NamedDeclaration {
  readonly kind: 'variable';
  readonly section: VariableSection;
  readonly type: ValueType;

  /** None for a scalar; an array's count; a data group's number of recipes, then of steps. */
  readonly sizes: readonly Expression[];
  readonly sharing?: Sharing;
  readonly address?: FieldSyntax;
}

export interface TimerDeclaration extends NamedDeclaration {
  readonly kind: 'timer';
  readonly sharing?: Sharing;
}

export interface DeviceDeclaration extends NamedDeclaration {
  readonly kind: 'device';
  readonly type: Token;
  readonly fields: readonly FieldSyntax[];
}

export interface DataGroupDeclaration extends NamedDeclaration {
  readonly kind: 'datagroup';
  /** Shared with the `sizes` of its variables. */
  readonly sizes: readonly Expression[];
}

/** A name from a line that did not parse or that we do not support. Any use of it is accepted. */
export interface OpaqueDeclaration extends NamedDeclaration {
  readonly kind: 'opaque';
  /** It comes from a construct that we do not support, so lines that use it may be in a syntax that we do not know. */
  readonly unsupported?: boolean;
  /** A type that is not one of QCL's letters: a mistake, unless it names a structure. */
  readonly type?: Token;
}

export interface SlotDeclaration extends Span {
  readonly kind: 'slot';
  readonly slot: number;
  /** Absent for an empty slot. */
  readonly card?: Token;
}

export type Declaration =
  | ConstantDeclaration
  | VariableDeclaration
  | TimerDeclaration
  | DeviceDeclaration
  | DataGroupDeclaration
  | OpaqueDeclaration
  | SlotDeclaration;

export interface Section {
  readonly kind: SectionKind;
  readonly keyword: Token;
  /** The line of its last entry, or of the keyword if it has none. */
  readonly lastLine: number;
  readonly declarations: readonly Declaration[];
}

/** A parsed `.CNF` or `.MOD`. Tokens are not kept: `lexLine` gives those of any line again. */
export interface UnitSyntax {
  readonly file: string;
  readonly role: 'config' | 'task';
  readonly lines: readonly string[];
  readonly sections: readonly Section[];
  /** In source order, whatever their nesting. */
  readonly statements: readonly Statement[];
  /** In the order of their opening lines. */
  readonly blocks: readonly Block[];
  readonly diagnostics: readonly Diagnostic[];
}
