import * as board from '../../../language/blocks/board';
import type { Velocity } from '../../../language/blocks/syntax/ast';
import type { Axis } from '../hardware';
import { Outcome } from '../outcome';
import { MOTION_TIMEOUT, type Parts, type Runner } from './runner';

/** X4 counts past the end position. */
const VACUUM_OVERRUN = 240;

/** A ramp that is linear with distance would never leave rest, so its setpoint is at least this share, up to a limit. */
const CREEP_SHARE = 0.1;
const CREEP_LIMIT = 100;

export class VelocityRunner implements Runner<Velocity> {
  private readonly state;

  constructor(private readonly parts: Parts) {
    this.state = parts.store.record({
      word: 0,
      /** Speeds, or mV in open loop. */
      from: 0,
      to: 0,
      /** These four are in X4 counts. */
      ramp: 0,
      travelled: 0,
      lastPosition: 0,
      end: 0,
      direction: 1,
    });
  }

  begin(body: Velocity): Outcome {
    const { hardware } = this.parts;
    const word = board.velocityWord(hardware.read(body.speed), body.speed.kind === 'literal');
    if (board.isSkip(word)) return Outcome.skipped;
    const axis = hardware.axes[body.axis.index - 1];
    const { cylinder } = axis;
    const acceleration = hardware.read(body.ramp);
    const goose = board.hasBit31(acceleration);
    hardware.endHold(axis);
    if (axis.shot.over) return Outcome.done;

    const { state } = this;
    state.word = word;
    state.from = board.hasBit31(word) ? hardware.valveOf(axis) : cylinder.state.speed;
    state.to = board.signedSetting(word);
    state.ramp = goose ? 0 : board.unsignedSetting(acceleration) * board.X4_PER_X1;
    state.travelled = 0;
    state.lastPosition = cylinder.settings.position;
    state.end = hardware.read(body.end);
    state.direction = Math.sign(state.to) || Math.sign(Math.round(state.from)) || 1;
    axis.shot.armed = 0;

    const outcome = this.test(axis);
    if (outcome !== Outcome.waiting) return outcome;
    hardware.writeValve(axis, goose ? board.unsignedSetting(acceleration) : this.opening(axis));
    return outcome;
  }

  resume(body: Velocity): Outcome {
    const { state } = this;
    const { hardware, clock } = this.parts;
    const axis = hardware.axes[body.axis.index - 1];
    const { position } = axis.cylinder.settings;
    state.travelled += Math.abs(position - state.lastPosition);
    state.lastPosition = position;
    // The valve is written first, so that a ramp that finishes at the end position leaves its final value.
    hardware.writeValve(axis, this.opening(axis));
    const outcome = this.test(axis);
    return outcome === Outcome.waiting && clock.reach(MOTION_TIMEOUT) ? Outcome.timeout : outcome;
  }

  private opening({ cylinder }: Axis): number {
    const setpoint = this.setpoint();
    const millivolts = board.hasBit31(this.state.word) ? setpoint : cylinder.openingFor(setpoint);
    // The DAC has whole mV, and a slow setpoint must not round to a closed valve.
    return Math.abs(millivolts) < 1 ? Math.sign(millivolts) : millivolts;
  }

  private setpoint(): number {
    const { from, to, ramp, travelled, direction } = this.state;
    if (travelled >= ramp) return to;
    const onRamp = from + ((to - from) * travelled) / ramp;
    const creep = Math.min(CREEP_LIMIT, CREEP_SHARE * Math.abs(to || Math.round(from)));
    return Math.abs(onRamp) < creep ? creep * direction : onRamp;
  }

  private test(axis: Axis): Outcome {
    const { hardware } = this.parts;
    const { word, end, direction } = this.state;
    const past = end === 0 ? -1 : (axis.cylinder.count - end) * direction;
    const vacuum = board.isVacuumWait(word);
    const stopped = this.detectZeroSpeed(axis);
    if (vacuum && hardware.isOn(board.VACUUM_ON)) {
      return past >= VACUUM_OVERRUN ? Outcome.vacuumOverrun : stopped ? Outcome.vacuumZeroSpeed : Outcome.waiting;
    }
    if (past >= 0 && vacuum && hardware.isOn(board.FILL_TEST)) return Outcome.fillTest;
    return past >= 0 || stopped ? Outcome.done : Outcome.waiting;
  }

  private detectZeroSpeed({ cylinder, shot }: Axis): boolean {
    const { variables } = this.parts.hardware;
    const excess = Math.abs(Math.round(cylinder.state.speed)) - variables[board.SYSTEM.endOfShotSpeed];
    if (excess < 0 && shot.armed && cylinder.count > variables[board.SYSTEM.minimumStroke]) shot.over = 1;
    if (excess !== 0) shot.armed = excess > 0 ? 1 : 0;
    return shot.over === 1;
  }
}
