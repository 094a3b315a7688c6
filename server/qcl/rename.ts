import type { Range, RenameParams, TextDocumentPositionParams, WorkspaceEdit } from 'vscode-languageserver';
import { t } from '../../language/i18n';
import { roleOf } from '../../language/project/file-kinds';
import { JsonFile } from '../../language/project/json-file';
import { fileName } from '../../language/project/paths';
import { settingsSchema } from '../../language/project/settings-schema';
import type { Project, QclSymbol } from '../../language/qcl/semantics/model';
import { unitsOf } from '../../language/qcl/semantics/units';
import * as keywords from '../../language/qcl/syntax/keywords';
import type { Span, TextEdit } from '../../language/text/span';
import { toWorkspaceEdit } from '../edits';
import { rangeOf } from '../ranges';
import { refuse } from '../refuse';
import type { Documents } from '../workspace/documents';
import type { QclSource } from '../workspace/source';
import { DATA_GROUP_WORDS, PREDEFINED, TEST_LIMIT, TEST_NAMES } from './wording/glossary';
import { type Use, usesOf } from './navigation';
import { occurrenceAt } from './occurrences';

/** Our parser takes some of these as names. Qview may not, and a reader would stumble. */
const RESERVED = new Set<string>([
  ...[...keywords.SECTION_KEYWORDS, ...keywords.STATEMENT_KEYWORDS, ...keywords.UNSUPPORTED_KEYWORDS],
  ...[
    keywords.BINARY_OPERATORS,
    keywords.UNARY_OPERATORS,
    DATA_GROUP_WORDS,
    PREDEFINED,
    TEST_LIMIT,
    TEST_NAMES,
  ].flatMap((words) => [...words.keys()]),
]);

export function prepareRename(
  source: QclSource,
  params: TextDocumentPositionParams,
): { range: Range; placeholder: string } {
  const { span, symbol } = subjectOf(source, params);
  return { range: rangeOf(span), placeholder: symbol.name };
}

export function rename(source: QclSource, params: RenameParams, documents: Documents): WorkspaceEdit {
  const { symbol, project } = subjectOf(source, params);
  const name = params.newName.trim();
  const key = name.toUpperCase();
  if (!/^[a-z_]\w*$/i.test(name))
    refuse(t('A name has only letters without accents, digits and _, and does not start with a digit.'));
  const isApart = project.problems.some(({ code }) => code === 'no-project');
  if (isApart && roleOf(symbol.file) === 'config')
    refuse(
      t(
        'This .CNF is not the configuration of a project, so the units that use the name cannot be told. Name it in qmove.json.',
      ),
    );
  const uses = usesOf(source, symbol, documents);
  if (key !== symbol.name.toUpperCase()) {
    if (RESERVED.has(key)) refuse(t('{0} is a word of the language.', key));
    // `X` in a device's line means "not used".
    if (key === 'X' && symbol.kind === 'constant') refuse(t('{0} is a word of the language.', key));
    const rival = rivalOf(symbol, key, project, uses, documents);
    if (rival)
      refuse(t('{0} is declared already, in {1} on line {2}.', rival.name, fileName(rival.file), rival.span.line + 1));
  }
  const edits = uses.map(({ file, span }) => ({ file, span, text: name }));
  return toWorkspaceEdit(documents, [...edits, ...plantEdits(symbol, name, project, documents)]);
}

function subjectOf(
  source: QclSource,
  { position }: TextDocumentPositionParams,
): { span: Span; symbol: QclSymbol; project: Project } {
  const occurrence = occurrenceAt(source, position);
  const { project } = source;
  if (!occurrence || !project) return refuse(t('Only a name that the project declares can be renamed.'));
  const { span, referent } = occurrence;
  if (referent.kind === 'unit')
    return refuse(t('A unit has the name of its file. Rename {0} instead.', fileName(referent.file)));
  if ('device' in referent) return refuse(t("The names of a device's members and commands are fixed."));
  return { span, symbol: referent, project };
}

/** What would clash with the new name, hide it, or be hidden by it. */
function rivalOf(
  symbol: QclSymbol,
  key: string,
  project: Project,
  uses: readonly Use[],
  documents: Documents,
): QclSymbol | undefined {
  const units = unitsOf(project);
  const own = units.find(({ file }) => file === symbol.file);
  if (symbol.kind === 'label' || symbol.kind === 'sub')
    return own?.scope[symbol.kind === 'sub' ? 'subs' : 'labels'].get(key);
  const near = own === project.config ? units : [own, project.config];
  const rivals = units.flatMap(({ scope }) => scope.symbols.get(key) ?? []);
  // A test may name a unit's variable without its unit, as long as no other unit has one of that name.
  const isBare = ({ source, span }: Use): boolean =>
    source.kind === 'test' && !/[.:]\s*$/.test(source.lines[span.line].slice(0, span.start));
  return rivals.find(
    (rival) =>
      near.some((unit) => unit?.file === rival.file) ||
      [...uses, ...usesOf(uses[0].source, rival, documents)].some(isBare),
  );
}

/** qmove.json sets up a plant by its device's name. */
function plantEdits(symbol: QclSymbol, name: string, project: Project, { workspace }: Documents): TextEdit[] {
  const file = workspace.projectFileIn(project.folder).path;
  if (symbol.kind !== 'device' || file === undefined) return [];
  const json = new JsonFile(file, workspace.sources.read(file), settingsSchema);
  const keys = Object.keys(project.settings.plant ?? {}).filter(
    (key) => key.toUpperCase() === symbol.name.toUpperCase(),
  );
  return keys.map((key) => ({ file, span: json.spanOf(['plant', key], 'key'), text: `"${name}"` }));
}
