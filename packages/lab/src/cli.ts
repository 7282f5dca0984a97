/** The entry point of the `rs-lab` command. */
import { createProgram } from './cli/program.js';

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`rs-lab: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

createProgram()
  .parseAsync()
  .catch((error: Error & { exitCode?: number }) => {
    // The libraries name their options as a program writes them.
    const message = String(error.message ?? error).replace(
      /(?<!["\w.])(?:maxWork|maxMemory|allowIncomplete)\b(?! must| and label|, )/g,
      (option) => `${option} (--${option.replace(/[A-Z]/, '-$&').toLowerCase()})`,
    );
    console.error(process.env.RS_LAB_DEBUG ? error : `rs-lab: ${message}`);
    process.exitCode = error.exitCode ?? 1;
  });
