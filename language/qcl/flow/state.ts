// What a task knows at one line. States are never changed, and share whatever they have in common.
import type { TimerSymbol, VariableSymbol } from '../semantics/model';
import { replaced, updated } from './arrays';
import type { DeviceModel } from './device-model';
import { type DeviceState, joinDevices } from './device-state';
import { joinFacts, type Fact } from './fact';

export interface Binding {
  readonly symbol: VariableSymbol | TimerSymbol;
  /** For a timer: the time that it was started with in this turn. */
  readonly fact: Fact;
}

export interface State {
  /** Scalars only, oldest first. Of any other, only its type is known. */
  readonly variables: readonly Binding[];
  /** In the order of the unit's device models. */
  readonly devices: readonly DeviceState[];
  /** The task is certainly in its first turn. */
  readonly opening: boolean;
}

/** Keeps the cost of a line constant, however many variables a turn sets. */
const MOST_VARIABLES = 64;

export function variableIn({ variables }: State, symbol: Binding['symbol']): Fact | undefined {
  for (const binding of variables) if (binding.symbol === symbol) return binding.fact;
  return undefined;
}

export function withVariable(state: State, symbol: Binding['symbol'], fact: Fact): State {
  const known = state.variables;
  const place = known.findIndex((binding) => binding.symbol === symbol);
  const binding = { symbol, fact };
  const variables =
    place >= 0
      ? replaced(known, place, binding)
      : (known.length < MOST_VARIABLES ? known : known.slice(1)).concat(binding);
  return { variables, devices: state.devices, opening: state.opening };
}

export function withoutVariables(state: State, dropped: (symbol: Binding['symbol']) => boolean): State {
  if (!state.variables.some(({ symbol }) => dropped(symbol))) return state;
  const variables = state.variables.filter(({ symbol }) => !dropped(symbol));
  return { variables, devices: state.devices, opening: state.opening };
}

export function withDevices(state: State, devices: State['devices']): State {
  return devices === state.devices ? state : { variables: state.variables, devices, opening: state.opening };
}

export function withDevice(state: State, place: number, device: DeviceState): State {
  return withDevices(state, replaced(state.devices, place, device));
}

/** Gives `a` itself if that covers `b`. */
export function joinStates(models: readonly DeviceModel[], a: State, b: State, widen = false): State {
  if (a === b) return a;
  const variables = a.variables === b.variables ? a.variables : joinVariables(a, b, widen);
  const devices =
    a.devices === b.devices
      ? a.devices
      : updated(a.devices, (device, place) => joinDevices(models[place].table, device, b.devices[place], widen));
  const opening = a.opening && b.opening;
  return variables === a.variables && devices === a.devices && opening === a.opening
    ? a
    : { variables, devices, opening };
}

function joinVariables(a: State, b: State, widen: boolean): State['variables'] {
  const joined: Binding[] = [];
  let changed = false;
  a.variables.forEach((binding, place) => {
    const { symbol } = binding;
    const other = b.variables[place] === binding ? binding.fact : variableIn(b, symbol);
    const fact =
      other && joinFacts(binding.fact, other, !widen ? undefined : symbol.kind === 'timer' ? 'L' : symbol.type);
    if (fact) joined.push(fact === binding.fact ? binding : { symbol, fact });
    changed ||= fact !== binding.fact;
  });
  return changed ? joined.slice() : a.variables;
}
