// What one task knows of one device. A command may stay pending across a WAIT, so that is a short list of variants.
import { replaced, updated } from './arrays';
import { joinFacts, type Fact, type Facts } from './fact';
import type { DeviceTable } from './device-table';
import type { Sent } from './sample';

export interface Variant {
  /** The task's own commands that the device has not taken yet. */
  readonly pending: readonly Sent[];
  readonly facts: Facts;
  readonly settled: Settled;
}

/** How far the state already allows for time passing. Most lines leave most devices alone, and then cost nothing. */
export const SETTLED = { not: 0, forTicks: 1, forYields: 2 } as const;
type Settled = number;

export function variantOf(pending: readonly Sent[], facts: Facts, settled: Settled = SETTLED.not): Variant {
  return { pending, facts, settled };
}

/** One of these is true. Never empty. */
export type DeviceState = readonly Variant[];

const MOST_VARIANTS = 4;

export function factIn(state: DeviceState, slot: number): Fact {
  let fact = state[0].facts[slot];
  for (let place = 1; place < state.length; place++) fact = joinFacts(fact, state[place].facts[slot]);
  return fact;
}

export function withFacts(state: DeviceState, update: (facts: Facts) => Facts): DeviceState {
  return updated(state, (variant) => {
    const facts = update(variant.facts);
    return facts === variant.facts ? variant : variantOf(variant.pending, facts);
  });
}

/** Gives `a` itself if that covers `b`. */
export function joinDevices(table: DeviceTable, a: DeviceState, b: DeviceState, widen = false): DeviceState {
  if (a === b) return a;
  let joined = a;
  for (const variant of b) {
    const host = joined.findIndex(({ pending }) => allows(pending, variant.pending));
    if (host < 0) {
      joined = joined.concat(variant);
      continue;
    }
    const { pending, facts: before, settled } = joined[host];
    const facts = joinMembers(table, before, variant.facts, widen);
    if (facts !== before || variant.settled < settled)
      joined = replaced(joined, host, variantOf(pending, facts, Math.min(settled, variant.settled)));
  }
  if (joined.length <= MOST_VARIANTS) return joined;
  const merged = joined
    .filter(({ pending }) => pending.length > 0)
    .reduce((x, y) =>
      variantOf(
        joinPending(x.pending, y.pending),
        joinMembers(table, x.facts, y.facts, widen),
        Math.min(x.settled, y.settled),
      ),
    );
  return [...joined.filter(({ pending }) => pending.length === 0), merged];
}

function joinMembers(table: DeviceTable, a: Facts, b: Facts, widen: boolean): Facts {
  if (a === b) return a;
  return updated(a, (fact, slot) =>
    fact === b[slot] ? fact : joinFacts(fact, b[slot], widen ? table.members[slot].type : undefined),
  );
}

function among(pending: readonly Sent[], { row }: Sent): Sent | undefined {
  for (const sent of pending) if (sent.row === row) return sent;
  return undefined;
}

/** Whether whatever `inner` may stand for, `outer` may too. */
function allows(outer: readonly Sent[], inner: readonly Sent[]): boolean {
  if (outer === inner || outer.length < inner.length) return outer === inner;
  for (const sent of inner) if (!among(outer, sent)) return false;
  for (const sent of outer) if (sent.certain && !among(inner, sent)?.certain) return false;
  return true;
}

function joinPending(a: readonly Sent[], b: readonly Sent[]): Sent[] {
  return [
    ...a.map((sent) => (among(b, sent)?.certain ? sent : { ...sent, certain: false })),
    ...b.filter((sent) => !among(a, sent)).map((sent) => ({ ...sent, certain: false })),
  ];
}
