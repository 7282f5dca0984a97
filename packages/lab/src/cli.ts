/** The entry point of the `rs-lab` command. */
import { CommanderError } from 'commander';
import { restartedUnderLimit } from './cli/address-space.js';
import { createProgram } from './cli/program.js';
import { guardStandardOutput } from './cli/standard-output.js';
import { once, sendWarningsTo } from './input/warnings.js';
import { flagFor } from './storage/shell.js';

guardStandardOutput();
process.stderr.on('error', () => {});

/** The libraries' advice names options as a program writes them. Messages about a file's keys are left alone. */
function withFlagNames(message: string): string {
  if (message.includes('keys')) return message;
  return message
    .replace(/\b(header|index): (true|false)\b/g, (_, key, value) => `--${value === 'true' ? '' : 'no-'}${key}`)
    .replace(/(?<!["\w./])(?:maxWork|maxMemory|allowIncomplete|derivativeDegree|highBitFirst)\b/g, flagFor);
}

sendWarningsTo(once((message) => console.error(`rs-lab: warning: ${withFlagNames(message)}`)));

if (!restartedUnderLimit()) {
  const program = createProgram();
  // Commander would exit at once, and drop any help that a full pipe has not taken yet.
  for (const command of [program, ...program.commands]) command.exitOverride();
  program.parseAsync().catch((error: Error & { exitCode?: number }) => {
    process.exitCode = error.exitCode ?? 1;
    if (error instanceof CommanderError) return;
    const message = withFlagNames(String(error.message ?? error));
    console.error(process.env.RS_LAB_DEBUG ? error : `rs-lab: ${message}`);
  });
}
