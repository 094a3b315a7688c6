import * as fs from 'node:fs';
import { ignoring } from '../../language/catching';
import { causeOf } from '../../language/host/cause';
import { absolutePath, disk } from '../../language/host/disk';
import { temporaryBeside } from '../../language/host/write';
import { t } from '../../language/i18n';
import { isProjectFile, isQviewProject, isTestFile, roleOf } from '../../language/project/file-kinds';
import { UnreadableError } from '../../language/project/file-system';
import { Workspace } from '../../language/project/workspace';
import { Refusal } from '../exit';

const BUFFERED_CHARACTERS = 65_536;
const opened = new Set<string>();

/**
 * A report or a trace. It is opened before the work starts, so that a wrong path is refused at once, and it takes the
 * place of an earlier file only when it is complete. Everything here throws Refusal.
 */
export class OutputFile {
  private readonly descriptor: number;
  /** Absent for a pipe or a device, which is written in place. */
  private readonly rename?: { readonly from: string; readonly to: string };
  private buffered = '';

  constructor(
    private readonly option: string,
    private readonly given: string,
  ) {
    const path = absolutePath(given);
    const kind = disk.kindOf(path);
    if (kind === 'file' && this.attempt(() => isSource(path)))
      throw new Refusal(t('{0} would overwrite the source file {1}. Give it a file of its own.', option, given));
    if (kind === 'file') this.attempt(() => fs.accessSync(path, fs.constants.W_OK));
    if (kind === 'file' || kind === undefined) {
      const to = kind ? fs.realpathSync(path) : path;
      if (opened.has(to)) throw new Refusal(t('{0} is named for two outputs.', given));
      opened.add(to);
      const from = temporaryBeside(to);
      this.descriptor = this.attempt(() => fs.openSync(from, 'w'));
      this.rename = { from, to };
      process.once('exit', () => fs.rmSync(from, { force: true }));
    } else this.descriptor = this.attempt(() => fs.openSync(path, 'w'));
  }

  write(text: string): void {
    this.buffered += text;
    if (this.buffered.length >= BUFFERED_CHARACTERS) this.flush();
  }

  finish(lastText = ''): void {
    this.buffered += lastText;
    this.flush();
    this.attempt(() => {
      fs.closeSync(this.descriptor);
      if (this.rename) fs.renameSync(this.rename.from, this.rename.to);
    });
  }

  private flush(): void {
    this.attempt(() => fs.writeFileSync(this.descriptor, this.buffered));
    this.buffered = '';
  }

  private attempt<Value>(action: () => Value): Value {
    try {
      return action();
    } catch (error) {
      throw new Refusal(`${this.option}: ${t('Cannot write {0}: {1}.', this.given, causeOf(error))}`);
    }
  }
}

export function openOutput(option: string, path: string | undefined): OutputFile | undefined {
  return path === undefined ? undefined : new OutputFile(option, path);
}

/** `qmove test --junit moves.qtest` is an easy slip. */
function isSource(path: string): boolean {
  if (roleOf(path) || isTestFile(path) || isProjectFile(path) || isQviewProject(path)) return true;
  return ignoring(UnreadableError, () => new Workspace(disk).isBlockProgram(path)) ?? false;
}
