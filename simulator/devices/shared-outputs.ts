// Devices may share outputs, if they take turns.
import { t } from '../../language/i18n';
import type { Device, DeviceHost } from './device';
import type { Model, OutputClaim } from './model';

/**
 * Every device regulates from INIT until its REGOFF, so set-up code cannot avoid some overlap. Devices that all stand
 * still get this long, in ms and samples, to sort it out.
 */
const GRACE_TIME = 250;
const GRACE_SAMPLES = 10;

interface Claimant {
  readonly device: Device;
  readonly claim: OutputClaim;
}

class OutputWatch {
  private readonly state;
  private readonly grace: number;

  constructor(
    private readonly address: string,
    private readonly claimants: readonly Claimant[],
    private readonly host: DeviceHost,
  ) {
    this.state = host.store.record({ overlap: 0, reported: 0 });
    this.grace = GRACE_TIME + GRACE_SAMPLES * Math.max(...claimants.map(({ device }) => device.sampleTime));
  }

  tick(): void {
    let users = 0;
    let driving = false;
    let undecided = false;
    for (const { device, claim } of this.claimants) {
      const use = claim.use();
      if (use === 'none') continue;
      users++;
      driving ||= use === 'driving';
      // Its REGOFF may be waiting for a sample that comes later than the other device's.
      undecided ||= device.pending[0] !== 0;
    }
    if (users < 2) this.clear();
    else if ((++this.state.overlap > this.grace || driving) && !undecided && this.state.reported === 0) this.report();
  }

  clear(): void {
    this.state.overlap = this.state.reported = 0;
  }

  private report(): void {
    this.state.reported = 1;
    const users = this.claimants.filter(({ claim }) => claim.use() !== 'none');
    const culprit = users.findLast(({ claim }) => claim.use() === 'driving') ?? users[users.length - 1];
    const other = users.find((user) => user !== culprit) ?? culprit;
    const message = t(
      '{0} and {1} both drive {2}. Devices that share an output must take turns: all but one need st_regoff = 1, from REGOFF.',
      culprit.device.symbol.name,
      other.device.symbol.name,
      this.address,
    );
    this.host.emit('resource-conflict', message, culprit.claim.origin());
  }
}

/** One watch for each set of devices that share an output, however many outputs they share. */
export function watchSharedOutputs(devices: readonly (Device & { model: Model })[], host: DeviceHost): OutputWatch[] {
  const claimants = devices.flatMap((device) => (device.model.claim ? [{ device, claim: device.model.claim }] : []));
  const watches = new Map<string, OutputWatch>();
  for (const { line, address } of claimants.flatMap(({ claim }) => claim.terminals)) {
    const sharers = claimants.filter(({ claim }) => claim.terminals.some((terminal) => terminal.line === line));
    const key = sharers.map(({ device }) => device.symbol.name).join();
    if (address === undefined || sharers.length < 2 || watches.has(key)) continue;
    for (const { claim } of sharers) claim.shared = true;
    watches.set(key, new OutputWatch(address, sharers, host));
  }
  return [...watches.values()];
}
