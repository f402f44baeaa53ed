import { defineConfig } from 'vitest/config';

const ROOT = import.meta.dirname.replaceAll('\\', '/').replace(/[^\w/]/g, '\\$&');

/** They search widely, start many processes or install the package, so `npm run test:quick` leaves them out. */
const LONG = [
  'tests/**/{properties,random*,command*}.test.ts',
  'tests/{cli,hosts,self-check,solving,store}/*.test.ts',
  'tests/day/allocation.test.ts',
  'tests/manifests/{any-bytes,limits}.test.ts',
];

export default defineConfig({
  test: {
    globalSetup: 'tests/support/compile-cache.ts',
    maxWorkers: '100%',
    // Only a guard against hangs: speed is shown in bench/, never asserted here.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node loads these itself, and runs them much faster than Vite's rewriting of them. The hosts' tests need mocks.
    server: { deps: { external: [new RegExp(`^${ROOT}/(shared|bench|src-main(?!/hosts))/`)] } },
    projects: [
      { extends: true, test: { name: 'long', include: LONG } },
      { extends: true, test: { name: 'quick', include: ['tests/**/*.test.ts'], exclude: LONG } },
    ],
  },
});
