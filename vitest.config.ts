import { defineConfig } from 'vitest/config';

const ROOT = import.meta.dirname.replaceAll('\\', '/').replace(/[^\w/]/g, '\\$&');

/** They install the package from the registry, so they run with the trial of the other packages. */
const INSTALLING = ['tests/hosts/install.test.ts'];
/** They mock modules or change the environment, so each needs a process of its own. The others share theirs. */
const ISOLATED = ['tests/{hosts,self-check,solving}/*.test.ts', 'tests/manifests/command.test.ts'];
/** They search widely or start many processes, so `npm run test:quick` leaves them out, like those above. */
const LONG = [
  'tests/**/{properties,random*,command*}.test.ts',
  'tests/{cli,store}/*.test.ts',
  'tests/manifests/{any-bytes,limits}.test.ts',
];

const project = (name: string, include: string[], exclude: string[], isolate = false): object => ({
  extends: true,
  test: { name, include, exclude, isolate },
});

export default defineConfig({
  test: {
    globalSetup: 'tests/support/compile-cache.ts',
    maxWorkers: '100%',
    restoreMocks: true,
    // Only a guard against hangs: speed is shown in bench/, never asserted here.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node loads these itself, and runs them much faster than Vite's rewriting of them. The hosts' tests need mocks.
    server: { deps: { external: [new RegExp(`^${ROOT}/(shared|bench|src-main(?!/hosts))/`)] } },
    projects: [
      project('install', INSTALLING, [], true),
      project('isolated', ISOLATED, INSTALLING, true),
      project('long', LONG, ISOLATED),
      project('quick', ['tests/**/*.test.ts'], [...ISOLATED, ...LONG]),
    ],
  },
});
