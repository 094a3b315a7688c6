import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { carryOut } from '../../../../simulator/debug/runtime/console/statements';
import { Program } from '../../../../simulator/debug/runtime/program';
import { Runtime } from '../../../../simulator/debug/runtime/runtime';
import { startScope } from '../../../../simulator/debug/runtime/scope/control';
import { targetOf } from '../../../support/project';
import { seeded } from '../../../support/random';
import { LINE, PRESS } from '../programs';

const MACHINES = [
  {
    target: targetOf(LINE),
    watched: ['total', 'Axis:st_still', 'Axis:posit'],
    statements: [
      ...['ifStart = 1', 'ifStart = 0', 'mode = 1', 'mode = 2', 'mode = 3', 'mode = 4', 'POWERCYCLE', 'EMRG Axis'],
      ...['Axis:plant.jammed = 1', 'FORCE turns = 3', 'RELEASE turns', 'SUSPEND COUNT', 'delay = 50'],
    ],
  },
  {
    target: targetOf(PRESS, 'press.blk'),
    watched: ['V101', 'A1', 'IO18'],
    statements: ['IO50 = 1', 'V103 = 2', 'FORCE V100 = 3', 'RELEASE V100', 'A1:plant.lag = 30', 'POWERCYCLE'],
  },
];

/** A step over a WAIT may never end, and is then paused. */
const PATIENCE_MS = 3000;

function debugged(target: (typeof MACHINES)[number]['target']) {
  const ignore = () => undefined;
  const listener = { stopped: ignore, output: ignore, testEnded: ignore, ended: ignore };
  const runtime = new Runtime(new Program(target), 'unlimited', listener);
  const { machine, simulation } = runtime;
  startScope(runtime);
  return {
    runtime,
    async until(act: () => unknown) {
      const limit = machine.time + PATIENCE_MS;
      act();
      while (!runtime.stop) {
        await new Promise(setImmediate);
        if (!runtime.travelling && machine.time > limit) runtime.pause();
      }
    },
    state: () => ({
      cells: createHash('sha1').update(machine.snapshot().cells).digest('hex'),
      forces: machine.forces.held.map(({ variable, value }) => [variable.name, value]),
      tasks: machine.tasks(),
      events: simulation.journal.entries(),
      scope: simulation.scope.window(machine.time - 20, machine.time, 100),
    }),
  };
}

describe.each(MACHINES)('on a $target.kind machine', ({ target, statements, watched }) => {
  const prelude = fc.array(fc.tuple(fc.integer({ min: 2, max: 400 }), fc.constantFrom(...statements)), {
    maxLength: 4,
  });
  const step = fc.tuple(fc.constantFrom('over', 'in', 'out', 'tick'), fc.nat(2));

  it('n steps forward and n back restore the state exactly', async () => {
    await fc.assert(
      fc.asyncProperty(prelude, fc.array(step, { minLength: 1, maxLength: 20, size: 'max' }), async (inputs, steps) => {
        const { runtime, until, state } = debugged(target);
        for (const [ms, statement] of inputs) {
          await until(() => runtime.runFor(ms));
          carryOut(runtime, statement, undefined);
        }
        const passed = [];
        for (const [kind, task] of steps) {
          // Nothing moves after a CPU error, so a step tried there does not count.
          if (!runtime.machine.fault) passed.push(state());
          await until(() =>
            kind === 'tick' ? runtime.runFor(1) : runtime.step(task % runtime.program.threadNames.length, kind),
          );
        }
        for (const before of passed.reverse()) {
          await until(() => runtime.stepBack(runtime.stop!.task));
          expect(state()).toEqual(before);
        }
      }),
      seeded(40),
    );
  });

  it('reverse continue finds, in the same states, every stop that a run passed', async () => {
    const lines = fc.array(fc.tuple(fc.nat(), fc.constantFrom('% 97', '2', '% 250')), { maxLength: 3 });
    // One kind at a time: a change that coincides with another stop is found one step earlier, before its write.
    const none = fc.constant([]);
    const kinds = fc.oneof(fc.tuple(lines, none), fc.tuple(none, fc.subarray(watched)));
    let found = 0;
    await fc.assert(
      fc.asyncProperty(prelude, kinds, async (inputs, [breakpoints, places]) => {
        const { runtime, until, state } = debugged(target);
        const { machine } = runtime;
        runtime.changeWatchers((watchers) => {
          for (const [id, [statement, hitCondition]] of breakpoints.entries()) {
            const { file, line } = machine.statements[statement % machine.statements.length];
            watchers.lines.set(file, [{ id, line, hitCondition }]);
          }
          watchers.data.set(places.map((place, id) => ({ id, place, hitCondition: '<= 3' })));
        });
        const passed = [];
        for (const [ms, statement] of [...inputs, [50, ''] as const]) {
          for (const end = machine.time + ms; machine.time < end && !machine.fault && passed.length < 30;) {
            await until(() => runtime.runFor(end - machine.time));
            if (runtime.stop?.breakpoints) passed.push({ moment: machine.moment, state: state() });
          }
          if (runtime.stop?.breakpoints || machine.fault || statement === 'POWERCYCLE') break;
          carryOut(runtime, statement, undefined);
        }
        fc.pre(!machine.fault);
        for (const before of passed.filter(({ moment }) => moment < machine.moment).reverse()) {
          await until(() => runtime.reverse(0));
          expect({ moment: machine.moment, state: state() }).toEqual(before);
          found++;
        }
      }),
      seeded(40),
    );
    expect(found).toBeGreaterThan(0);
  });
});
