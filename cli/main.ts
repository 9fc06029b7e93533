import { Command, CommanderError } from 'commander';
import manifest from '../package.json';
import { describeError, errorCode, UsageError } from '../pipeline/errors.js';
import { commandLine } from './command-line.js';
import { addExploreCommand } from './explore/explore.js';
import { addInitCommand } from './init.js';
import { addInspectCommand } from './inspect.js';
import { addAttributeCommand } from './methods/attribute.js';
import { addBenchmarkCommand } from './methods/benchmark.js';
import { addCompareCommand } from './methods/compare.js';
import { warn } from './output.js';
import { addPageCommand } from './page.js';
import { addRunCommand } from './run.js';
import { addDiffCommand } from './runs/diff.js';
import { addExportCommand } from './runs/export.js';
import { addHistoryCommand } from './runs/history.js';
import { addPackCommand } from './runs/pack.js';
import { addRecheckCommand } from './runs/recheck.js';
import { addRestoreCommand } from './runs/restore.js';
import { addTraceCommand } from './runs/trace.js';
import { warnOfRepeats } from './repeated-options.js';
import { addSeamsCommand } from './seams/seams.js';
import { addStageCommands } from './stage.js';
import { addStatusCommands } from './status.js';
import { addStoreCommands } from './store.js';
import { addVerifyCommand } from './verifier/verify.js';

const WRONG_USAGE = 2;

const program = new Command('medlatin')
  .description(`${manifest.description}.`)
  .version(manifest.version)
  .showHelpAfterError('(--help lists the commands and options)')
  .hook('preAction', (_, command) => void command.setOptionValue('commandLine', commandLine(command)))
  .exitOverride();

for (const add of [
  addRunCommand,
  addPageCommand,
  addInspectCommand,
  addExploreCommand,
  addAttributeCommand,
  addCompareCommand,
  addSeamsCommand,
  addBenchmarkCommand,
  addVerifyCommand,
  addInitCommand,
  addStatusCommands,
  addHistoryCommand,
  addDiffCommand,
  addRestoreCommand,
  addTraceCommand,
  addRecheckCommand,
  addPackCommand,
  addExportCommand,
  addStoreCommands,
  addStageCommands,
])
  add(program);
warnOfRepeats(program);

// A reader such as `head` may stop early; that is no reason to stop a run.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') process.exitCode = 1;
  });
}

await program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  else {
    warn(describeError(error));
    process.exitCode = error instanceof UsageError ? WRONG_USAGE : 1;
  }
});
