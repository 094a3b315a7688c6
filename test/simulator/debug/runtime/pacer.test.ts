import { describe, expect, it } from 'vitest';
import { Pacer } from '../../../../simulator/debug/runtime/pacer';

function pacerAt(speed: number) {
  const wall = { now: 5000 };
  const pacer = new Pacer(speed, () => wall.now);
  pacer.startAt(100);
  return { wall, pacer };
}

describe('the pacer', () => {
  it.each([0.1, 1, 50])('lets %s ms pass for each ms of the wall clock, however late the timers are', (speed) => {
    const { wall, pacer } = pacerAt(speed);
    let time = 100;
    for (const delay of [4, 16, 1, 179, 200, 100]) {
      wall.now += delay;
      time = pacer.allowed(time);
    }
    expect(time).toBe(100 + 500 * speed + 1);
  });

  it('does not race to make up for a computer that slept', () => {
    const { wall, pacer } = pacerAt(1);
    wall.now += 60_000;
    expect(pacer.allowed(100)).toBe(351);
    wall.now += 10;
    expect(pacer.allowed(351)).toBe(361);
  });
});
