// What name resolution produces. Names are resolved once, and every rule and editor feature reads this.
import type { Catalogue, DeviceType } from '../../catalogue/catalogue';
import type { Command, Member, PlantSetting } from '../../catalogue/description';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Settings } from '../../project/settings';
import type { Location, Span } from '../../text/span';
import type * as ast from '../syntax/ast';
import type { NumberKind, ValueType } from '../values';

/** The location is that of the name in its declaration. */
interface SymbolBase extends Location {
  /** As declared. */
  readonly name: string;
  /** The task unit that declares it; absent for the configuration. */
  readonly unit?: string;
  readonly comment?: string;
}

export interface Constant {
  readonly value: number;
  readonly kind: NumberKind;
}

export interface ConstantSymbol extends SymbolBase {
  readonly kind: 'constant';
  readonly declaration: ast.ConstantDeclaration;
  /** Absent if its expression is faulty. */
  readonly constant?: Constant;
}

export interface VariableSymbol extends SymbolBase {
  readonly kind: 'variable';
  readonly declaration: ast.VariableDeclaration;
  readonly section: ast.VariableSection;
  readonly type: ValueType;
  /** None for a scalar. A size that is faulty is 0. */
  readonly dimensions: readonly number[];
  readonly retentive: boolean;
}

export interface TimerSymbol extends SymbolBase {
  readonly kind: 'timer';
  readonly declaration: ast.TimerDeclaration;
}

export interface DeviceSymbol extends SymbolBase {
  readonly kind: 'device';
  readonly declaration: ast.DeviceDeclaration;
  /** Absent if the catalogue does not have the type. */
  readonly type?: DeviceType;
  /** The declaration's fields, with constants given their `value`. */
  readonly fields: readonly ast.FieldSyntax[];
}

export interface PlaceSymbol extends SymbolBase {
  readonly kind: 'label' | 'sub';
  /** Its index in the unit's statements. */
  readonly statement: number;
}

export interface OtherSymbol extends SymbolBase {
  readonly kind: 'datagroup' | 'opaque';
  /** It comes from a construct that we do not support. */
  readonly unsupported?: boolean;
}

export type DataSymbol = ConstantSymbol | VariableSymbol | TimerSymbol | DeviceSymbol | OtherSymbol;
export type QclSymbol = DataSymbol | PlaceSymbol;

/** What a reference denotes. */
export type Resolution =
  | { readonly kind: 'variable'; readonly symbol: VariableSymbol }
  /** `symbol` is absent for TRUE, FALSE and A_LOOP. */
  | { readonly kind: 'constant'; readonly constant: Constant; readonly symbol?: ConstantSymbol }
  | { readonly kind: 'timer'; readonly symbol: TimerSymbol; readonly remain: boolean }
  | { readonly kind: 'member'; readonly device: DeviceSymbol; readonly member: Member }
  /** Plain memory: a member of a device that is not described, or `QMOVE:name`. `name` is the whole path. */
  | { readonly kind: 'memory'; readonly name: string }
  /** These two exist only outside the program: in tests, watches and the console. */
  | { readonly kind: 'plant'; readonly device: DeviceSymbol; readonly setting: PlantSetting }
  | { readonly kind: 'time' }
  /** Reported already, or accepted unseen: nothing is known of it. */
  | { readonly kind: 'unknown' };

/** What a command statement does. */
export type CommandResolution =
  | { readonly kind: 'device'; readonly device: DeviceSymbol; readonly command: Command }
  /** `unit` is the name of the task. */
  | { readonly kind: 'task'; readonly action: 'SUSPEND' | 'RESUME' | 'RESTART'; readonly unit: string }
  /** Reported already, or sent to a device that is not described. */
  | { readonly kind: 'unknown' };

/** What one word names. */
export type Referent =
  | QclSymbol
  | { readonly kind: 'member'; readonly device: DeviceSymbol; readonly member: Member }
  | { readonly kind: 'command'; readonly device: DeviceSymbol; readonly command: Command }
  | { readonly kind: 'plant'; readonly device: DeviceSymbol; readonly setting: PlantSetting }
  | { readonly kind: 'unit'; readonly name: string; readonly file: string };

export interface Occurrence {
  readonly span: Span;
  readonly referent: Referent;
  /** An argument of a library call is a `write`; so is a device that is sent a command or has a member assigned. */
  readonly role: 'declaration' | 'read' | 'write';
}

/** The names that one file declares. The object stays the same while neither the file nor the configuration changes. */
export interface Scope {
  /** The file's name without its extension. */
  readonly name: string;
  readonly syntax: ast.UnitSyntax;
  /** All three are keyed by the name in upper case. */
  readonly symbols: ReadonlyMap<string, DataSymbol>;
  readonly labels: ReadonlyMap<string, PlaceSymbol>;
  readonly subs: ReadonlyMap<string, PlaceSymbol>;
  /** Of the declarations alone. */
  readonly occurrences: readonly Occurrence[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A file with its names resolved. The object stays the same while nothing that it depends on changes: cache by it. */
export interface Unit {
  readonly name: string;
  readonly file: string;
  readonly syntax: ast.UnitSyntax;
  readonly scope: Scope;
  /** Has every reference in the statements. */
  readonly resolutions: ReadonlyMap<ast.Reference, Resolution>;
  readonly commands: ReadonlyMap<ast.CommandStatement, CommandResolution>;
  /** Of declarations and statements. */
  readonly occurrences: readonly Occurrence[];
  /** From parsing and name resolution. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Project {
  readonly kind: 'qcl';
  readonly folder: string;
  readonly settings: Settings;
  readonly catalogue: Catalogue;
  /** Absent for a unit that has no `.CNF`: names that it does not declare are then accepted unseen. */
  readonly config?: Unit;
  /** In the order of their turns. */
  readonly tasks: readonly Unit[];
  /** What is wrong with the project as a whole, such as a fault in qmove.json (`bad-project`), or `no-project`. */
  readonly problems: readonly Diagnostic[];
}

export interface DeclarationContext {
  readonly catalogue: Catalogue;
  /** For a task unit: the configuration's names. */
  readonly config?: Scope;
  /** There is no configuration, so a name that is not found may well exist. */
  readonly lenient: boolean;
}
