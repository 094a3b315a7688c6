import { causeOf } from '../language/host/cause';
import { systemLocale, useLocale } from '../language/host/locale';
import { t } from '../language/i18n';
import { Exit } from './exit';
import { complain } from './io/terminal';
import { runCommand } from './program';

useLocale(systemLocale());
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // `qmove check | head` closes the pipe early. The work goes on, so that reports and the exit code are still right.
  if (error.code === 'EPIPE') return;
  complain(t('Cannot write {0}: {1}.', 'stdout', causeOf(error)));
  process.exit(Exit.refused);
});
void runCommand(process.argv.slice(2)).then((exit) => (process.exitCode = exit));
