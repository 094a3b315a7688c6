import * as vscode from 'vscode';
import type { ArgumentsOf, BodyOf, MachineInfo, RequestName, Status } from '../../simulator/debug/protocol';
import { PushButtons } from './push-buttons';

/** One simulated machine under the debugger. A restart makes a new one. */
export class MachineSession {
  readonly buttons = new PushButtons((name, value) => this.request('qmove/set', { name, value: String(value) }));

  private constructor(
    readonly debug: vscode.DebugSession,
    readonly info: MachineInfo,
    public status: Status,
  ) {}

  static async of(debug: vscode.DebugSession): Promise<MachineSession> {
    const [info, status] = await Promise.all([request(debug, 'qmove/describe', {}), request(debug, 'qmove/state', {})]);
    return new MachineSession(debug, info, status);
  }

  /** Rejects with the adapter's reason, which is in the user's language. */
  request<Name extends RequestName>(name: Name, args: ArgumentsOf<Name>): Promise<BodyOf<Name>> {
    return request(this.debug, name, args);
  }
}

async function request<Name extends RequestName>(
  debug: vscode.DebugSession,
  name: Name,
  args: ArgumentsOf<Name>,
): Promise<BodyOf<Name>> {
  return (await debug.customRequest(name, args)) as BodyOf<Name>;
}
