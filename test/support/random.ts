// What the property tests and the fuzzers share.
import fc from 'fast-check';

/** Seeded, so that a failure comes back. QMOVE_FUZZ_SEED and QMOVE_FUZZ_RUNS explore further. */
export function seeded(runs: number) {
  return { seed: Number(process.env.QMOVE_FUZZ_SEED ?? 1), numRuns: Number(process.env.QMOVE_FUZZ_RUNS ?? runs) };
}

export const one = <Item>(...items: Item[]) => fc.constantFrom(...items);

export const between = (min: number, max: number) => fc.integer({ min, max });

/** A slip's place wraps round at the end of the text. */
export function withSlips(text: string, slips: readonly [place: number, removed: number, added: string][]): string {
  return slips.reduce((before, [place, removed, added]) => {
    const at = place % (before.length + 1);
    return before.slice(0, at) + added + before.slice(at + removed);
  }, text);
}
