import { Command, CommanderError, Option } from 'commander';
import { ExplainedError } from '../language/explained-error';
import { t } from '../language/i18n';
import { version } from '../package.json';
import { check, type CheckOptions } from './check/check';
import { Exit } from './exit';
import { format, type FormatOptions } from './format';
import { complain } from './io/terminal';
import type { RunOptions } from './run/options';
import { run } from './run/run';
import { test, type TestOptions } from './test/test';
import { describeMisuse, withTranslatedHelp } from './usage';

export async function runCommand(args: readonly string[]): Promise<Exit> {
  let exit: Exit = Exit.fine;
  try {
    await defineCommands((outcome) => (exit = outcome)).parseAsync(args, { from: 'user' });
    return exit;
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode === 0) return Exit.fine;
      if (error.code !== 'commander.help') complain(describeMisuse(error));
    } else if (error instanceof ExplainedError) complain(error.message);
    else console.error(t('qmove failed through a fault of its own. Please report this:'), error);
    return Exit.refused;
  }
}

function defineCommands(finish: (exit: Exit) => void): Command {
  const program = withTranslatedHelp(new Command('qmove'))
    .description(t('Checks, simulates and tests QCL projects and block programs.'))
    .version(version, '-V, --version', t('print the version'));
  const paths = t('files or folders; by default, the working directory');
  const formats = (...names: string[]): Option =>
    new Option(`--format <${names.join('|')}>`, t('the form of the output')).choices(names).default(names[0]);
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

  program
    .command('check')
    .description(t('report mistakes in projects, block programs and tests'))
    .argument('[paths...]', paths)
    .addOption(formats('text', 'json', 'sarif'))
    .option('--strict', t('fail on warnings too'))
    .action((given: string[], options: CheckOptions) => finish(check(given, options)));
  program
    .command('run')
    .description(t('simulate a machine, as fast as possible'))
    .argument('<target>', t("a project's folder, one of its units, or a block program"))
    .requiredOption('--for <time>', t('how long to simulate, such as 500ms, 5s or 2min'))
    .option('--at <step>', t('a time and a statement, such as "100ms ifStart = 1"; may be repeated'), collect)
    .option('--watch <expression>', t('a value to print at the end, trace and plot; may be repeated'), collect)
    .option('--every <time>', t('the time between two samples; by default, 1ms'))
    .option('--trace <file>', t('write the watches to a CSV file'))
    .option('--plot <file>', t('draw the watches in an SVG file'))
    .action(async (target: string, options: RunOptions) => finish(await run(target, options)));
  program
    .command('test')
    .description(t('run the tests in .qtest files'))
    .argument('[paths...]', `${paths}; ${t('FILE.qtest:LINE picks one test')}`)
    .option('--name <text>', t('only the tests that have this text in their name'))
    .option('--list', t('list the tests, and run none'))
    .addOption(formats('text', 'json'))
    .option('--junit <file>', t('write the results as JUnit XML'))
    .option('--coverage <file>', t('write line coverage in the LCOV format'))
    .option('--show-coverage', t('show line coverage after the results'))
    .action(async (given: string[], options: TestOptions) => finish(await test(given, options)));
  program
    .command('format')
    .description(t('lay out .CNF, .MOD and .qtest files'))
    .argument('[paths...]', paths)
    .option('--check', t('change nothing, and fail if a file would change'))
    .action((given: string[], options: FormatOptions) => finish(format(given, options)));
  program
    .command('lsp')
    .description(t('start the language server, for another editor'))
    .option('--stdio', t('talk over standard input and output, which is the default'))
    // Clients built on vscode-languageclient add this, and the server library reads it.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => (await import('../server/start')).startServer());
  program
    .command('dap')
    .description(t('start the debug adapter, for another editor'))
    .action(async () => (await import('../simulator/debug/start')).startAdapter());
  return program;
}
