import * as vscode from 'vscode';
import type { Machines } from '../machine-session/machines';
import { reasonOf } from '../machine-session/commands';
import { callMachine } from './calls';
import { FocusKeeper } from './focus-keeper';
import { type Calls, COMMANDS, type FromPage, type ToPage } from './messages';
import { pageHtml } from './page';
import { reveal } from './reveal';
import type { ScopeChannels } from './scope-channels';

/** The extension's end of the panel. The page asks for what it shows, so a slow page is never sent a backlog. */
export class MachinePanel {
  private panel?: vscode.WebviewPanel;
  /** What the page's start button runs again. */
  private lastRun?: vscode.DebugSession;
  /** The page has been told of a change, and has not yet asked what it was. */
  private told = false;
  private readonly focus = new FocusKeeper(() => this.panel?.reveal());

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly machines: Machines,
    private readonly scope: ScopeChannels,
  ) {
    context.subscriptions.push(
      machines.onDidSwitch(() => this.showMachine()),
      machines.onDidChange(() => this.tellOfChange()),
      machines.onDidStop(() => {
        const editorTakesFocus = vscode.workspace.getConfiguration('debug').get('focusEditorOnBreak');
        if (editorTakesFocus) this.focus.stopped(this.panel?.active ?? false);
      }),
      scope.onDidChange(({ machine, setup }) => machine === machines.active && this.post({ type: 'scope', setup })),
      new vscode.Disposable(() => this.panel?.dispose()),
    );
  }

  show(preserveFocus: boolean): void {
    if (this.panel) return this.panel.reveal(undefined, preserveFocus);
    const dist = vscode.Uri.joinPath(this.context.extensionUri, 'dist');
    const panel = (this.panel = vscode.window.createWebviewPanel(
      'qmove.machine',
      vscode.l10n.t('Machine'),
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus },
      { enableScripts: true, enableForms: false, localResourceRoots: [dist], retainContextWhenHidden: true },
    ));
    const { webview } = panel;
    const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
    panel.iconPath = vscode.Uri.joinPath(this.context.extensionUri, 'media', 'icon.png');
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.focus.moved(false);
    });
    panel.onDidChangeViewState(() => {
      if (!panel.active) this.focus.displaced();
      this.tellOfChange();
    });
    webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    webview.html = pageHtml({
      script: address('panel.js'),
      styles: address('panel.css'),
      origin: webview.cspSource,
      language: vscode.l10n.bundle ? vscode.env.language : 'en',
    });
  }

  private async receive(message: FromPage): Promise<void> {
    if (message.type === 'ready') {
      this.post({ type: 'language', bundle: vscode.l10n.bundle ?? {} });
      return this.showMachine();
    }
    if (message.type === 'focus') return this.focus.moved(message.focused);
    if (message.type === 'failed') return void vscode.window.showErrorMessage(message.reason);
    const { id, name } = message;
    if (name === 'qmove/state') this.told = false;
    try {
      this.post({ type: 'answer', id, body: await this.call(name, message.arguments) });
    } catch (error) {
      this.post({ type: 'answer', id, error: reasonOf(error) });
    }
  }

  private async call(name: keyof Calls, args: unknown): Promise<unknown> {
    if (name === 'reveal') return reveal(args as Calls['reveal']['arguments'], this.panel?.viewColumn);
    if (name === 'command') return this.run((args as Calls['command']['arguments']).name);
    const machine = this.machines.active;
    if (!machine) throw new Error(vscode.l10n.t('No machine is running. Press F5 in a program first.'));
    return callMachine(machine, this.scope, name, args);
  }

  private async run(name: keyof typeof COMMANDS): Promise<void> {
    const { lastRun } = this;
    if (name === 'runFor') this.focus.prompting();
    if (name === 'start' && lastRun) await vscode.debug.startDebugging(lastRun.workspaceFolder, lastRun.configuration);
    else await vscode.commands.executeCommand(COMMANDS[name]);
  }

  private showMachine(): void {
    const machine = this.machines.active;
    this.lastRun = machine?.debug ?? this.lastRun;
    this.told = false;
    if (this.panel && machine) this.panel.title = vscode.l10n.t('Machine: {0}', machine.info.name);
    this.post({ type: 'machine', info: machine?.info });
  }

  private tellOfChange(): void {
    if (this.told || !this.panel?.visible) return;
    this.told = true;
    this.post({ type: 'changed' });
  }

  private post(message: ToPage): void {
    void this.panel?.webview.postMessage(message);
  }
}
