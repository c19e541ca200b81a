import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

import { architecture } from './scripts/lint/index.js'

/** The folders of ts/, top first. A folder imports only from itself and the layers below. */
const LAYERS = [
  ['cli'],
  ['inspector'],
  ['testing', 'register'],
  ['controls'],
  ['arkts'],
  ['kits'],
  ['system'],
  ['arkui'],
  ['device'],
  ['scheduler', 'speech'],
  ['text', 'audio', 'timers'],
  ['addon', 'sdk'],
  ['util'],
]

const GENERATED = ['ts/addon/binding.d.ts', 'ts/**/*.generated.ts', 'ts/kits/*/index.ts']

export default defineConfig(
  globalIgnores(['dist', 'target', 'coverage', ...GENERATED]),
  js.configs.recommended,
  {
    languageOptions: {
      globals: globals.nodeBuiltin,
      parser: tseslint.parser,
      parserOptions: {
        project: ['./tsconfig.json', './tsconfig.lint.json', './ts/inspector/page/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    plugins: { '@typescript-eslint': tseslint.plugin },
  },
  {
    files: ['ts/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    plugins: { ohkits: architecture },
    rules: {
      'ohkits/import-direction': ['error', LAYERS],
      'ohkits/kit-boundaries': 'error',
      'ohkits/no-import-cycles': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/promise-function-async': 'error',
      '@typescript-eslint/require-await': 'error',
      '@typescript-eslint/return-await': ['error', 'in-try-catch'],
    },
  },
  {
    // The platform's task pool throws at once for a misused task, which an async function cannot do.
    files: ['ts/kits/ArkTS/taskpool/{index,runners}.ts'],
    rules: { '@typescript-eslint/promise-function-async': 'off' },
  },
)
