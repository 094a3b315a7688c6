// The life of a connection: how it starts, and how it learns that a file has changed.
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { FileSystem } from '../language/project/file-system';
import { extensionOf, folderOf } from '../language/project/paths';
import { abilitiesOf } from './abilities';
import { capabilitiesFor } from './capabilities';
import type { InitializationOptions } from './protocol';
import { routeRequests } from './routes';
import { ignoreFailure, Session } from './session';
import { mayBeOurs } from './workspace/file-index';
import { isBuffer } from './workspace/uris';

interface Host {
  readonly fileSystem: FileSystem;
  /** Starts to report the paths that change on disk. */
  watch(report: (paths: string[]) => void): void;
  useLocale(tag: string | undefined): void;
}

/** Colours and hints in other files can wait for a pause in the typing. */
const REFRESH_MS = 300;

export function serve(connection: Connection, host: Host): void {
  const session = new Session(connection, host.fileSystem);
  const { documents, publisher } = session;
  const texts = new TextDocuments(TextDocument);
  let clientWatches = false;
  let refreshTimer: NodeJS.Timeout | undefined;

  function refreshOthers(): void {
    clearTimeout(refreshTimer);
    refreshTimer = setTimeout(() => {
      if (session.abilities.refreshesTokens)
        connection.sendRequest('workspace/semanticTokens/refresh').catch(ignoreFailure);
      if (session.abilities.refreshesHints) connection.languages.inlayHint.refresh().catch(ignoreFailure);
    }, REFRESH_MS).unref();
  }

  function changeFolders(added: readonly string[], removed: readonly string[]): void {
    const onDisk = (uris: readonly string[]): string[] =>
      uris.map((uri) => documents.uris.pathOf(uri)).filter((path) => !isBuffer(path));
    for (const folder of onDisk(removed)) documents.index.removeRoot(folder);
    for (const folder of onDisk(added)) documents.index.addRoot(folder);
    documents.workspace.sources.invalidate();
    publisher.allChanged();
  }

  function changedOnDisk(paths: readonly string[]): void {
    for (const path of new Set(paths.map((given) => documents.uris.canonical(given)))) {
      const kind = host.fileSystem.kindOf(path);
      const isFile = mayBeOurs(path) || extensionOf(path) === '.json';
      // What is gone may have been a folder, which gives one event and none for its files.
      if (!isFile && kind === 'file') continue;
      documents.workspace.sources.invalidate(path);
      documents.index.update(path);
      if (isFile && kind !== 'folder') publisher.fileChanged(path);
      else if (kind === 'folder' || publisher.speaksFor(path)) publisher.allChanged();
      else continue;
      refreshOthers();
    }
  }

  let folders: string[] = [];
  connection.onInitialize((params) => {
    session.guarded('locale', () => host.useLocale(params.locale));
    session.abilities = abilitiesOf(params.capabilities);
    clientWatches = (params.initializationOptions as InitializationOptions | undefined)?.watchesFiles === true;
    // Even a client that offers to watch files may see only its own writes, or only its workspace.
    if (!clientWatches) host.watch((paths) => session.guarded('watch', () => changedOnDisk(paths)));
    folders = foldersOf(params);
    return { capabilities: capabilitiesFor(params.capabilities), serverInfo: { name: 'qmove' } };
  });

  connection.onInitialized(() => {
    const uris = (list: readonly { uri: string }[]): string[] => list.map(({ uri }) => uri);
    // The library's own event is there only for a client that declared it, and some send it without.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) =>
      changeFolders(uris(added), uris(removed)),
    );
    if (!clientWatches && session.abilities.registersWatchers) {
      // A narrower pattern would heed letter case, and miss folders.
      const options = { watchers: [{ globPattern: '**/*' }] };
      connection.client.register(DidChangeWatchedFilesNotification.type, options).catch(ignoreFailure);
    }
    changeFolders(folders, []);
  });

  texts.onDidOpen(({ document }) => {
    const path = documents.uris.pathOf(document.uri);
    // Outside the workspace, a client watches a folder only once a file in it is open.
    if (!documents.index.covers(path) && !documents.hasOpenBeside(path))
      documents.workspace.sources.invalidate(folderOf(path));
    publisher.fileChanged(path);
  });
  texts.onDidChangeContent(({ document }) => {
    session.received++;
    publisher.documentEdited(documents.open(document.uri, document.languageId, document.version, document.getText()));
    if (documents.opened.size > 1) refreshOthers();
  });
  texts.onDidClose(({ document }) => {
    publisher.fileChanged(documents.close(document.uri));
    refreshOthers();
  });
  connection.onDidChangeWatchedFiles(({ changes }) =>
    changedOnDisk(changes.map(({ uri }) => documents.uris.pathOf(uri))),
  );

  routeRequests(connection, session);
  texts.listen(connection);
  connection.listen();
}

function foldersOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  return rootUri ? [rootUri] : rootPath ? [URI.file(rootPath).toString()] : [];
}
