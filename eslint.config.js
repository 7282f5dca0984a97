import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way, through public entry points; the libraries stay free of Node.js. */
const layer = (name, allowed) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(?!\\.${allowed.map((other) => `|@rs/${other}(/kernel)?$`).join('')})` }] },
    ],
  },
});

export default typescript.config(
  { ignores: ['**/dist/', '**/*.generated.ts', '.cache/', 'docs/api/', 'out/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/src/**', 'packages/field/assembly/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  layer('field', []),
  layer('series-roots', ['field']),
  layer('decoders', ['field', 'series-roots']),
);
