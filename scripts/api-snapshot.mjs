// Compares the exported types of every public entry point with the snapshot in test/api; --update rewrites the snapshot.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { update = false } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const [SNAPSHOT, CURRENT] = ['test/api', '.cache/api'];

const entries = readJson('package.json').workspaces.flatMap((folder) =>
  Object.entries(readJson(`${folder}/package.json`).exports)
    .filter(([subpath, target]) => target.import && subpath !== './internal')
    .map(([subpath, target]) => ({
      folder,
      report: `${basename(folder)}${subpath.slice(1).replace('/', '-')}.api.md`,
      types: resolve(folder, target.import.types),
    })),
);

const configOf = ({ folder, report, types }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: resolve(folder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve(folder),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true },
          files: entries.map((entry) => entry.types),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: resolve(SNAPSHOT),
        reportTempFolder: resolve(CURRENT),
        // A type that only appears in an exported signature is part of the interface too.
        includeForgottenExports: true,
      },
    },
  });

mkdirSync(SNAPSHOT, { recursive: true });
const compilerState = CompilerState.create(configOf(entries[0]));
for (const entry of entries) {
  const { apiReportChanged, errorCount } = Extractor.invoke(configOf(entry), {
    compilerState,
    localBuild: update,
    messageCallback: (message) => void (message.handled = message.logLevel !== 'error'),
  });
  if (errorCount > 0) process.exitCode = 1;
  if (!apiReportChanged) continue;
  if (update) {
    console.log(`updated ${SNAPSHOT}/${entry.report}`);
  } else {
    const files = [SNAPSHOT, CURRENT].map((folder) => `${folder}/${entry.report}`);
    spawnSync('git', ['--no-pager', 'diff', '--no-index', ...files], { stdio: 'inherit' });
    console.error(`The exported types differ from ${files[0]}. If that is meant, run: npm run api:update`);
    process.exitCode = 1;
  }
}
