/** Reading, hashing and importing users' modules. Nothing else in the lab runs their files. */
import { createHash } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Code } from '@rs/decoders';
import { parse } from 'es-module-lexer/minimal';
import { readBytes } from '../input/files.js';
import { listed } from '../input/messages.js';
import { failure, guarded } from './calls.js';
import type { ModuleReference } from './reference.js';

/** A module that has been loaded. */
export interface Loaded {
  readonly sha256: string;
  readonly create: (code: Code, options: unknown) => unknown;
}

/** Modules by their paths, as the experiment has them. */
export type Modules = ReadonlyMap<string, Loaded>;

/** The permission that every function needs to run a module. */
export interface ModuleOptions {
  /** Lets the experiment's modules run. They are code with all of your rights, so allow only those that you trust. */
  readonly allowModules?: boolean;
}

interface Source {
  readonly module: string;
  readonly sha256: string;
  /** The hash of each file by its real path, the module's own first. */
  readonly files: ReadonlyMap<string, string>;
}

const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');
const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** The files that a script imports by path. What cannot be parsed or found is left for Node.js to report. */
function importsOf(path: string, bytes: Uint8Array): string[] {
  try {
    const [imports] = /\.m?js$/.test(path) ? parse(Buffer.from(bytes).toString()) : [[]];
    const paths = imports.flatMap(({ n }) => (n && /^(?:\.{0,2}\/(?!\/)|file:\/\/\/)/.test(n) ? [n] : []));
    return paths.map((name) => fileURLToPath(new URL(name, pathToFileURL(path)))).filter(isFile);
  } catch {
    return [];
  }
}

function sourceOf({ module, sha256: recorded }: ModuleReference): Source {
  if (!isFile(module))
    throw new Error(
      `cannot load the module ${module}: ${existsSync(module) ? 'it is not a file' : 'there is no such file'}`,
    );
  const whole = createHash('sha256');
  const files = new Map<string, string>();
  for (const queue = [module]; queue.length > 0;) {
    const path = realpathSync(queue.shift()!);
    if (files.has(path)) continue;
    const bytes = readBytes(path);
    whole.update(bytes);
    files.set(path, sha256(bytes));
    queue.push(...importsOf(path, bytes));
  }
  const digest = whole.digest('hex');
  if (recorded === undefined || recorded === digest) return { module, sha256: digest, files };
  throw new Error(
    `the module ${module} has changed since this experiment recorded its sha256; ` +
      'restore it, or use an experiment file without that key',
  );
}

/** All modules are allowed, found and unchanged before any of them runs. */
function sourcesOf(references: readonly ModuleReference[], { allowModules }: ModuleOptions): Source[] {
  if (references.length === 0 || allowModules === true) return references.map(sourceOf);
  const names = [...new Set(references.map(({ module }) => module))];
  throw new Error(
    `this experiment runs the module${names[1] ? 's' : ''} ${listed(names, 'and')}, code that would have all of your rights; ` +
      'if you trust it, give --allow-modules (allowModules: true in a program)',
  );
}

/** Node.js keeps a file as it first read it under each URL. These are the hashes of those read under their plain ones. */
const kept = new Map<string, string>();
/** By URL, which holds the hash, so that an edited module is read again. */
const loaded = new Map<string, Loaded>();

function checkFresh({ module, files }: Source, skipped: number): void {
  for (const [path, digest] of [...files].slice(skipped)) {
    if ((kept.get(path) ?? digest) !== digest) {
      throw new Error(
        `cannot load the module ${module}: ${path} has changed since this process imported it; start a new one`,
      );
    }
    kept.set(path, digest);
  }
}

const urlOf = ({ files, sha256 }: Source): string => `${pathToFileURL([...files.keys()][0]).href}?${sha256}`;

function accept(source: Source, { default: create }: { default?: unknown }): void {
  if (typeof create !== 'function') {
    throw new TypeError(`the module ${source.module} must have a function (code, options) as its default export`);
  }
  loaded.set(urlOf(source), { sha256: source.sha256, create: create as Loaded['create'] });
}

const modulesOf = (sources: readonly Source[]): Modules =>
  new Map(sources.map((source) => [source.module, loaded.get(urlOf(source))!]));

export async function importModules(references: readonly ModuleReference[], options: ModuleOptions): Promise<Modules> {
  const sources = sourcesOf(references, options);
  for (const source of sources.filter((source) => !loaded.has(urlOf(source)))) {
    checkFresh(source, 1);
    const exports = await import(/* @vite-ignore */ urlOf(source)).catch((thrown) => {
      throw failure(`cannot load the module ${source.module}`, thrown);
    });
    accept(source, exports);
  }
  return modulesOf(sources);
}

/** For functions that return no promise. Unless it has been imported before, a module may have no top-level `await`. */
export function requireModules(references: readonly ModuleReference[], options: ModuleOptions): Modules {
  const sources = sourcesOf(references, options);
  for (const source of sources.filter((source) => !loaded.has(urlOf(source)))) {
    checkFresh(source, 0);
    const [path] = source.files.keys();
    const exports = guarded(`cannot load the module ${source.module}`, () => createRequire(path)(path));
    accept(source, typeof exports === 'function' ? { default: exports } : Object(exports));
  }
  return modulesOf(sources);
}

export function notLoaded({ module }: ModuleReference): never {
  throw new Error(`the module ${module} has not been loaded`);
}
