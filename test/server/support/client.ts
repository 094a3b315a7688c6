// A language client for tests. The server runs in this process, on files in memory, behind the real wire protocol.
import { PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { FileSystem } from '../../../language/project/file-system';
import { serve } from '../../../server/serve';
import { type Files, FOLDER, memoryFileSystem } from '../../support/project';

const MODERN: lsp.ClientCapabilities = {
  workspace: { workspaceFolders: true },
  textDocument: {
    completion: { completionItem: { documentationFormat: ['markdown'] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    rename: { prepareSupport: true },
  },
};

export interface Options extends Partial<lsp.InitializeParams> {
  fileSystem?: (inner: FileSystem) => FileSystem;
}

export const uriOf = (name: string) =>
  /^\w{2,}:/.test(name) ? name : URI.file(name.startsWith('/') ? name : `${FOLDER}/${name}`).toString();

export const nameOf = (uri: string) => decodeURIComponent(uri).replace(`file://${FOLDER}/`, '');

export function applyEdits(text: string, edits: lsp.TextEdit[]) {
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
}

export class Client {
  readonly published = new Map<string, lsp.PublishDiagnosticsParams>();
  readonly log: string[] = [];
  capabilities!: lsp.ServerCapabilities;
  private readonly texts = new Map<string, string>();
  private version = 0;

  constructor(
    readonly connection: lsp.MessageConnection,
    /** The disk. */
    readonly files: Files = {},
  ) {
    connection.onNotification(
      'textDocument/publishDiagnostics',
      (params) => void this.published.set(params.uri, params),
    );
    connection.onNotification('window/logMessage', ({ message }) => void this.log.push(message));
    connection.listen();
  }

  async initialize(params: Partial<lsp.InitializeParams>) {
    const result = await this.request('initialize', {
      processId: null,
      rootUri: null,
      capabilities: MODERN,
      ...params,
    });
    this.capabilities = result.capabilities;
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  request(method: string, params?: object): Promise<any> {
    return params ? this.connection.sendRequest(method, params) : this.connection.sendRequest(method);
  }

  ask(feature: string, name: string, params: object = {}) {
    return this.request(`textDocument/${feature}`, { textDocument: { uri: uriOf(name) }, ...params });
  }

  textOf(name: string) {
    return this.texts.get(uriOf(name)) ?? this.files[name];
  }

  /** Opens the document, or changes it if it is open. */
  async type(name: string, text = this.files[name], languageId = '') {
    const [uri, version] = [uriOf(name), ++this.version];
    const isOpen = this.texts.has(uri);
    this.texts.set(uri, text);
    await (isOpen
      ? this.connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        })
      : this.connection.sendNotification('textDocument/didOpen', { textDocument: { uri, version, languageId, text } }));
    return version;
  }

  /** Types, and waits for the diagnostics of that very text. */
  async check(name: string, text?: string, languageId?: string) {
    const version = await this.type(name, text, languageId);
    while (this.published.get(uriOf(name))?.version !== version) await new Promise((resolve) => setTimeout(resolve, 1));
    return this.published.get(uriOf(name))!.diagnostics;
  }

  close(name: string) {
    this.texts.delete(uriOf(name));
    return this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
  }

  /** Writes files, deletes those given as undefined, and reports `events`: by default, each file. */
  changeDisk(changes: Record<string, string | undefined>, events = Object.keys(changes)) {
    for (const [name, text] of Object.entries(changes)) {
      if (text === undefined) Reflect.deleteProperty(this.files, name);
      else this.files[name] = text;
    }
    return this.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: events.map((name) => ({ uri: uriOf(name), type: lsp.FileChangeType.Changed })),
    });
  }

  /** All that is shown but for hints, as `FILE:line code`, with lines from 1. */
  problems = () =>
    [...this.published.values()]
      .flatMap(({ uri, diagnostics }) =>
        diagnostics
          .filter(({ severity }) => severity !== lsp.DiagnosticSeverity.Hint)
          .map(({ range, code }) => `${nameOf(uri)}:${range.start.line + 1} ${code}`),
      )
      .sort();

  /** The text of each file that the edit changes. */
  applied({ changes = {} }: lsp.WorkspaceEdit): Files {
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [nameOf(uri), applyEdits(this.textOf(nameOf(uri)), edits)]),
    );
  }

  /** `FILE:line text`. */
  show = ({ uri, range }: lsp.Location) => {
    const text = TextDocument.create('', '', 0, this.textOf(nameOf(uri))).getText(range);
    return `${nameOf(uri)}:${range.start.line + 1} ${text}`.trim();
  };
}

export function startClient(files: Files, { fileSystem = (inner) => inner, ...params }: Options = {}) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const server = lsp.createConnection(new lsp.StreamMessageReader(up), new lsp.StreamMessageWriter(down));
  const disk = { ...files };
  serve(server, { fileSystem: fileSystem(memoryFileSystem(disk)), watch() {}, useLocale() {} });
  const client = new Client(lsp.createMessageConnection(down, up), disk);
  onTestFinished(() => client.connection.dispose());
  return client.initialize({ rootUri: uriOf(FOLDER), ...params });
}

/** One of the files has a `|` for the cursor. That file is open, and `ask` makes a request there. */
export async function startAtCursor(marked: Files, options?: Options) {
  const name = Object.keys(marked).find((key) => marked[key].includes('|'))!;
  const position = TextDocument.create('', '', 0, marked[name]).positionAt(marked[name].indexOf('|'));
  const client = await startClient({ ...marked, [name]: marked[name].replace('|', '') }, options);
  await client.type(name);
  return {
    client,
    name,
    position,
    ask: (feature: string, more = {}) => client.ask(feature, name, { position, ...more }),
  };
}

export const WHOLE_FILE = { start: { line: 0, character: 0 }, end: { line: 1_000_000, character: 0 } };
