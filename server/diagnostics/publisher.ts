import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic } from '../../language/diagnostics/diagnostic';
import { distinctBy, kept } from '../../language/maps';
import { isTestFile, roleOf } from '../../language/project/file-kinds';
import { extensionOf, folderOf, isWithin } from '../../language/project/paths';
import type { Session } from '../session';
import { toLspDiagnostics } from './convert';
import { type Report, reportOn } from './report';

/** Checking stops this often to let requests in. */
const SLICE_MS = 5;

/** Keeps the client's diagnostics up to date. There is no delay: it starts once the waiting messages are read. */
export class Publisher {
  private readonly reports = new Set<Report>();
  private readonly reportsByFile = new Map<string, Set<Report>>();
  private readonly pending = new Set<string>();
  /** Checked first, and answered even if their findings are the same. */
  private readonly edited = new Set<string>();
  /** Their reports were dropped. What they show stays until all is checked again, so that nothing flickers. */
  private readonly unsettled = new Set<string>();
  private readonly shown = new Map<string, { uri: string; diagnostics: readonly Diagnostic[] }>();
  private scheduled = false;

  constructor(private readonly session: Session) {}

  /** A file that is new to us, and changes nothing for the others. */
  add(file: string): void {
    this.pending.add(file);
    this.schedule();
  }

  /** It changed on disk, came or went, or was opened or closed. Its neighbours may have gained or lost a project. */
  fileChanged(file: string): void {
    this.dropDependents(file, folderOf(file));
    for (const other of this.session.documents.workspace.sources.filesIn(folderOf(file))) this.pending.add(other);
  }

  documentEdited(file: string): void {
    this.edited.add(file);
    this.dropDependents(file, roleOf(file) ? folderOf(file) : file);
  }

  allChanged(): void {
    const { index, opened } = this.session.documents;
    for (const report of this.reports) this.drop(report);
    for (const file of [...opened.keys(), ...index.files]) this.pending.add(file);
    this.schedule();
  }

  /** Whether any file that shows diagnostics is within the folder. */
  speaksFor(folder: string): boolean {
    return [...this.shown.keys()].some((file) => isWithin(folder, file));
  }

  private dropDependents(file: string, place: string): void {
    // A JSON file may describe a device for a project anywhere.
    if (extensionOf(file) === '.json') this.allChanged();
    for (const report of this.reports) if (report.dependsOn.has(file) || report.dependsOn.has(place)) this.drop(report);
    this.add(file);
  }

  private drop(report: Report): void {
    this.reports.delete(report);
    for (const file of report.findings.keys()) {
      const others = this.reportsByFile.get(file);
      if (others?.delete(report) && others.size === 0) this.reportsByFile.delete(file);
      this.pending.add(file);
      this.unsettled.add(file);
    }
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    // The connection handles one message in each turn of the event loop: a burst of edits is let in first.
    const received = this.session.received;
    setImmediate(() => {
      this.scheduled = false;
      if (this.session.received === received) this.work();
      else this.schedule();
    });
  }

  private work(): void {
    const { index } = this.session.documents;
    const deadline = performance.now() + SLICE_MS;
    do {
      const [file] = this.edited.size > 0 ? this.edited : index.isComplete ? this.pending : [];
      if (file !== undefined) this.session.guarded('diagnostics', () => this.check(file));
      else if (!index.isComplete) this.session.guarded('index', () => index.readNext());
      else return this.settle();
    } while (performance.now() < deadline);
    this.schedule();
  }

  private check(file: string): void {
    const wasEdited = this.edited.delete(file);
    this.pending.delete(file);
    if (!this.reportsByFile.has(file) && this.isWanted(file)) this.keep(reportOn(this.session.documents, file), file);
    if (wasEdited || this.reportsByFile.has(file)) this.publish(file, wasEdited);
  }

  private keep(report: Report, subject: string): void {
    if (report.findings.size > 0) this.reports.add(report);
    for (const file of report.findings.keys()) {
      kept(this.reportsByFile, file, () => new Set()).add(report);
      if (file !== subject) this.pending.add(file);
    }
  }

  /** Outside the workspace's folders, an open file brings in its project and the tests beside it. */
  private isWanted(file: string): boolean {
    const { documents } = this.session;
    const { index, opened, workspace } = documents;
    if (opened.has(file) || index.files.has(file)) return true;
    return isTestFile(file) && documents.hasOpenBeside(file) && workspace.sources.kindOf(file) === 'file';
  }

  private settle(): void {
    for (const file of this.unsettled) this.session.guarded('diagnostics', () => this.publish(file, false));
    this.unsettled.clear();
  }

  private publish(file: string, always: boolean): void {
    const { uris, opened } = this.session.documents;
    const lists = [...(this.reportsByFile.get(file) ?? [])].map((report) => report.findings.get(file)?.() ?? []);
    const diagnostics = lists.length === 1 ? lists[0] : distinct(lists.flat());
    const before = this.shown.get(file);
    const uri = lists.length === 0 && before && !opened.has(file) ? before.uri : uris.uriOf(file);
    const isSame = before ? before.uri === uri && areSame(before.diagnostics, diagnostics) : lists.length === 0;
    if (lists.length > 0) this.shown.set(file, { uri, diagnostics });
    else this.shown.delete(file);
    this.unsettled.delete(file);
    if (isSame && !always) return;
    // A client that tells two spellings of one file apart must not be left with both.
    if (before && before.uri !== uri) this.session.publish({ uri: before.uri, diagnostics: [] });
    const version = opened.get(file)?.version;
    this.session.publish({ uri, version, diagnostics: toLspDiagnostics(this.session, diagnostics) });
  }
}

/** Two projects may share a unit or a description. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return distinctBy(diagnostics, ({ span, message }) => `${span.line} ${span.start} ${message}`);
}

function areSame(before: readonly Diagnostic[], after: readonly Diagnostic[]): boolean {
  const isSame = (a: Diagnostic, b: Diagnostic): boolean =>
    a.message === b.message &&
    a.severity === b.severity &&
    a.endLine === b.endLine &&
    a.span.line === b.span.line &&
    a.span.start === b.span.start &&
    a.span.end === b.span.end &&
    isDeepStrictEqual(a.related, b.related);
  return before.length === after.length && before.every((entry, at) => entry === after[at] || isSame(entry, after[at]));
}
