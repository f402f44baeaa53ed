import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Only a guard against hangs: speed is shown in bench/, never asserted here.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
