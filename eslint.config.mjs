import js from '@eslint/js'
import {defineConfig, globalIgnores} from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import importOrder from './scripts/eslint/import-order.mjs'

export default defineConfig(
  globalIgnores(['**/dist/', '**/target/', '**/.work/', '**/.next/', '**/coverage/', '*.js']),
  {
    files: ['**/*.{js,cjs,mjs,jsx,ts,cts,mts,tsx}'],
    extends: [js.configs.recommended, ts.configs.recommended],
    languageOptions: {globals: {...globals.node, ...globals.browser}},
    rules: {
      eqeqeq: ['error', 'smart'],
      'prefer-const': 'error',
      // Tests are CommonJS, and the source uses `require` to load a bundle only when it is needed.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        {argsIgnorePattern: '^_', ignoreRestSiblings: true},
      ],
    },
  },
  {
    files: ['js/**'],
    plugins: {ferret: {rules: {'import-order': importOrder}}},
    rules: {'ferret/import-order': 'error'},
  },
  {
    files: ['examples/*/**', '__test__/third-party/*/**', '**/fixtures/**'],
    languageOptions: {globals: {...globals.jest, ...globals.vitest}},
  },
)
