import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

const at = (path: string): string => join(import.meta.dirname, path);

/** The window, the programs that run under Node, and the preload. scripts/build.js says where they go. */
export default defineConfig({
  root: at('src-renderer'),
  base: './',
  publicDir: 'host/public',
  logLevel: 'warn',
  plugins: [svelte({ configFile: at('svelte.config.js') })],
  builder: {},
  build: { emptyOutDir: false, copyPublicDir: false, reportCompressedSize: false },
  environments: {
    client: {
      build: {
        copyPublicDir: true,
        license: { fileName: 'third-party-licences.md' },
        // Or all of Lucide's icons are compiled for the few that are used.
        rolldownOptions: { experimental: { lazyBarrel: true } },
        // The content security policy admits only files.
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 2000,
      },
    },
    ssr: {
      resolve: { external: ['electron', ...Object.keys(manifest.dependencies)] },
      build: {
        target: 'node22',
        rolldownOptions: {
          input: {
            cli: at('src-main/hosts/cli/main.ts'),
            electron: at('src-main/hosts/electron/main.ts'),
            worker: at('src-main/solving/worker.ts'),
          },
          // All in one folder, which src-main/paths.ts relies on.
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
    preload: {
      resolve: { external: ['electron'] },
      build: {
        rolldownOptions: {
          input: at('src-main/hosts/electron/preload.ts'),
          output: { format: 'cjs', entryFileNames: 'preload.cjs' },
        },
      },
    },
  },
});
