import type { Command } from '../../../language/catalogue/description';
import { AnalogDrive } from '../../plants/drives';
import type { Origin } from '../device';
import { terminalsOf, type Model, type ModelContext, type OutputClaim } from '../model';
import { ModelPart } from '../model-part';
import { PositionerCore } from '../positioner/core';
import type { Line } from '../wiring';
import { Monitor } from './monitor';
import { Motion } from './motion';
import { Regulator } from './regulator';

/** How often EANPOS refreshes `vel` and `frq`, in ms. EPICPOS does so at every sample. */
const EANPOS_METER_PERIOD = 250;

/** EANPOS and EPICPOS. */
export class Servo extends ModelPart implements Model {
  readonly claim: OutputClaim;
  private readonly core: PositionerCore;
  private readonly monitor: Monitor;
  private readonly motion: Motion;
  private readonly regulator: Regulator;
  private readonly drive: AnalogDrive;
  private readonly output: Line;
  private readonly at;

  constructor(context: ModelContext) {
    super(context);
    const { memory, host, symbol } = context;
    const [terminal] = terminalsOf(context, 'analogOutput');
    const meterPeriod = symbol.type?.name === 'EANPOS' ? EANPOS_METER_PERIOD : 1;
    this.core = new PositionerCore(context, [terminal], terminal.address !== undefined, meterPeriod);
    this.claim = this.core.claim;
    this.monitor = new Monitor(context, this.core);
    this.motion = new Motion(context, this.core, this.monitor);
    this.regulator = new Regulator(context);
    this.output = terminal.line;
    const reachesDrive = terminal.address !== undefined || this.core.isVirtual;
    this.drive = new AnalogDrive(
      context.plant,
      reachesDrive ? terminal.line : host.wiring.line(undefined),
      this.motion,
    );
    this.at = memory.slots(
      'st_init',
      'st_emrg',
      'st_cal',
      'st_regoff',
      'st_loopon',
      'delta',
      'vout',
      'maxvel',
      'wrnvalue',
    );
  }

  step(): void {
    this.core.step(this.drive);
  }

  sense(time: number): void {
    const { core, motion } = this;
    core.feedback.sample(time);
    motion.endIfArrived();
    if (!this.isRegulating) motion.abort();
    const before = core.count.exact;
    const news = core.search.watch();
    if (news === 'loaded') core.search.clearCamEdge();
    motion.profile.shift(core.count.exact - before);
    if (news !== 'none') motion.followSearch(news);
    motion.publish();
    this.monitor.watchTolerance(motion.isIdle);
  }

  act(): void {
    const { values, at, motion, monitor, regulator, sampleTime } = this;
    const { profile, topSpeed } = motion;
    const { resolution } = this.core.count;
    const setpoint = profile.position;
    const error = monitor.measureError(profile) * resolution;
    monitor.watchError();
    // The output holds until the next sample, so it is the speed of that coming interval that is fed forward.
    profile.advance(sampleTime);
    if (this.isRegulating) {
      const perSample = topSpeed > 0 && resolution > 0 ? 1 / (topSpeed * sampleTime) : 0;
      regulator.speed = (profile.position - setpoint) * perSample;
      regulator.error = error * perSample;
      this.output.value = regulator.output();
      return;
    }
    regulator.reset();
    if (this.core.ownsOutputs) this.output.value = values[at.st_emrg] === 0 ? regulator.calibrationOutput() : 0;
  }

  allowsWrite(slot: number, value: number): boolean {
    return this.motion.allowsWrite(slot, value);
  }

  written(slot: number, origin: Origin): void {
    const { core, motion, at } = this;
    const before = core.count.exact;
    core.noteWrite(slot);
    motion.profile.shift(core.count.exact - before);
    motion.written(slot);
    if (slot === at.vout && this.inEffect[slot] !== 0 && !this.drive.hasSpeed) {
      core.notices.cannotMove(at.maxvel, origin);
    }
  }

  /** Only DELCNT has a proviso. */
  allowsCommand(): boolean {
    return this.motion.allowsShift(this.inEffect[this.at.delta]);
  }

  accepted(command: Command, origin: Origin): void {
    const { core, motion } = this;
    core.noteCommand(command, origin);
    if (command.motion) this.prepareMove(origin);
    switch (command.name) {
      case 'START':
        motion.start(origin);
        break;
      case 'STOP':
        motion.stop();
        break;
      case 'PRESET':
        motion.preset(origin);
        break;
      case 'MANFW':
      case 'MANBW':
        motion.jog(command.name === 'MANFW' ? 1 : -1, origin);
        break;
      case 'EMRG':
      case 'CALON':
      case 'REGOFF':
        motion.abort();
        this.regulator.reset();
        break;
      case 'LOOPON':
        this.clearError();
        break;
      case 'DELCNT':
        core.count.add(this.inEffect[this.at.delta]);
        motion.profile.shift(this.inEffect[this.at.delta]);
        break;
    }
    motion.publish();
  }

  refused(rank: number): void {
    this.values[this.at.wrnvalue] = rank;
  }

  powerUp(): void {
    this.core.powerUp();
    this.monitor.powerUp();
    this.regulator.reset();
    this.motion.powerUp();
  }

  /** Otherwise the setpoint just follows the axis. */
  private get isRegulating(): boolean {
    const { values, at } = this;
    return this.core.ownsOutputs && values[at.st_emrg] === 0 && values[at.st_cal] === 0;
  }

  private prepareMove(origin: Origin): void {
    // With the loop open the axis may have wandered, and the move starts from where it is.
    if (this.values[this.at.st_loopon] === 0 && this.motion.isIdle) this.clearError();
    const { faultySlot } = this.regulator;
    if (faultySlot >= 0) this.core.notices.cannotMove(faultySlot, origin);
  }

  private clearError(): void {
    const { profile } = this.motion;
    profile.shift(this.core.count.exact - profile.position);
    this.regulator.reset();
  }
}
