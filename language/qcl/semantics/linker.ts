import type { Catalogue } from '../../catalogue/catalogue';
import type { UnitSyntax } from '../syntax/ast';
import { bindUnit } from './bind';
import { declareScope } from './declare';
import type { DeclarationContext, Project, Scope, Unit } from './model';
import { NameSpace, scopesByName } from './name-space';

interface Bound {
  readonly unit: Unit;
  /** The other units that were asked for by name, with the answers. */
  readonly asked: ReadonlyMap<string, Scope | undefined>;
  /** Set if all of them were searched. */
  readonly searched?: readonly Scope[];
}

const declared = new WeakMap<UnitSyntax, { context: DeclarationContext; scope: Scope }>();
const bound = new WeakMap<Scope, Bound>();

/** Resolves the names of a project's files. A file whose text and surroundings are unchanged keeps its `Unit`. */
export function link(
  config: UnitSyntax | undefined,
  tasks: readonly UnitSyntax[],
  catalogue: Catalogue,
): Pick<Project, 'config' | 'tasks'> {
  const configScope = config && scopeOf(config, { catalogue, lenient: false });
  const scopes = tasks.map((syntax) => scopeOf(syntax, { catalogue, config: configScope, lenient: !config }));
  const byName = scopesByName(scopes);
  return {
    config: configScope && unitOf(configScope, configScope, new Map()),
    tasks: scopes.map((scope) => unitOf(scope, configScope, byName)),
  };
}

function scopeOf(syntax: UnitSyntax, context: DeclarationContext): Scope {
  const known = declared.get(syntax);
  if (known?.context.catalogue === context.catalogue && known.context.config === context.config) return known.scope;
  const scope = declareScope(syntax, context);
  declared.set(syntax, { context, scope });
  return scope;
}

function unitOf(own: Scope, config: Scope | undefined, byName: ReadonlyMap<string, Scope>): Unit {
  const known = bound.get(own);
  if (known && isCurrent(known, byName)) return known.unit;
  const asked = new Map<string, Scope | undefined>();
  let searched: Scope[] | undefined;
  const tasks = {
    get(key: string): Scope | undefined {
      asked.set(key, byName.get(key));
      return byName.get(key);
    },
    values(): MapIterator<Scope> {
      searched ??= [...byName.values()];
      return byName.values();
    },
  };
  const unit = bindUnit(own, new NameSpace({ config, own, tasks, outside: false }));
  bound.set(own, { unit, asked, searched });
  return unit;
}

function isCurrent({ asked, searched }: Bound, byName: ReadonlyMap<string, Scope>): boolean {
  for (const [key, scope] of asked) if (byName.get(key) !== scope) return false;
  return (
    !searched ||
    (searched.length === byName.size && searched.every((scope) => byName.get(scope.name.toUpperCase()) === scope))
  );
}
