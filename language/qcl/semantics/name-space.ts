// What a name means, seen from one unit or from outside the program.
import { t } from '../../i18n';
import { nearestSpelling } from '../../text/spelling';
import { PREDEFINED_CONSTANTS, TASK_COMMANDS } from '../syntax/keywords';
import { deviceCommand, deviceMember } from './device-names';
import { failure, UNKNOWN, type Lookup } from './lookup';
import type { CommandResolution, DataSymbol, Project, Referent, Resolution, Scope } from './model';

export interface Viewpoint {
  readonly config?: Scope;
  /** The unit whose own names come first. */
  readonly own?: Scope;
  /** By name in upper case. */
  readonly tasks: Pick<ReadonlyMap<string, Scope>, 'get' | 'values'>;
  /** Tests and watches see every unit's variables, the plant and TIME. */
  readonly outside: boolean;
}

const unitReferent = (scope: Scope): Referent => ({ kind: 'unit', name: scope.name, file: scope.syntax.file });

export function scopesByName(scopes: readonly Scope[]): Map<string, Scope> {
  return new Map(scopes.map((scope) => [scope.name.toUpperCase(), scope]));
}

/** The names of a project as a test or a watch sees them, or with `outside` false as the unit `own` does. */
export function nameSpaceOf(project: Project, own?: Scope, outside = true): NameSpace {
  return new NameSpace({
    config: project.config?.scope,
    own,
    tasks: scopesByName(project.tasks.map((unit) => unit.scope)),
    outside,
  });
}

export class NameSpace {
  /** A misspelt name tends to be misspelt everywhere, and the search for the right one is slow. */
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(private readonly view: Viewpoint) {}

  symbol(name: string): DataSymbol | undefined {
    const key = name.toUpperCase();
    return this.view.own?.symbols.get(key) ?? this.view.config?.symbols.get(key);
  }

  /** Whether the name comes from a construct that we do not support, in whichever file. */
  isUnsupported(name: string): boolean {
    const key = name.toUpperCase();
    const near = this.symbol(name);
    const candidates = near ? [near] : [...this.view.tasks.values()].map((scope) => scope.symbols.get(key));
    return candidates.some((symbol) => symbol?.kind === 'opaque' && symbol.unsupported);
  }

  /** `path` is the words of a reference, as written. */
  reference(path: readonly string[]): Lookup<Resolution> {
    const symbol = this.symbol(path[0]);
    const own = symbol && this.within(symbol, path, []);
    if (own && !own.problem) return own;
    // A unit may have the name of a device or a variable, as AXIS.MOD beside the device Axis.
    const unit = path.length > 1 ? this.view.tasks.get(path[0].toUpperCase()) : undefined;
    const shared = unit?.symbols.get(path[1].toUpperCase());
    if (unit && shared) return this.within(shared, path, [unitReferent(unit)]);
    if (own) return own;
    if (!unit) return this.undeclared(path);
    const suggestion = nearestSpelling(
      path[1],
      [...unit.symbols.values()].map((entry) => entry.name),
    );
    return failure([unitReferent(unit)], {
      code: 'undeclared',
      word: 1,
      message: t('The unit {0} declares no {1}.', unit.name, path[1]),
      suggestion,
    });
  }

  /** The words are the command and then its target. */
  command(command: string, target: string | undefined): Lookup<CommandResolution> {
    const action = TASK_COMMANDS.find((name) => name === command.toUpperCase());
    if (target === undefined) {
      const { own } = this.view;
      if (own && action) return { resolution: { kind: 'task', action, unit: own.name }, referents: [] };
      return failure([], { code: 'syntax', word: 0, message: t('{0} needs the name of a unit here.', command) });
    }
    const symbol = this.symbol(target);
    const unit = action && this.view.tasks.get(target.toUpperCase());
    const deviceHasIt =
      symbol?.kind === 'device' && (symbol.type?.described ? symbol.type.commands.get(command) : action === 'RESUME');
    if (action && unit && !deviceHasIt)
      return { resolution: { kind: 'task', action, unit: unit.name }, referents: [undefined, unitReferent(unit)] };
    if (symbol?.kind === 'device') return deviceCommand(symbol, command);
    if (symbol?.kind === 'opaque' || (!symbol && this.isUnseen(target)))
      return { resolution: UNKNOWN, referents: [undefined, symbol] };
    if (symbol)
      return failure([undefined, symbol], {
        code: 'unknown-command',
        word: 0,
        message: t('{0} is not a device, so it takes no command.', symbol.name),
      });
    const first = this.symbol(command);
    const meant = first?.kind === 'device' ? first.type?.commands.get(target) : undefined;
    if (first && meant)
      return failure([first], {
        code: 'syntax',
        word: 1,
        message: t('The command comes before its device: write {0} {1}.', meant.name, first.name),
      });
    const devices = this.visibleSymbols().filter((entry) => entry.kind === 'device');
    const suggestion = nearestSpelling(
      target,
      [...devices, ...(action ? this.view.tasks.values() : [])].map((entry) => entry.name),
    );
    return failure([], { code: 'undeclared', word: 1, message: t('{0} is not declared.', target), suggestion });
  }

  visibleSymbols(): DataSymbol[] {
    const { own, config } = this.view;
    return [...new Map([...(config?.symbols ?? []), ...(own?.symbols ?? [])]).values()];
  }

  private isUnseen(name: string): boolean {
    return !this.view.outside && (!this.view.config || this.isUnsupported(name));
  }

  /** `symbol` is what the word after `prefix` names. */
  private within(symbol: DataSymbol, path: readonly string[], prefix: readonly Referent[]): Lookup<Resolution> {
    const referents = [...prefix, symbol];
    const word = referents.length;
    const member = path.at(word);
    if (symbol.kind === 'opaque') return { resolution: UNKNOWN, referents };
    if (symbol.kind === 'device' && member !== undefined)
      return deviceMember(symbol, path, referents, this.view.outside);
    if (symbol.kind === 'timer' && member?.toUpperCase() === 'REMAIN' && path.length === word + 1) {
      return { resolution: { kind: 'timer', symbol, remain: true }, referents };
    }
    if (member !== undefined) {
      const suggestion = symbol.kind === 'timer' ? nearestSpelling(member, ['remain']) : undefined;
      return failure(referents, {
        code: 'unknown-member',
        word,
        message: t('{0} has no member {1}.', symbol.name, member),
        suggestion,
      });
    }
    if (symbol.kind === 'variable') return { resolution: { kind: 'variable', symbol }, referents };
    if (symbol.kind === 'timer') return { resolution: { kind: 'timer', symbol, remain: false }, referents };
    if (symbol.kind === 'constant')
      return {
        resolution: symbol.constant ? { kind: 'constant', constant: symbol.constant, symbol } : UNKNOWN,
        referents,
      };
    const message =
      symbol.kind === 'device'
        ? t('{0} is a device, which has no value. Name one of its members after a colon.', symbol.name)
        : t('{0} is a data group, which has no value. Name one of its variables.', symbol.name);
    return failure(referents, { code: 'syntax', word: word - 1, message });
  }

  private undeclared(path: readonly string[]): Lookup<Resolution> {
    const [name] = path;
    const key = name.toUpperCase();
    const predefined = path.length === 1 ? PREDEFINED_CONSTANTS.get(key) : undefined;
    if (predefined !== undefined)
      return { resolution: { kind: 'constant', constant: { value: predefined, kind: 'integer' } }, referents: [] };
    if (key === 'QMOVE' && path.length > 1)
      return { resolution: { kind: 'memory', name: `QMOVE:${path.slice(1).join('.')}` }, referents: [] };
    if (key === 'TIME' && path.length === 1 && this.view.outside)
      return { resolution: { kind: 'time' }, referents: [] };
    if (this.isUnseen(name)) return { resolution: UNKNOWN, referents: [] };
    const owners = [...this.view.tasks.values()].filter((scope) => scope.symbols.has(key));
    const only = this.view.outside && owners.length === 1 ? owners[0].symbols.get(key) : undefined;
    if (only) return this.within(only, path, []);
    // A program cannot reach another unit's private variable, so that would be no fix.
    const owner = owners.find(({ symbols }) => {
      const symbol = symbols.get(key);
      return (
        this.view.outside || (symbol?.kind !== 'variable' && symbol?.kind !== 'timer') || symbol.declaration.sharing
      );
    });
    const suggestion = owner ? `${owner.name}.${name}` : this.nearestName(name);
    return failure([], { code: 'undeclared', word: 0, message: t('{0} is not declared.', name), suggestion });
  }

  private nearestName(name: string): string | undefined {
    // A file with more wrong names than this has lost its declarations, and no suggestion would help.
    if (!this.suggestions.has(name) && this.suggestions.size < 100) {
      const symbols = this.visibleSymbols();
      const names = [...symbols, ...this.view.tasks.values()].map((entry) => entry.name);
      // A member whose device was left out, where only one device can be meant.
      const members = symbols.flatMap((symbol) => {
        const member = symbol.kind === 'device' ? symbol.type?.members.get(name) : undefined;
        return member ? [`${symbol.name}:${member.name}`] : [];
      });
      this.suggestions.set(name, nearestSpelling(name, names) ?? (members.length === 1 ? members[0] : undefined));
    }
    return this.suggestions.get(name);
  }
}
