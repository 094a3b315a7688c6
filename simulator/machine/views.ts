// A machine as the debugger and the panel show it.
import type { SourceLine } from './events';
import type { Variable } from './variable';

export interface Frame extends SourceLine {
  /** The SUB's name, or the task's for the outermost frame. */
  readonly name: string;
}

export interface TaskView {
  readonly name: string;
  /** `parked`: reading a device that has a command pending. */
  readonly state: 'ready' | 'waiting' | 'parked' | 'suspended' | 'finished';
  /** In the user's language, such as "waits for Axis:st_still". Absent when ready. */
  readonly detail?: string;
  /** Innermost first; never empty. */
  readonly frames: readonly Frame[];
}

export interface VariableGroup {
  /** In the user's language, or as declared. */
  readonly name: string;
  readonly kind: 'variables' | 'constants' | 'inputs' | 'outputs' | 'other';
  /** Set for a unit's own variables. */
  readonly task?: number;
  readonly variables: readonly Variable[];
}

export interface CommandView {
  readonly name: string;
  readonly description: string;
  readonly pending: boolean;
  /** Why it would be refused now, in the user's language. */
  readonly refusal?: string;
}

export interface DeviceView {
  readonly name: string;
  readonly type: string;
  readonly states: readonly Variable[];
  readonly parameters: readonly Variable[];
  readonly plant: readonly Variable[];
  commands(): CommandView[];
  readonly axis?: AxisView;
}

/** What it takes to draw an axis. The strings are expressions. */
export interface AxisView {
  readonly unit: string;
  readonly position: string;
  readonly speed: string;
  readonly followingError?: string;
  readonly target?: string;
  readonly min?: string;
  readonly max?: string;
  /** These three are in the plant's frame, which a preset shifts against `position`. */
  readonly truePosition: string;
  readonly camFrom?: string;
  readonly camTo?: string;
  /** The states worth a lamp. */
  readonly lamps: readonly Variable[];
}
