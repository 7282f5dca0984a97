// The benchmark: every speed and memory target, measured side by side with the peers on the built packages.
import { accessSync, constants, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { absence, PEERS } from './peers/index.mjs';
import { startRun } from './processes.mjs';
import { machine, machineText, medianResult, resultText, summaryText } from './report.mjs';
import auto from './rows/auto.mjs';
import capacity from './rows/capacity.mjs';
import curves from './rows/curves.mjs';
import decoding from './rows/decoding.mjs';
import derived from './rows/derived.mjs';
import fields from './rows/fields.mjs';
import figure from './rows/figure.mjs';
import lab from './rows/lab.mjs';
import memory from './rows/memory.mjs';
import products from './rows/products.mjs';
import roots from './rows/roots.mjs';
import soft from './rows/soft.mjs';
import streams from './rows/streams.mjs';

const ROWS = [
  ...products,
  ...roots,
  ...decoding,
  ...fields,
  ...curves,
  ...derived,
  ...capacity,
  ...soft,
  ...auto,
  ...streams,
  ...memory,
  ...lab,
  ...figure,
];

const USAGE = `Usage: npm run bench -- [NAME...] [--skip PEER]... [--runs N] [--json FILE]

  NAME         run only the rows whose names contain it; the default is all but the figure
  --skip PEER  leave out ${PEERS.join(', ')}
  --runs N     go through the rows N times, and report the medians
  --json FILE  save the results

The exit status is 1 if a row fails or gives a wrong answer. A missed target is only reported.

Rows:
${ROWS.map(({ name, work }) => `  ${name.padEnd(33)} ${work}`).join('\n')}`;

function readArguments() {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      skip: { type: 'string', multiple: true },
      runs: { type: 'string' },
      json: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  const { skip = [], json, help } = values;
  const runs = Number(values.runs ?? 1);
  if (!Number.isInteger(runs) || runs < 1)
    throw new Error(`--runs takes a whole number from 1 up, but got ${values.runs}`);
  const stranger = skip.find((peer) => !PEERS.includes(peer));
  if (stranger !== undefined) throw new Error(`--skip takes one of ${PEERS.join(', ')}, but got ${stranger}`);
  const unknown = names.find((name) => !ROWS.some((row) => row.name.includes(name)));
  if (unknown !== undefined) throw new Error(`no row's name contains ${unknown}; --help lists them`);
  // A row that writes into the repository runs only when its name is given from the start.
  const wanted = (row) =>
    row.onRequest
      ? names.some((name) => row.name.startsWith(name))
      : names.length === 0 || names.some((name) => row.name.includes(name));
  // npm runs scripts at the root, and keeps the user's folder in INIT_CWD.
  const file = json && resolve(process.env.INIT_CWD ?? '.', json);
  if (file) accessSync(dirname(file), constants.W_OK);
  return { rows: ROWS.filter(wanted), skip, runs, file, help };
}

/** `earlier` holds what the row found in the runs before, and gains what it finds now. */
async function runRow(row, skip, earlier) {
  const whyAbsent = (peer) => (skip.includes(peer) ? `${peer} is left out` : absence(peer));
  const reason = row.peers?.map(whyAbsent).find(Boolean);
  if (reason) return { status: 'skipped', reason };
  try {
    earlier.push(await row.run(whyAbsent));
    const result = medianResult(earlier);
    if (result.targets?.some(({ met }) => !met)) return { status: 'MISSED', ...result };
    return { status: result.reason ? 'skipped' : result.targets?.length ? 'met' : 'done', ...result };
  } catch (error) {
    process.exitCode = 1;
    return { status: 'FAILED', reason: error.message };
  }
}

async function main() {
  const { rows, skip, runs, file, help } = readArguments();
  if (help) return console.log(USAGE);
  const report = { format: 1, date: new Date().toISOString(), machine: machine(), runs, rows: [] };
  console.log(machineText(report.machine));
  console.log('Times are medians on one thread, after a warm-up; SageMath runs one input. Every answer is checked.');
  console.log("U is the time of NTL's product of two polynomials of length 65,536 modulo 2013265921 (BabyBear).");
  const found = rows.map(() => []);
  for (let run = 1; run <= runs; run++) {
    startRun();
    if (run > 1) console.log(`\nRun ${run} of ${runs}. The figures are medians of the runs so far.`);
    for (const [i, row] of rows.entries()) {
      if (report.rows[i]?.status === 'FAILED') continue;
      console.log(`\n${row.name}: ${row.work}`);
      report.rows[i] = { name: row.name, work: row.work, ...(await runRow(row, skip, found[i])) };
      console.log(resultText(report.rows[i]));
      // Saved after every row, so that an interrupted run keeps what it has.
      if (file) writeFileSync(file, `${JSON.stringify(report, null, 2)}\n`);
    }
  }
  console.log(`\n${summaryText(report.rows)}`);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
