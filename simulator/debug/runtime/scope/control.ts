import { ignoring } from '../../../../language/catching';
import { t } from '../../../../language/i18n';
import { parseExpressionText } from '../../../../language/qcl/syntax/fragments';
import { compileExpression } from '../../../expressions';
import { UserError } from '../../../machine/user-error';
import { type Probe, SCOPE_LIMITS } from '../../../scope/scope';
import type { Machine } from '../../../machine/machine';
import { Watch } from '../../../trace/watch';
import type { ScopeChannel, ScopeSetup, ScopeTrigger, ScopeWindow } from '../../protocol';
import { cellIfAny } from '../values/cell';
import type { Runtime } from '../runtime';

const TRUTH_OPERATORS = new Set(['EQ', 'NEQ', 'LT', 'LE', 'GT', 'GE', 'AND', 'OR', 'NOT']);

/** Each trigger as the client gave it. */
const triggers = new WeakMap<Runtime, ScopeTrigger | undefined>();

/** With each axis's position, speed and following error. */
export function startScope(runtime: Runtime): void {
  const expressions = runtime.machine.devices
    .flatMap(({ axis }) => [axis?.position, axis?.speed, axis?.followingError])
    .filter((expression) => expression !== undefined);
  changeScope(runtime, expressions.slice(0, SCOPE_LIMITS.channels));
  runtime.simulation.scope.record(0);
}

/** After a restart the scope keeps what still makes sense in the edited program. */
export function carryScopeOver(old: Runtime, runtime: Runtime): void {
  const compiles = (expression: string): boolean =>
    ignoring(UserError, () => probeOf(runtime.machine, expression)) !== undefined;
  const kept = old.simulation.scope.channels.map(({ probe }) => probe.expression).filter(compiles);
  if (kept.length === 0) return startScope(runtime);
  const trigger = triggers.get(old);
  changeScope(runtime, kept, trigger && compiles(trigger.expression) ? trigger : null);
  runtime.simulation.scope.record(0);
}

/** If any part is faulty, nothing changes. */
export function changeScope(
  runtime: Runtime,
  expressions?: readonly string[],
  trigger?: ScopeTrigger | null,
): ScopeSetup {
  const { machine } = runtime;
  const { scope } = runtime.simulation;
  const probes = expressions && [...new Set(expressions)].map((expression) => probeOf(machine, expression));
  if (probes && probes.length > SCOPE_LIMITS.channels) {
    throw new UserError(t('The scope has room for {0} channels.', SCOPE_LIMITS.channels));
  }
  if (trigger !== undefined) {
    const holdOff = trigger?.mode === 'single' ? Infinity : (trigger?.holdOff ?? 0);
    scope.arm(trigger ? { ...trigger, holdOff, probe: probeOf(machine, trigger.expression) } : undefined);
    triggers.set(runtime, trigger ?? undefined);
  }
  if (probes) scope.setProbes(probes);
  return {
    channels: scope.channels.map(({ probe }) => describeChannel(machine, probe.expression)),
    trigger: triggers.get(runtime),
  };
}

export function scopeWindow(
  runtime: Runtime,
  to: number | undefined,
  span: number | undefined,
  buckets: number,
): ScopeWindow {
  const { scope } = runtime.simulation;
  const { start, end, triggeredAt } = scope;
  return { start, end, triggeredAt, ...scope.window(...bounds(runtime, to, span), Math.max(1, buckets)) };
}

/** The first and the last tick of a window. */
export function bounds(
  { simulation: { scope } }: Runtime,
  to: number | undefined,
  span: number | undefined,
): [number, number] {
  const last = Math.ceil(to ?? scope.end);
  return [typeof span === 'number' ? Math.floor(last - span) : scope.start, last];
}

function probeOf(machine: Machine, expression: string): Probe {
  return { expression, read: compileExpression(machine.names, expression).read };
}

function describeChannel(machine: Machine, expression: string): ScopeChannel {
  const variable = cellIfAny(machine.names, expression)?.variable;
  if (variable) return { expression, digital: variable.type === 'F', unit: new Watch(machine.names, expression).unit };
  let node = parseExpressionText(expression);
  while ('inner' in node) node = node.inner;
  return { expression, digital: 'operator' in node && TRUTH_OPERATORS.has(node.operator) };
}
