import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { ExplainedError } from '../../../language/explained-error';
import { t } from '../../../language/i18n';
import { BreakpointRequests } from './breakpoints';
import { Client } from './client';
import { Debuggee } from './debuggee';
import { evaluationRequests } from './evaluation';
import { executionRequests } from './execution';
import type { Handlers } from './handlers';
import { lifecycleRequests } from './lifecycle';
import { machineRequests } from './machine-requests';
import { stackRequests } from './stack';
import { Variables } from './variables';

/** VS Code shows these failures itself only when it is told to; the others have a place in its views. */
const SHOWN_TO_USER = new Set(['launch', 'attach', 'restart']);

/** Hands each request to its handler, and answers it before any event that it caused. */
export class Session extends DebugSession {
  private readonly handlers: Map<string, Handlers[string]>;
  private held?: Event[];

  constructor(private readonly exit: () => void) {
    super();
    const client = new Client((name, body) => {
      if (this.held) this.held.push(new Event(name, body));
      else this.sendEvent(new Event(name, body));
    });
    const debuggee = new Debuggee(client);
    const breakpoints = new BreakpointRequests(client, debuggee);
    const variables = new Variables(client, debuggee);
    this.handlers = new Map(
      Object.entries({
        ...lifecycleRequests(client, debuggee, breakpoints),
        ...breakpoints.handlers(),
        ...executionRequests(debuggee),
        ...stackRequests(client, debuggee),
        ...variables.handlers(),
        ...evaluationRequests(client, debuggee, variables),
        ...machineRequests(debuggee),
      }),
    );
    // The library would end the process for one message that is not JSON.
    this.removeAllListeners('error').on('error', (event: DebugProtocol.Event) => console.error(event.body));
  }

  override shutdown(): void {
    this.exit();
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    const events = (this.held = []);
    try {
      const handler = this.handlers.get(request.command);
      const body = handler?.((request.arguments ?? {}) as never);
      if (!handler) this.refuse(request, t('The request "{0}" is not supported.', request.command));
      else if (body instanceof Promise) this.answerLater(request, body);
      else this.answer(request, body);
    } catch (error) {
      this.fail(request, error);
    }
    this.held = undefined;
    for (const event of events) this.sendEvent(event);
    if (request.command === 'disconnect') this.exit();
  }

  private answer(request: DebugProtocol.Request, body: unknown): void {
    this.sendResponse(Object.assign(new Response(request), { body }));
  }

  private answerLater(request: DebugProtocol.Request, body: Promise<unknown>): void {
    body.then((value) => this.answer(request, value)).catch((error: unknown) => this.fail(request, error));
  }

  private fail(request: DebugProtocol.Request, error: unknown): void {
    if (error instanceof ExplainedError) this.refuse(request, error.message);
    else this.refuse(request, t('The request "{0}" could not be carried out: {1}', request.command, String(error)));
  }

  private refuse(request: DebugProtocol.Request, message: string): void {
    const error: DebugProtocol.Message = { id: 1, format: message, showUser: SHOWN_TO_USER.has(request.command) };
    this.sendResponse(Object.assign(new Response(request, message), { body: { error } }));
  }
}
