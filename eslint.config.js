import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const node = { group: ['node:*'], message: 'This code also runs in the window.' };
const electron = { regex: '^electron$', message: 'Only src-main/hosts/electron may import Electron.' };
const main = { group: ['**/src-main/**'], message: 'Reach the main process through shared/api.ts.' };
const renderer = { group: ['**/src-renderer/**'], message: 'Nothing depends on the window.' };
const yards = { regex: '^(\\.\\./)+(model|planner)/', message: 'The solver knows nothing of yards.' };
const planning = {
  regex: '^(\\.\\./)+(solver|search|rules|standing|planner(?!/request\\.ts$))/',
  message: 'The replay shares no logic with what it checks.',
};

const border = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { rules: { eqeqeq: 'error', 'max-lines': ['error', { max: 400, skipBlankLines: true }] } },
  { ignores: ['shared/**', 'src-renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{shared,src-main,src-renderer,bench,scripts}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{shared,src-main}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {
    files: ['tests/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: 'Await it, or a failing property leaves its test green.',
        },
      ],
    },
  },
  border('shared/**', node, electron, main, renderer),
  border('shared/solver/**', node, electron, main, renderer, yards),
  border('shared/replay/**', node, electron, main, renderer, planning),
  border('src-renderer/**', node, electron, main),
  border('src-main/**', electron, renderer),
  border('src-main/hosts/electron/**', renderer),
);
