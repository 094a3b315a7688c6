import type { Runtime } from '../runtime/runtime';
import type { Debuggee } from './debuggee';
import type { Handlers } from './handlers';

/** The tasks share one machine, so each of these moves or stops them all. */
export function executionRequests(debuggee: Debuggee): Handlers {
  const handler =
    (act: (runtime: Runtime, task: number) => void, body?: object) =>
    ({ threadId }: { threadId?: number }): object | undefined => {
      act(debuggee.runtime, debuggee.task(threadId));
      debuggee.changed();
      return body;
    };
  return {
    continue: handler((runtime, task) => runtime.resume(task), { allThreadsContinued: true }),
    next: handler((runtime, task) => runtime.step(task, 'over')),
    stepIn: handler((runtime, task) => runtime.step(task, 'in')),
    stepOut: handler((runtime, task) => runtime.step(task, 'out')),
    stepBack: handler((runtime, task) => runtime.stepBack(task)),
    reverseContinue: handler((runtime, task) => runtime.reverse(task)),
    pause: handler((_, task) => debuggee.pause(task)),
  };
}
