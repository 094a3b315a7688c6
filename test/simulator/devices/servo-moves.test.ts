// Any valid servo move. With feedfw at 1000, ffwdreg is the profile's speed in 32767ths of maxvel.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded, between } from '../../support/random';
import { declarationOf, readyAxis } from './rig';

const FULL_SCALE = 32767;
const rampTime = fc.oneof(between(0, 20), between(0, 999));

const axes = fc.record({
  type: fc.constantFrom('EANPOS' as const, 'EPICPOS' as const),
  sampleTime: fc.oneof(between(1, 8), between(1, 255)),
  cntratio: between(374, 400000),
  maxvel: fc.oneof(between(100, 5000), between(100, 999999)),
  percent: between(1, 100),
  ramptype: between(0, 3),
  /** The length of the move, as the ms that it would take at setvel. */
  length: fc.oneof(between(-300, 300), between(-6000, 6000)),
  settings: fc.record({
    decpt: between(0, 3),
    unitvel: between(0, 1),
    rampmode: between(0, 1),
    taccdec: rampTime,
    tacc: rampTime,
    tdec: rampTime,
    rtype: between(0, 1),
    stopt: between(0, 1),
    posit: between(-400000, 400000),
  }),
});
type Axis = typeof axes extends fc.Arbitrary<infer Value> ? Value : never;

/** Speeds are in Um/ms and times in ms. */
function build({ type, sampleTime, cntratio, maxvel, percent, ramptype, length, settings }: Axis) {
  const { decpt, unitvel, rampmode, taccdec, tacc, tdec, posit } = settings;
  const setvel = Math.ceil((maxvel * percent) / 100);
  const unit = 10 ** decpt / (unitvel === 1 ? 1000 : 60000);
  const distance = Math.max(-500000, Math.min(500000, Math.round(length * setvel * unit)));
  const pgain = Math.min(300, 30 * sampleTime);
  const own = type === 'EANPOS' ? { measure: cntratio, pulse: 400000, ramptype } : { cntratio };
  const values = {
    ...own,
    ...settings,
    prsvel: 0,
    sprsvel: 0,
    minpos: -999999,
    maxpos: 999999,
    maxvel,
    setvel,
    pgain,
    setpos: posit + distance,
  };
  const rig = readyAxis(type, values, declarationOf(type, sampleTime));
  const shape = type === 'EANPOS' ? ramptype : 1;
  const ramp = (time: number, smooth: boolean) => ({ time: 10 * (rampmode === 0 ? taccdec : time), smooth });
  const [up, down] = [ramp(tacc, shape === 1 || shape === 3), ramp(tdec, shape === 1 || shape === 2)];
  const top = maxvel * unit;
  // An error that gives less than half a bit of output stays, as does one of less than a count.
  const accuracy = 1 + cntratio / 400000 + (0.5 * 1000 * top * sampleTime) / (FULL_SCALE * pgain);
  rig.act('LOOPON Axis');
  rig.run(sampleTime - (rig.machine.time % sampleTime));
  const [still, feed, backward] = ['st_still', 'ffwdreg', 'st_movdir'].map(rig.probe);
  const directions = [0];
  const speeds = [0];
  /** Whether the move goes on. */
  const sample = () => {
    rig.run(sampleTime);
    speeds.push(feed());
    directions.push(backward());
    if (speeds.length * sampleTime > 3_000_000) throw new Error('The move does not end.');
    return still() === 0;
  };
  // An epicycloidal ramp is twice as steep in its middle as a straight one.
  const steepest = ({ time, smooth }: typeof up) => ((smooth ? 2 : 1) * FULL_SCALE * sampleTime) / time + 1;
  const expectGentle = () => {
    const abrupt = speeds.findIndex((speed, index) => {
      const last = speeds[index - 1] ?? 0;
      const ramps = [Math.abs(speed) > Math.abs(last) ? up : down];
      // The sample in which the axis turns back holds a part of each ramp.
      if (index > 1 && new Set(directions.slice(index - 1, index + 2)).size > 1) ramps.push(up, down);
      return Math.abs(speed - last) > Math.max(...ramps.map(steepest));
    });
    expect(abrupt).toBe(-1);
  };
  return { ...rig, speed: setvel * unit, setvel, top, distance, up, down, accuracy, speeds, sample, expectGentle };
}

/** Finds the peak speed by bisection, where the simulator solves for it. */
function durationOf({ speed, top, distance, up, down }: ReturnType<typeof build>, rtype: number): number {
  const rampsAt = (peak: number) =>
    [up, down].reduce((sum, { time, smooth }) => sum + (time * (smooth && rtype === 0 ? speed : peak)) / top, 0);
  const length = Math.abs(distance);
  if (length === 0) return 0;
  if ((speed * rampsAt(speed)) / 2 <= length) return length / speed + rampsAt(speed) / 2;
  let [low, high] = [0, speed];
  for (let step = 0; step < 60; step++) {
    const peak = (low + high) / 2;
    if ((peak * rampsAt(peak)) / 2 > length) high = peak;
    else low = peak;
  }
  return rampsAt(low);
}

it('ends at its target in the time that its ramps give, within its speed and acceleration', () => {
  const property = fc.property(axes, (axis) => {
    const move = build(axis);
    move.act('START Axis');
    while (move.sample());
    const took = (move.speeds.length - 2) * axis.sampleTime;
    expect(Math.abs(took - durationOf(move, axis.settings.rtype))).toBeLessThanOrEqual(axis.sampleTime + 1e-3);
    const fastest = move.speeds.reduce((most, speed) => Math.max(most, Math.abs(speed)));
    expect(fastest).toBeLessThanOrEqual((FULL_SCALE * move.setvel) / axis.maxvel + 0.51);
    move.expectGentle();
    move.run(500 * axis.sampleTime);
    expect(Math.abs(move.read('Axis:posit - Axis:setpos'))).toBeLessThanOrEqual(move.accuracy);
    expect(move.events).toEqual([]);
  });
  fc.assert(property, seeded(150));
});

const changes = fc.array(
  fc.record({
    after: between(1, 400),
    what: fc.constantFrom('setvel', 'setpos', 'posit', 'DELCNT', 'STOP'),
    percent: between(10, 100),
  }),
  { maxLength: 8 },
);

it('keeps to its acceleration and comes to rest, however it is changed on the way', () => {
  const property = fc.property(axes, changes, (axis, list) => {
    const move = build(axis);
    const offset = (percent: number) => Math.round((move.distance * (percent - 50)) / 100);
    move.act('START Axis');
    for (const { after, what, percent } of list) {
      for (let time = 0; time < after; time += axis.sampleTime) move.sample();
      if (what === 'setvel') move.set({ setvel: Math.ceil((move.setvel * percent) / 100) });
      else if (what === 'setpos' || what === 'posit') move.set({ [what]: move.probe(what)() + offset(percent) });
      else move.set({ delta: offset(percent) });
      if (what === 'DELCNT' || what === 'STOP') move.act(`${what} Axis`);
    }
    while (move.sample());
    move.expectGentle();
  });
  fc.assert(property, seeded(150));
});
