// The child process of `runJob`: node main.mjs JOB ARGUMENT_FILE prints the job's result as JSON.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import * as memory from './memory.mjs';
import * as speed from './speed.mjs';

const [name, file] = process.argv.slice(2);
try {
  // The lab would add to the memory of every other job.
  const jobs = { ...memory, ...speed };
  const job = jobs[name] ?? (await import('./lab.mjs'))[name];
  console.log(JSON.stringify(await job(deserialize(readFileSync(file)))));
} catch (error) {
  console.error(`${error.name}: ${error.message}`);
  process.exitCode = 1;
}
