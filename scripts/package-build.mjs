/** The tsup settings that the packages share. RS_SKIP_TYPES leaves out the slow declaration files. */
export const packageBuild = (options) => ({
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: !process.env.RS_SKIP_TYPES,
  sourcemap: true,
  clean: true,
  silent: true,
  external: [/^@rs\//],
  ...options,
});
