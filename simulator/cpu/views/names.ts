import { t } from '../../../language/i18n';
import { kept } from '../../../language/maps';
import type { Lookup } from '../../../language/qcl/semantics/lookup';
import type { Constant, Project } from '../../../language/qcl/semantics/model';
import { describeProblem } from '../../../language/qcl/semantics/name-problem';
import { nameSpaceOf, type NameSpace } from '../../../language/qcl/semantics/name-space';
import { OUTSIDE } from '../../devices/device';
import { UserError } from '../../machine/user-error';
import type { Names, Variable } from '../../machine/variable';
import type { Hardware } from '../hardware';
import { identify } from '../memory/symbols';
import { type Task, taskNamed } from '../task';

export class CpuNames implements Names {
  /** By task. */
  private readonly spaces = new Map<number | undefined, NameSpace>();

  constructor(
    private readonly project: Project,
    private readonly hardware: Hardware,
    private readonly tasks: readonly Task[],
  ) {}

  variable(path: readonly string[], task?: number): Variable {
    const { hardware } = this;
    const resolution = resolved(this.spaceOf(task).reference(path));
    const written = path.join(':');
    switch (resolution.kind) {
      case 'variable':
        return hardware.memory.storageOf(resolution.symbol).variable;
      case 'timer': {
        const timer = hardware.memory.storageOf(resolution.symbol);
        return resolution.remain ? timer.remainVariable : timer.variable;
      }
      case 'constant': {
        const name = written.toUpperCase();
        return constantVariable(
          resolution.symbol ? identify(resolution.symbol) : { name, label: name },
          resolution.constant,
        );
      }
      case 'member':
        return hardware.device(resolution.device).memberVariable(resolution.member);
      case 'plant':
        return hardware.device(resolution.device).plantVariable(resolution.setting.name);
      case 'memory':
        return hardware.plain.variable(resolution.name);
      case 'time':
        return { name: 'TIME', label: 'TIME', type: 'L', dimensions: [], read: () => hardware.clock.time };
      case 'unknown':
        throw new UserError(t('{0} comes from a construct that is not simulated.', written));
    }
  }

  command(command: string, target: string | undefined, task?: number): () => void {
    const resolution = resolved(this.spaceOf(task).command(command, target));
    // As in a program, a device that is not described accepts any command, to no effect.
    if (resolution.kind === 'unknown') return () => undefined;
    if (resolution.kind === 'task') return () => taskNamed(this.tasks, resolution.unit).control(resolution.action);
    const device = this.hardware.device(resolution.device);
    return () => device.send(device.commandNumber(resolution.command), OUTSIDE);
  }

  private spaceOf(task: number | undefined): NameSpace {
    return kept(this.spaces, task, () => nameSpaceOf(this.project, this.project.tasks[task ?? -1]?.scope));
  }
}

export function constantVariable(identity: ReturnType<typeof identify>, { value, kind }: Constant): Variable {
  return { ...identity, type: kind === 'integer' ? 'L' : 'D', kind, dimensions: [], read: () => value };
}

function resolved<Meaning>({ resolution, problem }: Lookup<Meaning>): Meaning {
  if (problem) throw new UserError(describeProblem(problem));
  return resolution;
}
