import { cellAt } from '../runtime/values/cell';
import { typedValue } from '../runtime/console/statements';
import { describeMachine } from '../runtime/values/description';
import { liveCell, liveState, severityOf } from '../runtime/values/live-view';
import { checkedSpeed } from '../runtime/pacer';
import type { ArgumentsOf, BodyOf, LiveValue, RequestName } from '../protocol';
import type { Cell } from '../runtime/values/cell';
import { savedTest } from '../runtime/tests/saved-test';
import { changeScope, scopeWindow } from '../runtime/scope/control';
import { writeScopeCsv } from '../runtime/scope/csv';
import { finished } from '../runtime/slicer';
import { assignment, command, force, release, type Intervention } from '../runtime/interventions';
import type { Machine } from '../../machine/machine';
import { nativePath, nativePlace, pathFrom } from './client';
import type { Debuggee } from './debuggee';

type MachineHandlers = { [Name in RequestName]: (args: ArgumentsOf<Name>) => BodyOf<Name> | Promise<BodyOf<Name>> };

/** The requests of protocol.ts. */
export function machineRequests(debuggee: Debuggee): MachineHandlers {
  function edit(name: string, intervention: (machine: Machine, cell: Cell) => Intervention): LiveValue {
    const { runtime } = debuggee;
    const cell = cellAt(runtime.machine.names, name);
    runtime.give((machine) => intervention(machine, cell));
    debuggee.edited();
    return liveCell(runtime.machine, cell);
  }

  function control(act: Parameters<Debuggee['setGoing']>[0]): Record<string, never> {
    debuggee.setGoing(act);
    return {};
  }

  return {
    'qmove/describe'() {
      const { program } = debuggee.runtime;
      debuggee.startReportingStatus();
      return { name: program.name, folder: nativePath(program.folder), ...describeMachine(program.machine) };
    },
    'qmove/state': ({ expressions = [], devices = [] }) => liveState(debuggee.runtime, expressions, devices),
    'qmove/set': ({ name, value }) =>
      edit(name, (machine, cell) => assignment(machine, cell, typedValue(machine, cell, String(value)))),
    'qmove/force': ({ name, value }) =>
      edit(name, (machine, cell) =>
        force(
          machine,
          cell,
          value === undefined ? cell.variable.read(cell.element) : typedValue(machine, cell, String(value)),
        ),
      ),
    'qmove/release': ({ name }) => edit(name, release),
    'qmove/command': (args) =>
      control((runtime) => runtime.give((machine) => command(machine, args.command, args.device))),
    'qmove/powerCycle': () => control((runtime) => runtime.powerCycle()),
    'qmove/speed': ({ speed }) => control((runtime) => (runtime.speed = checkedSpeed(speed))),
    'qmove/stepTick': () => control((runtime) => runtime.runFor(1)),
    'qmove/runFor': ({ ms }) => control((runtime) => runtime.runFor(ms)),
    'qmove/goBack': ({ time }) => control((runtime) => runtime.goBack(time)),
    'qmove/scope'({ expressions, trigger }) {
      debuggee.changed();
      return changeScope(debuggee.runtime, expressions, trigger);
    },
    'qmove/scopeWindow': ({ to, span, buckets }) => scopeWindow(debuggee.runtime, to, span, buckets),
    'qmove/scopeCsv': async ({ path, to, span }) => ({
      rows: await writeScopeCsv(debuggee.runtime, pathFrom(path), to, span),
    }),
    'qmove/events': () => ({
      events: debuggee.runtime.simulation.journal.entries().map(({ event, count, lastTime }) => ({
        code: event.code,
        severity: severityOf(event),
        message: event.message,
        time: event.time,
        lastTime,
        count,
        source: nativePlace(event.source),
      })),
    }),
    'qmove/saveAsTest': async ({ name, path }) => ({
      text: await finished(savedTest(debuggee.runtime, name, path && pathFrom(path))),
    }),
  };
}
