import { sep } from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { URI } from 'vscode-uri';
import { absolutePath } from '../../../language/host/disk';
import { fileName, joinPath } from '../../../language/project/paths';
import type { SourceLine } from '../../machine/events';
import type { SourcePlace } from '../protocol';

/** The other end: how it counts lines and writes paths, and the way to send it events. */
export class Client {
  options: Partial<DebugProtocol.InitializeRequestArguments> = {};

  constructor(readonly send: (event: string, body?: object) => void) {}

  get firstLine(): number {
    return this.options.linesStartAt1 === false ? 0 : 1;
  }

  get firstColumn(): number {
    return this.options.columnsStartAt1 === false ? 0 : 1;
  }

  source(file: string): DebugProtocol.Source {
    const path = this.options.pathFormat === 'uri' ? URI.file(file).toString() : nativePath(file);
    return { name: fileName(file), path };
  }

  place({ file, line }: SourceLine): { source: DebugProtocol.Source; line: number; column: number } {
    return { source: this.source(file), line: line + this.firstLine, column: this.firstColumn };
  }

  /** The values on show are out of date, though the machine has not moved. */
  invalidate(): void {
    if (this.options.supportsInvalidatedEvent) this.send('invalidated', { areas: ['variables'] });
  }
}

/** From a path or a URI, whichever the client said that it would send. */
export function pathFrom(given: string, folder?: string): string {
  const path = /^file:\//i.test(given) ? URI.parse(given).fsPath : given;
  return folder ? joinPath(pathFrom(folder), path) : absolutePath(path);
}

export function nativePath(file: string): string {
  return file.replaceAll('/', sep);
}

export function nativePlace(source: SourceLine | undefined): SourcePlace | undefined {
  return source && { file: nativePath(source.file), line: source.line };
}
