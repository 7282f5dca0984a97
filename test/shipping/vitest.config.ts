import { defineConfig } from 'vitest/config';

// These tests see only what a user gets, so no alias leads to the sources. They install and build, which takes minutes.
export default defineConfig({
  test: { include: ['test/shipping/*.test.ts'], testTimeout: 600_000, hookTimeout: 1_200_000, fileParallelism: false },
});
