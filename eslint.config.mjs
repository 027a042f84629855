import javascript from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** What each folder may import, always through that folder's index.ts. */
const ALLOWED_IMPORTS = {
  syntax: [],
  schemas: [],
  engine: ['schemas'],
  server: ['syntax', 'schemas', 'engine'],
  labs: ['syntax'],
  client: ['syntax', 'schemas', 'engine', 'server', 'labs'],
};
const FOLDERS = Object.keys(ALLOWED_IMPORTS);

const zones = FOLDERS.flatMap((target) =>
  [...FOLDERS, 'test', 'scripts']
    .filter((from) => from !== target)
    .map((from) => ({ target, from, except: ALLOWED_IMPORTS[target].includes(from) ? ['./index.ts'] : [] })),
);

export default defineConfig(
  { ignores: ['dist', 'out', 'schemas/generated', '.vscode-test', '**/node_modules'] },
  javascript.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: [...FOLDERS, 'scripts'].map((folder) => `${folder}/**/*.{ts,tsx}`),
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx', '.js', '.json'] })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: FOLDERS.filter((folder) => folder !== 'client').map((folder) => `${folder}/**/*.ts`),
    rules: { 'no-restricted-imports': ['error', { name: 'vscode', message: 'Only client/ knows the editor.' }] },
  },
  {
    files: ['test/**/*.ts'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
