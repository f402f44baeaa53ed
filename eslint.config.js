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
const planning = [
  {
    regex: '^(\\.\\./)+(solver|search|rules|standing|shift|orders|planner(?!/request\\.ts$))/',
    message: 'The replay shares no logic with what it checks.',
  },
  {
    regex: '/planner/request\\.ts$',
    allowTypeImports: true,
    message: 'The replay takes only types from the planner.',
  },
  {
    // What a name, a time or a danger label means is the model's to say, for all alike.
    regex: '/model/',
    allowTypeImports: true,
    allowImportNames: [
      ...['Refusal', 'yardSchema', 'timesOf', 'carOf', 'blocksOf', 'formatCarId'],
      ...['nameKey', 'answersTo', 'bearsLabel', 'heeded', 'toMinutes', 'instantOf', 'timeAt', 'closedSpans'],
    ],
    message: 'The replay reckons this itself.',
  },
];
const replay = { regex: '^(\\.\\./)+replay/', message: 'Only the entry of a planner calls the replay.' };

const STAGES = [1, 2, 3, 4, 5];
const laterThan = (stage) => ({
  regex: `^\\.\\./([${stage + 1}-9]-|candidates)`,
  message: 'A request runs one way: a stage imports only from those before it.',
});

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
  border('shared/replay/**', node, electron, main, renderer, ...planning),
  border('shared/{standing,rules,search}/**', node, electron, main, renderer, replay),
  STAGES.map((stage) =>
    border(`shared/planner/train/${stage}-*/**`, node, electron, main, renderer, replay, laterThan(stage)),
  ),
  border('src-renderer/**', node, electron, main),
  border('src-main/**', electron, renderer),
  border('src-main/hosts/electron/**', renderer),
);
