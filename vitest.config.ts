import { defineConfig } from 'vitest/config';

// Time limits only catch hangs; no test measures speed.
const limits = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...limits, name: 'main', include: ['test/*.test.ts'] } },
      // These need Debian's packages or a package registry; .ci/run provides them.
      { test: { ...limits, name: 'system', include: ['test/system/*.test.ts'], exclude: ['**/verify.test.ts'] } },
      { test: { ...limits, name: 'openems', include: ['test/system/verify.test.ts'] } },
    ],
  },
});
