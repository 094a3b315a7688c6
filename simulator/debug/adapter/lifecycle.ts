import type { DebugProtocol } from '@vscode/debugprotocol';
import { useLocale } from '../../../language/host/locale';
import { t } from '../../../language/i18n';
import { UserError } from '../../machine/user-error';
import type { LaunchAttributes } from '../protocol';
import type { BreakpointRequests } from './breakpoints';
import type { Client } from './client';
import type { Debuggee } from './debuggee';
import { exceptionFilters } from './exception-filters';
import type { Handlers } from './handlers';

function capabilities(): DebugProtocol.Capabilities {
  return {
    supportsConfigurationDoneRequest: true,
    supportsConditionalBreakpoints: true,
    supportsHitConditionalBreakpoints: true,
    supportsLogPoints: true,
    supportsDataBreakpoints: true,
    supportsBreakpointLocationsRequest: true,
    supportsExceptionInfoRequest: true,
    exceptionBreakpointFilters: exceptionFilters().map(({ option }) => option),
    supportsStepBack: true,
    supportsEvaluateForHovers: true,
    supportsSetVariable: true,
    supportsSetExpression: true,
    supportsCompletionsRequest: true,
    completionTriggerCharacters: [':', '.', ' '],
    supportsRestartRequest: true,
    supportsTerminateRequest: true,
  };
}

export function lifecycleRequests(client: Client, debuggee: Debuggee, breakpoints: BreakpointRequests): Handlers {
  const launch = (attributes: LaunchAttributes): void => {
    debuggee.load(attributes);
    breakpoints.applyAll();
    debuggee.startIfReady();
  };
  return {
    initialize(options: DebugProtocol.InitializeRequestArguments) {
      client.options = options;
      if (options.locale) useLocale(options.locale);
      client.send('initialized');
      return capabilities();
    },
    launch,
    attach() {
      throw new UserError(t('The debugger runs a simulated machine and cannot attach to a controller. Use "launch".'));
    },
    configurationDone: () => debuggee.startIfReady(true),
    // The files are read again, so a restart runs the latest edits.
    restart({ arguments: latest }: { arguments?: Partial<LaunchAttributes> }) {
      launch({ program: '', ...debuggee.attributes, ...latest });
    },
    terminate: () => debuggee.end(),
    disconnect() {
      if (debuggee.current) debuggee.end();
    },
  };
}
