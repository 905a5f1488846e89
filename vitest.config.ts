import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// Time limits only catch hangs; no test measures speed.
const common = { testTimeout: 900_000, hookTimeout: 300_000, setupFiles: ['test/support/setup.ts'] };

export default defineConfig({
  test: {
    // Vitest would keep a core for itself, which is half of a small machine.
    maxWorkers: availableParallelism(),
    projects: [
      { test: { ...common, name: 'main', include: ['test/*.test.ts'] } },
      // Whole searches, and the manual's examples.
      { test: { ...common, name: 'long', include: ['test/long/*.test.ts'] } },
      // These need Debian's packages or a package registry; .ci/run provides them.
      { test: { ...common, name: 'system', include: ['test/system/*.test.ts'], exclude: ['**/verify*.test.ts'] } },
      { test: { ...common, name: 'openems', include: ['test/system/verify*.test.ts'] } },
    ],
  },
});
