import { machineOf } from '../../support/machine';
import type { Files } from '../../support/project';

export const TYPES = ['EANPOS', 'EPICPOS', 'OOPOS2', 'DAC'] as const;
export type Type = (typeof TYPES)[number];
export type Positioner = Exclude<Type, 'DAC'>;
export type Rig = ReturnType<typeof rigOf>;
type Values = Record<string, number>;

export function declarationOf(type: Type, sampleTime = 2): string {
  if (type === 'DAC') return 'DAC 2.AN01';
  const outputs = type === 'OOPOS2' ? '2.OUT01 2.OUT02 2.OUT03 2.OUT04 2.OUT05 2.OUT06' : '2.AN01';
  return `${type} ${sampleTime} 2.CNT01 1 2.INP01 ${outputs}`;
}

/** A machine with one device, `Axis`, whose cam input is `ifCam`. Further declarations may follow on new lines. */
export function rigOf(declaration: string, files: Files = {}) {
  const rig = machineOf({ 'M.CNF': `INPUT\nifCam F 2.INP01\nINTDEVICE\nAxis ${declaration}\nEND\n`, ...files });
  const set = (values: Values, device = 'Axis') => {
    for (const [name, value] of Object.entries(values))
      rig.machine.names.variable([device, ...name.split('.')]).write!(0, value);
  };
  /** Reads a member or a plant setting, fast enough for every tick. */
  const probe = (name: string) => {
    const variable = rig.machine.names.variable(['Axis', ...name.split('.')]);
    return () => variable.read(0);
  };
  return { ...rig, set, probe };
}

const LIMITS = { unitvel: 1, minpos: -10000, maxpos: 10000, setpos: 1000 };
const SERVO = { ...LIMITS, maxvel: 1000, setvel: 500, taccdec: 100, feedfw: 1000, prsvel: 200, sprsvel: 20 };

/** A servo ramps to 500 Um/s in 0.5 s, with its loop open. Each type has four counts to the Um. */
export const SET_UP = {
  EANPOS: { measure: 1000, pulse: 4000, ...SERVO },
  EPICPOS: { cntratio: 100000, ...SERVO },
  OOPOS2: { cntratio: 100000, ...LIMITS, slowpos: 100, toldly: 40 },
  DAC: {},
};

/** An initialised positioner. */
export function readyAxis(type: Positioner, values: Values = {}, declaration = declarationOf(type), files?: Files) {
  const rig = rigOf(declaration, files);
  rig.set({ ...SET_UP[type], ...values });
  rig.act('INIT Axis');
  rig.run(256);
  return rig;
}

/** Lines count from 1. */
export const eventsOf = ({ events }: Rig) =>
  events.map(({ code, source, message }) => `${source ? source.line + 1 : '-'} ${code}: ${message}`);
