/** Standard output, on which no write fails unseen. */
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Writable } from 'node:stream';

/** Node.js gives a file or a device one write, and ignores a short count. Writing the rest brings out the error. */
function writeInFull(chunk: Uint8Array, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    return done(error as Error);
  }
  done();
}

/** A failed write ends the process with a message and status 1. A reader such as `head` may close the pipe, which is no error. */
export function guardStandardOutput(): void {
  const stdout: Writable = process.stdout;
  // Pipes and terminals are sockets, which finish their writes.
  if (!(stdout instanceof Socket)) stdout._write = writeInFull;

  let reported: Error | undefined;
  stdout.on('error', (error) => {
    reported = error;
    process.exit();
  });
  process.on('exit', () => {
    // The process may end before the stream has reported its error.
    const error: NodeJS.ErrnoException | null = reported ?? stdout.errored;
    if (!error || error.code === 'EPIPE') return;
    console.error(`rs-lab: cannot write the output: ${error.message}`);
    process.exitCode = 1;
  });
}
