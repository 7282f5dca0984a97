/** The tsup settings that the packages share. RS_SKIP_TYPES leaves out the slow declaration files. */
export const packageBuild = (options) => ({
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: !process.env.RS_SKIP_TYPES,
  sourcemap: true,
  // Less syntax loads faster. Names stay for stack traces, and so do the marks that let a bundler drop a call.
  minifySyntax: true,
  clean: true,
  silent: true,
  external: [/^@rs\//],
  ...options,
});
