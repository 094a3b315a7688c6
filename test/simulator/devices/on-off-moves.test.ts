import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded, between } from '../../support/random';
import { declarationOf, readyAxis } from './rig';

const axes = fc.record({
  sampleTime: between(1, 10),
  fastSpeed: between(200, 1000),
  slowSpeed: between(20, 100),
  lag: between(0, 80),
  setpos: fc.oneof(between(-4000, -50), between(50, 4000)),
  settings: fc.record({
    cntratio: between(374, 40000),
    tool: between(-100, 100),
    tbrake: between(0, 50),
    slowdly: between(0, 50),
    tinv: between(60, 100),
    bklashmode: between(0, 4),
    overpos: between(100, 300),
    breaktype: between(0, 1),
  }),
});

it('an OOPOS2 move that knows its inertia ends in tolerance, from the side that bklashmode says', () => {
  const property = fc.property(axes, ({ sampleTime, fastSpeed, slowSpeed, lag, setpos, settings }) => {
    // In tenths of a Um: the travel in one sample, and a count and the rounding of the inertia.
    const tolerance = Math.ceil((slowSpeed * sampleTime) / 100) + 2;
    const values = {
      ...settings,
      ...{ setpos, tollp: tolerance, tolln: tolerance, toldly: 80, iner01: Math.round((slowSpeed * lag) / 100) },
      slowpos: Math.ceil((fastSpeed * (2 * lag + sampleTime) + 6 * slowSpeed * lag) / 1000) + 1,
      ...{ 'plant.fastSpeed': fastSpeed, 'plant.slowSpeed': slowSpeed, 'plant.lag': lag },
    };
    const axis = readyAxis('OOPOS2', values, declarationOf('OOPOS2', sampleTime));
    const [still, forward, backward, brake] = ['st_still', 'st_movfwd', 'st_movbwd', 'st_brake'].map(axis.probe);
    let [direction, lastRan] = [0, 0];
    axis.act('START Axis');
    axis.run(sampleTime);
    while (still() === 0 && axis.machine.time < 100_000) {
      const way = forward() - backward();
      if (forward() + backward() > 1 || brake() !== settings.breaktype)
        throw new Error('The outputs fight each other.');
      if (way !== 0 && way === -direction) expect(axis.machine.time - lastRan).toBeGreaterThan(10 * settings.tinv);
      if (way !== 0) [direction, lastRan] = [way, axis.machine.time];
      axis.run(1);
    }
    expect(direction).toBe([Math.sign(setpos), 1, -1, 1, -1][settings.bklashmode]);
    expect(Math.abs(10 * (axis.read('Axis:plant.position') - setpos) - settings.tool)).toBeLessThanOrEqual(tolerance);
    expect([still(), axis.read('Axis:st_toll'), axis.events]).toEqual([1, 1, []]);
  });
  fc.assert(property, seeded(100));
});
