// A debugger can act in the middle of a tick, and a test only between two. This moves inputs to where a test can give them.
import { STRIDE } from '../../../history/history';
import type { Machine } from '../../../machine/machine';
import { interventionFrom } from '../console/statements';
import type { GivenIntervention } from '../simulation';
import type { Work } from '../slicer';

export interface Timed {
  /** The last tick before it. */
  readonly time: number;
  readonly statement: string;
}

/** `machine` must be new. It is left where the inputs, at their new times, lead to by the end of tick `end`. */
export function* retimed(machine: Machine, given: readonly GivenIntervention[], end: number): Work<Timed[]> {
  const timed: Timed[] = [];
  for (let next = 0; next < given.length;) {
    const { time, intoTick } = given[next];
    const together = [given[next++]];
    while (intoTick > 0 && given.at(next)?.time === time && given[next].intoTick > 0) together.push(given[next++]);
    let early = 0;
    if (intoTick > 0) {
      yield* runTo(machine, time - 1);
      early = yield* bestSplit(machine, together);
    }
    yield* play(machine, together, early);
    together.forEach(({ statement }, index) => timed.push({ time: index < early ? time - 1 : time, statement }));
  }
  yield* runTo(machine, end);
  return timed;
}

/**
 * How many of one tick's inputs to give before it, the rest coming after it. That depends on whether the program had
 * read them yet, so each choice is tried, and the one that ends nearest to the real tick wins.
 */
function* bestSplit(machine: Machine, inputs: readonly GivenIntervention[]): Work<number> {
  const { time } = inputs[0];
  const { moment } = machine;
  const start = machine.snapshot();
  for (const input of inputs) {
    machine.run(time, moment + input.intoTick);
    give(machine, input);
  }
  machine.run(time);
  const real = machine.snapshot().cells;
  let [best, least] = [0, Infinity];
  for (let early = 0; early <= inputs.length && least > 0; early++) {
    machine.restore(start);
    yield* play(machine, inputs, early);
    const differences = machine.snapshot().cells.filter((cell, index) => !Object.is(cell, real[index])).length;
    if (differences < least) [best, least] = [early, differences];
    yield;
  }
  machine.restore(start);
  return best;
}

function* play(machine: Machine, inputs: readonly GivenIntervention[], early: number): Work<void> {
  for (const input of inputs.slice(0, early)) give(machine, input);
  yield* runTo(machine, inputs[0].time);
  for (const input of inputs.slice(early)) give(machine, input);
}

/** A test is over at a fault, so nothing is given after one. */
function give(machine: Machine, { statement }: GivenIntervention): void {
  if (!machine.fault) interventionFrom(machine, statement)?.apply();
}

function* runTo(machine: Machine, time: number): Work<void> {
  while (machine.run(time, machine.moment + STRIDE) === 'moment') yield;
}
