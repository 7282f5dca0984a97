// Compiles the library examples of the manual as a user's strict project would.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  checkJs: true,
  allowJs: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: ['node'],
  typeRoots: [resolve('node_modules/@types')],
};

/** The compiler's messages, by page and line. A block that is saved as a JavaScript file gives its types in comments. */
export function typeErrors(blocks, folder) {
  const examples = blocks.filter(({ language }) => language === 'js' || language === 'ts');
  const files = examples.map(({ text, marks }, i) => {
    const file = join(folder, `example-${i}.${marks['saved as'] ? 'mjs' : 'mts'}`);
    writeFileSync(file, text);
    return file;
  });
  const program = ts.createProgram(files, OPTIONS);
  return examples.flatMap(({ page, line }, i) => {
    const source = program.getSourceFile(files[i]);
    return ts.getPreEmitDiagnostics(program, source).map(({ start = 0, code, messageText }) => {
      const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${page}:${at}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  });
}
