import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noImportCycle from './scripts/lint/no-import-cycle.mjs';

const LIBRARY = 'projects/ngx-phrasebook';
const PUBLISHED = [`${LIBRARY}/**/*.ts`, 'projects/compat/**/*.ts'];
const TESTS = ['**/*.spec.ts', '**/test/**'];
/** In src/, a folder imports only from those before it. */
const LAYERS = ['catalog', 'plugins', 'state', 'built', 'service', 'template', 'setup', 'features'];

/** Deprecated, but with no successor that works on every supported version of Angular. */
const STILL_NEEDED = [
  // Its successor, provideEnvironmentInitializer(), is refused in a component's providers.
  { from: 'package', package: '@angular/core', name: 'ENVIRONMENT_INITIALIZER' },
  // It is the router's only way to be given an NgModule whose routes pass through us.
  { from: 'package', package: '@angular/core', name: 'NgModuleFactory' },
  // Angular 19.2 lacks its successor, the currentNavigation signal.
  { from: 'package', package: '@angular/router', name: 'getCurrentNavigation' },
];

function restrictImports(files, ...patterns) {
  const rules = { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] };
  return { files, ignores: TESTS, rules };
}

const layers = LAYERS.map((layer, index) =>
  restrictImports(
    [`${LIBRARY}/src/${layer}/**/*.ts`],
    {
      regex: `^\\.\\./(?!(${LAYERS.slice(0, index).join('|')})/)`,
      message: `${layer}/ may import only from the folders above it in docs/architecture.md.`,
    },
    layer === 'catalog'
      ? { regex: '^[^.]', message: 'catalog/ is plain functions, which the CLI shares.' }
      : {
          regex: '^(?!\\.|(@angular/(core|common)|rxjs)$)',
          message: 'The main entry point needs only @angular/core, @angular/common and rxjs.',
        },
  ),
);

/** Our internal exports have the same prefix as Angular's, where they are exported and imported. */
const OUR_OWN_NAMES = [
  'ExportNamedDeclaration[source.value=/^\\./] Identifier',
  'ImportDeclaration[source.value=/^ngx-phrasebook/] Identifier',
].join();

export default defineConfig(
  { ignores: ['dist', 'tmp', 'out-tsc', '.angular'] },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: `Identifier[name=/^\\u0275/]:not(${OUR_OWN_NAMES})`,
          message: "Angular's private API may change.",
        },
        {
          selector: 'CallExpression[callee.name=/^[fx](it|describe)$/]',
          message: 'Run all tests.',
        },
      ],
    },
  },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: { '@angular-eslint/template/elements-content': ['error', { allowList: ['translate'] }] },
  },
  // Loose types are what that package is for.
  {
    files: ['projects/compat/**/*.ts', 'scripts/package/plugins/*.ts'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  restrictImports([`${LIBRARY}/*/**/*.ts`], {
    regex: '^\\.\\./(\\.\\./)*src/',
    message: "A secondary entry point uses the public API: import from 'ngx-phrasebook'.",
  }),
  layers,
  restrictImports(['projects/{cli,tooling}/src/**/*.ts', `${LIBRARY}/schematics/**/*.ts`], {
    regex: '^(\\.\\./)+(cli|tooling|ngx-phrasebook|src|icu)/|^ngx-phrasebook(/|$)',
    message: 'Reach another layer through its index: @phrasebook/syntax or @phrasebook/tooling.',
  }),
  {
    files: ['**/*.{ts,mjs}'],
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'local/no-import-cycle': 'error' },
  },
  {
    files: PUBLISHED,
    ignores: TESTS,
    languageOptions: {
      parserOptions: { project: 'tsconfig.lint.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: { '@typescript-eslint/no-deprecated': ['error', { allow: STILL_NEEDED }] },
  },
  // A write that nobody awaits would be reported as done, and fail unseen.
  {
    files: ['projects/{cli,tooling}/src/**/*.ts'],
    languageOptions: {
      parserOptions: {
        project: 'projects/{cli,tooling}/tsconfig.lib.json',
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
);
