// Any values and any commands, in any order, on every built-in device.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_CATALOGUE } from '../../../language/catalogue/catalogue';
import type { Member } from '../../../language/catalogue/description';
import { seeded } from '../../support/random';
import { declarationOf, rigOf, type Rig, SET_UP, type Type, TYPES } from './rig';

type Input = { write: string; value: number } | { send: string } | { run: number } | { cam: number } | 'power cycle';

const values = fc.oneof(
  fc.integer({ min: -1, max: 4 }),
  fc.integer({ min: -300, max: 1500 }),
  fc.constantFrom(0, 32767, -32768, 999999, -999999, 2147483647, -2147483648, 1e-300, 0.5, 1e300, -1e300),
);

function inputsFor(type: Type): fc.Arbitrary<Input[]> {
  const { members, commands, plant } = BUILT_IN_CATALOGUE.get(type)!;
  const writable = members.all.filter(({ access }) => access === 'read-write').map(({ name }) => name);
  const names = [...writable, ...plant.all.map(({ name }) => `plant.${name}`)];
  // Left to chance, the axis would spend most of its time disabled.
  const enabling = commands.all.filter(({ name, motion }) => motion || /INIT|RESUME|REGON|LOOPON|CALOFF/.test(name));
  const input = fc.oneof(
    { weight: 10, arbitrary: fc.record({ write: fc.constantFrom(...names), value: values }) },
    {
      weight: 10,
      arbitrary: fc.record({ send: fc.constantFrom(...[...commands.all, ...enabling].map(({ name }) => name)) }),
    },
    { weight: 10, arbitrary: fc.record({ run: fc.oneof(fc.nat(5), fc.nat(700)) }) },
    { weight: 3, arbitrary: fc.record({ cam: fc.nat(1) }) },
    { weight: 1, arbitrary: fc.constant('power cycle' as const) },
  );
  return fc.array(input, { minLength: 20, maxLength: 80, size: 'max' });
}

function start(type: Type, sampleTime: number): Rig {
  const rig = rigOf(declarationOf(type, sampleTime));
  rig.set(SET_UP[type]);
  if (type !== 'DAC') rig.act('INIT Axis');
  return rig;
}

function give(rig: Rig, input: Input): void {
  if (input === 'power cycle') rig.machine.powerCycle();
  else if ('write' in input) rig.set({ [input.write]: input.value });
  else if ('send' in input) rig.act(`${input.send} Axis`);
  else if ('cam' in input) rig.act(`ifCam = ${input.cam}`);
  else rig.run(input.run);
}

/** The whole state and the events after each input. */
function traceOf(rig: Rig, inputs: Input[]): string[] {
  return inputs.map((input) => {
    rig.events.length = 0;
    give(rig, input);
    return rig.machine.snapshot().cells.join() + JSON.stringify(rig.events);
  });
}

function mayDrift({ changesByItself }: Member, value: number): boolean {
  return changesByItself === 'any' || changesByItself === (value === 0 ? 'toZero' : 'toOne');
}

describe.each(TYPES)('%s', (type) => {
  const { members, commands, description } = BUILT_IN_CATALOGUE.get(type)!;
  const sampleTimes = fc.constantFrom(1, 2, 7, 255);
  const inputs = inputsFor(type);

  it('never holds NaN, an infinity, or a value that its type cannot', () => {
    const bits = { F: 1, B: 8, W: 16, L: 32 } as Record<string, number>;
    const fits = ({ type }: Member, value: number) =>
      type === 'F' ? value === 0 || value === 1 : Object.is(value, Number(BigInt.asIntN(bits[type], BigInt(value))));
    const property = fc.property(sampleTimes, inputs, (sampleTime, list) => {
      const rig = start(type, sampleTime);
      const probes = members.all.map(({ name }) => rig.probe(name));
      for (const input of list) {
        give(rig, input);
        expect(rig.machine.snapshot().cells.every(Number.isFinite)).toBe(true);
        expect(members.all.filter((member, index) => !fits(member, probes[index]()))).toEqual([]);
      }
    });
    fc.assert(property, seeded(150));
  });

  it('gives the same trace for the same inputs, and from a snapshot', () => {
    const property = fc.property(sampleTimes, inputs, inputs, (sampleTime, first, second) => {
      const [unbroken, other] = [start(type, sampleTime), start(type, sampleTime)];
      expect(traceOf(other, first)).toEqual(traceOf(unbroken, first));
      const snapshot = other.machine.snapshot();
      traceOf(other, second.toReversed());
      other.machine.restore(snapshot);
      expect(traceOf(other, second)).toEqual(traceOf(unbroken, second));
    });
    fc.assert(property, seeded(30));
  });

  // The checker's proofs rest on these claims, so a false one would be a false warning.
  it('changes only what the catalogue says, and keeps what it says is retentive', () => {
    const property = fc.property(inputs, (list) => {
      const rig = start(type, 1);
      rig.run(1);
      const probes = members.all.map(({ name }) => rig.probe(name));
      for (const input of list) {
        const before = probes.map((probe) => probe());
        const command = typeof input === 'object' && 'send' in input ? commands.get(input.send) : undefined;
        const view = rig.machine.devices[0].commands().find(({ name }) => name === command?.name);
        rig.events.length = 0;
        give(rig, input);
        if (command) rig.run(1);
        const accepted = view && !view.refusal && !rig.events.some(({ code }) => code === 'command-refused');
        const sets = { ...command?.effects, ...(command && description.refusalEffects) };
        const wrong = members.all.filter((member, index) => {
          const { name, retentive, initial = 0 } = member;
          const now = probes[index]();
          // A write to posit or to the resolution that was waiting changes these two.
          if (input === 'power cycle')
            return !/^(posit|encoder)$/.test(name) && now !== (retentive ? before[index] : initial);
          if (accepted && command?.effects?.[name] !== undefined) return now !== command.effects[name];
          if (now === before[index] || mayDrift(member, now) || sets[name] === now) return false;
          return !command?.mayChange?.includes(name) && !('write' in input && input.write === name);
        });
        expect(
          wrong.map(({ name }) => name),
          JSON.stringify(input),
        ).toEqual([]);
      }
    });
    fc.assert(property, seeded(150));
  });
});
