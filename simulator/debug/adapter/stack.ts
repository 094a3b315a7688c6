import type { DebugProtocol } from '@vscode/debugprotocol';
import { t } from '../../../language/i18n';
import { UserError } from '../../machine/user-error';
import { callStack } from '../runtime/call-stack';
import type { Client } from './client';
import type { Debuggee } from './debuggee';
import type { Handlers } from './handlers';
import { frameId, threadOfTask } from './ids';

export function stackRequests(client: Client, debuggee: Debuggee): Handlers {
  return {
    threads: (): DebugProtocol.ThreadsResponse['body'] => ({
      threads: (debuggee.current?.program.threadNames ?? []).map((name, task) => ({ id: threadOfTask(task), name })),
    }),

    stackTrace({
      threadId,
      startFrame = 0,
      levels,
    }: DebugProtocol.StackTraceArguments): DebugProtocol.StackTraceResponse['body'] {
      const task = debuggee.task(threadId);
      const frames = callStack(debuggee.runtime, task).map((frame, index) => ({
        id: frameId(task, index),
        name: frame.name,
        ...client.place(frame),
      }));
      return {
        stackFrames: frames.slice(startFrame, levels ? startFrame + levels : undefined),
        totalFrames: frames.length,
      };
    },

    exceptionInfo(): DebugProtocol.ExceptionInfoResponse['body'] {
      const problem = debuggee.runtime.stop?.problem;
      if (!problem) throw new UserError(t('The machine has not stopped for an error.'));
      return { exceptionId: problem.code, description: problem.message, breakMode: 'always' };
    },
  };
}
