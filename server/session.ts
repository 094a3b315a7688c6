import { type Connection, type PublishDiagnosticsParams, ResponseError } from 'vscode-languageserver';
import type { FileSystem } from '../language/project/file-system';
import { abilitiesOf } from './abilities';
import { Publisher } from './diagnostics/publisher';
import { Documents } from './workspace/documents';
import type { Source } from './workspace/source';

/** All that the server knows of one editor. */
export class Session {
  readonly documents: Documents;
  readonly publisher = new Publisher(this);
  abilities = abilitiesOf();
  /** Counts the edits, so that the publisher can tell when a burst of them is over. */
  received = 0;

  constructor(
    private readonly connection: Connection,
    fileSystem: FileSystem,
  ) {
    this.documents = new Documents(fileSystem, {
      found: (file) => this.publisher.add(file),
      skipped: (reason) => connection.console.warn(reason),
    });
  }

  sourceAt(uri: string): Source | undefined {
    return this.documents.sourceOf(this.documents.uris.pathOf(uri));
  }

  publish(params: PublishDiagnosticsParams): void {
    this.connection.sendDiagnostics(params).catch(ignoreFailure);
  }

  /** A fault of ours costs one answer, and goes to the log: an error would raise a pop-up at each key. A refusal passes. */
  guarded<Result>(what: string, work: () => Result): Result | null {
    try {
      return work();
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      this.connection.console.error(`${what}: ${error instanceof Error ? error.stack : String(error)}`);
      return null;
    }
  }
}

/** For a message to a client that has gone, or that declines it. Neither can be helped. */
export function ignoreFailure(): void {}
