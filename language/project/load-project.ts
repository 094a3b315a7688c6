// Which files of a folder make up its project.
import { BUILT_IN_CATALOGUE, catalogueOf } from '../catalogue/catalogue';
import { catching } from '../catching';
import { problemOfFile, type Diagnostic } from '../diagnostics/diagnostic';
import { t } from '../i18n';
import { link } from '../qcl/semantics/linker';
import type { Project } from '../qcl/semantics/model';
import { unitsOf } from '../qcl/semantics/units';
import type { UnitSyntax } from '../qcl/syntax/ast';
import { parseUnit } from '../qcl/syntax/unit-parser';
import { roleOf } from './file-kinds';
import { UnreadableError } from './file-system';
import { fileName, folderOf, stemOf } from './paths';
import type { ProjectFile } from './project-file';
import { likenessOfFile } from './recognize';
import type { Sources } from './sources';

const parseConfig = (path: string, text: string): UnitSyntax => parseUnit(path, text, 'config');
const parseTask = (path: string, text: string): UnitSyntax => parseUnit(path, text, 'task');

/** Undefined if the folder has no configuration. `problems` of the project file grow as it is used. */
export function loadProject(sources: Sources, projectFile: ProjectFile): Project | undefined {
  const { folder, settings, problems } = projectFile;
  const configs = configsOf(sources, projectFile);
  if (configs.length === 0 && settings.config === undefined) return undefined;
  if (configs.length > 1) {
    const message = t(
      'This folder has several configurations: {0}. Add a qmove.json that names one, such as {1}.',
      configs.map(fileName).join(', '),
      `{ "config": "${fileName(configs[0])}" }`,
    );
    problems.push(...configs.map((config) => problemOfFile(config, 'bad-project', message)));
  }
  const config = configs.length === 1 ? parseAll(sources, configs, parseConfig, problems).at(0) : undefined;
  const tasks = parseAll(sources, distinctUnits(tasksOf(sources, projectFile), problems), parseTask, problems);
  const catalogue = catalogueOf(projectFile.descriptions());
  const units = link(config, tasks, catalogue);
  if (config) projectFile.checkPlant(unitsOf(units));
  return { kind: 'qcl', folder, settings, catalogue, ...units, problems };
}

/** A file that belongs to no project is still checked as far as it can be alone. */
export function loneUnit(
  sources: Sources,
  path: string,
  role: UnitSyntax['role'],
  notice: Diagnostic,
  settings: Project['settings'] = {},
): Project {
  const syntax = sources.derive(path, role === 'config' ? parseConfig : parseTask);
  const units =
    role === 'config' ? link(syntax, [], BUILT_IN_CATALOGUE) : link(undefined, [syntax], BUILT_IN_CATALOGUE);
  return { kind: 'qcl', folder: folderOf(path), settings, catalogue: BUILT_IN_CATALOGUE, ...units, problems: [notice] };
}

function configsOf(sources: Sources, projectFile: ProjectFile): string[] {
  const { config } = projectFile.settings;
  if (config !== undefined) return [projectFile.locate(['config'], config, '.CNF') ?? []].flat();
  const files = filesWithRole(sources, projectFile.folder, 'config');
  const certain = files.filter((path) => likenessOfFile(sources, path) === 'qcl');
  return certain.length > 0 ? certain : files;
}

function tasksOf(sources: Sources, projectFile: ProjectFile): string[] {
  const listed = projectFile.settings.tasks?.flatMap(
    (name, index) => projectFile.locate(['tasks', index], name, '.MOD') ?? [],
  );
  return listed ?? filesWithRole(sources, projectFile.folder, 'task');
}

function filesWithRole(sources: Sources, folder: string, role: UnitSyntax['role']): string[] {
  // macOS leaves a `._` file beside each one that it copies to a USB stick.
  const files = sources.filesIn(folder).filter((path) => roleOf(path) === role && !fileName(path).startsWith('._'));
  return files.filter((path) => likenessOfFile(sources, path) !== 'foreign').sort(naturalOrder);
}

/** `TASK_2` before `TASK_10`, whatever the letter case and the user's locale. */
function naturalOrder(a: string, b: string): number {
  const [first, second] = [a, b].map((path) =>
    stemOf(path)
      .toLowerCase()
      .replace(/\d+/g, (digits) => digits.padStart(20, '0')),
  );
  return first < second || (first === second && a < b) ? -1 : 1;
}

function distinctUnits(paths: readonly string[], problems: Diagnostic[]): string[] {
  const byName = new Map<string, string>();
  for (const path of paths) {
    const name = stemOf(path);
    if (byName.has(name.toUpperCase()))
      problems.push(problemOfFile(path, 'bad-project', t('The project has two units named {0}.', name)));
    else byName.set(name.toUpperCase(), path);
  }
  return [...byName.values()];
}

function parseAll(
  sources: Sources,
  paths: readonly string[],
  parse: typeof parseTask,
  problems: Diagnostic[],
): UnitSyntax[] {
  return paths.flatMap((path) => {
    const syntax = catching(UnreadableError, () => sources.derive(path, parse));
    if (!(syntax instanceof UnreadableError)) return [syntax];
    problems.push(problemOfFile(path, 'bad-project', syntax.message));
    return [];
  });
}
