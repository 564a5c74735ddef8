import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const SOURCE = ['packages/*/src/**/*.ts', 'rules/*/src/**/*.ts', 'scripts/**/*.ts'];

const RULE_PACKS = ['erl-lint', 'compiler', 'general', 'xref', 'style', 'bugs', 'perf', 'security'];

/** Imports run one way: a workspace may import those of the layers before its own. */
const LAYERS = [
  ['syntax', 'otp'],
  ['core'],
  ['sdk'],
  RULE_PACKS,
  ['elvis'],
  ['config', 'project'],
  ['runner', 'compat'],
  ['lsp'],
  ['cli', 'vscode'],
];

const INTO_ANOTHER_WORKSPACE = {
  regex: `^(\\.\\./)+((packages|rules)/)?(${[...LAYERS.flat(), 'example'].join('|')})/src/`,
  message: 'Import another workspace as @erlint/NAME.',
};

/** Refuses static and dynamic imports that match any of the patterns. */
function refuseImports(files, patterns) {
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
          message,
        })),
      ],
    },
  };
}

const oneWayImports = LAYERS.flatMap((layer, index) =>
  layer
    .filter((name) => !RULE_PACKS.includes(name))
    .map((name) =>
      refuseImports(
        [`packages/${name}/src/**/*.ts`],
        [
          INTO_ANOTHER_WORKSPACE,
          {
            regex: `^(erlint|@erlint/(${LAYERS.slice(index).flat().join('|')}))(/|$)`,
            message: `${name} may import only the layers below it.`,
          },
        ],
      ),
    ),
);

function onlyTheSdk(packs, sdk) {
  return refuseImports(
    packs.map((pack) => `rules/${pack}/src/**/*.ts`),
    [
      INTO_ANOTHER_WORKSPACE,
      { regex: `^(?!\\.|${sdk}$)`, message: `A rule imports ${sdk} and its own files.` },
    ],
  );
}

export default defineConfig(
  globalIgnores(['**/dist/', 'out/', '**/.tap/', '**/*generated*', '**/generated/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: SOURCE,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-unnecessary-condition': ['error', { allowConstantLoopConditions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowAny: false, allowNullish: false }],
      // Erlang counts text in code points, which is what spreading a string gives.
      '@typescript-eslint/no-misused-spread': ['error', { allow: ['string'] }],
    },
  },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // Character codes and token kinds are kept in typed arrays, which give back plain numbers.
    files: ['packages/syntax/src/scanner/*.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  oneWayImports,
  onlyTheSdk(RULE_PACKS, '@erlint/sdk'),
  onlyTheSdk(['example'], 'erlint/sdk'),
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
