import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = process.env.RS_VECTORS ?? fileURLToPath(new URL('.', import.meta.url));

/** The entries of one vector file, as stored. */
export const loadVectors = (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));

/** Stored integers as field elements, at any depth: decimal strings become bigints. */
export const elements = (value) =>
  Array.isArray(value) ? value.map(elements) : typeof value === 'string' ? BigInt(value) : value;
