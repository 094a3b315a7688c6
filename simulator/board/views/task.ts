import { namesOf } from '../../../language/blocks/names';
import { threeDigits, type BlockProgram } from '../../../language/blocks/program';
import { t } from '../../../language/i18n';
import { stemOf } from '../../../language/project/paths';
import type { MachineEvent } from '../../machine/events';
import type { Frame, TaskView } from '../../machine/views';
import { Phase, type Sequencer } from '../sequencer';

export function taskView(program: BlockProgram, sequencer: Sequencer, fault: MachineEvent | undefined): TaskView {
  const name = stemOf(program.file);
  const frames = framesOf(program, sequencer, name);
  switch (sequencer.state.phase) {
    case Phase.stopped:
      return { name, frames, state: 'finished', detail: fault?.message ?? t('stopped by END') };
    case Phase.waiting:
      return { name, frames, state: 'waiting', detail: describeWait(sequencer) };
    default:
      return { name, frames, state: 'ready' };
  }
}

function framesOf(program: BlockProgram, { blocks, counter, state }: Sequencer, outermost: string): Frame[] {
  const { block, depth } = counter.state;
  const frames: Frame[] = [];
  for (let level = depth; level >= 0; level--) {
    const name = level === 0 ? outermost : subroutineName(program, counter.entries[level - 1]);
    // An empty block has no line, so the block that led to it stands in.
    const line = blocks[level === depth ? block : counter.callers[level]]?.line ?? state.line;
    frames.push({ name, file: program.file, line });
  }
  return frames;
}

function subroutineName(program: BlockProgram, entry: number): string {
  const line = program.blocks.get(entry);
  return `.${threeDigits(entry)} ${(line && namesOf(program).block(line)) ?? t('Subroutine')}`;
}

function describeWait({ current, state }: Sequencer): string {
  const body = current?.body;
  switch (body?.kind) {
    case 'dwell':
      return t('waits for the dwell to end');
    case 'update':
      return t('waits for the ramp of DAC {0}', body.target?.index ?? 0);
    case 'velocity':
    case 'position':
      return t('waits for the move of axis {0}', body.axis.index);
    case 'pressure':
      return t('waits for the pressure step of axis {0}', body.axis.index);
    default:
      return t('waits for IO{0} to change', state.input);
  }
}
