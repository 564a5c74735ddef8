import { SDK_VERSION, VERSION } from '@erlint/core';
import manifest from '../../../../package.json' with { type: 'json' };
import { registration, ruleFiles } from './rule-template.js';
import { jsonText, type Files } from './write.js';

export const PACK_KEYWORD = 'erlint-pack';
export const PACK_MODULE = 'src/index.ts';
const SAMPLE_RULE = 'no-display';

/** A package that is ready to publish, but for the rule pages of its README. */
export function packFiles(packageName: string, pack: string): Files {
  const sample = Object.entries(ruleFiles(pack, SAMPLE_RULE)).map(
    ([path, text]) => [`src/${path}`, text] as const,
  );
  return {
    'package.json': jsonText(packageJson(packageName)),
    'tsconfig.json': jsonText(TSCONFIG),
    '.gitignore': 'node_modules/\ndist/\n*.tgz\n',
    'README.md': readme(packageName, pack),
    [PACK_MODULE]: indexModule(pack),
    ...Object.fromEntries(sample),
    'test/rules.test.js': TEST,
  };
}

function packageJson(name: string): object {
  return {
    name,
    version: '0.1.0',
    description: 'Rules for erlint, the Erlang linter',
    keywords: ['erlint', PACK_KEYWORD, 'erlang', 'lint'],
    type: 'module',
    engines: manifest.engines,
    exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
    files: ['dist'],
    scripts: {
      build: 'tsc',
      test: 'tsc && node --test',
      docs: `erlint rules --pack ./${PACK_MODULE} --update README.md`,
      prepare: 'tsc',
      prepublishOnly: 'npm test && npm run docs',
    },
    peerDependencies: { erlint: `>=${VERSION}` },
    devDependencies: { erlint: `^${VERSION}`, typescript: manifest.devDependencies.typescript },
  };
}

const TSCONFIG = {
  compilerOptions: {
    target: 'es2023',
    module: 'nodenext',
    strict: true,
    declaration: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
};

function indexModule(pack: string): string {
  const { importLine, entry } = registration(SAMPLE_RULE);
  return `import { definePack } from 'erlint/sdk';
${importLine}

export default definePack({
  name: '${pack}',
  sdk: ${SDK_VERSION},
  rules: {
    ${entry}
  },
  configs: {
    recommended: { rules: { '${pack}/${SAMPLE_RULE}': 'warn' } },
  },
});
`;
}

const TEST = `import { test } from 'node:test';
import { packTests } from 'erlint/testing';
import pack from '../dist/index.js';

// Each rule's documented examples, and the fixture NAME.erl beside it.
for (const { name, run } of packTests(pack, new URL('../src/rules', import.meta.url))) test(name, run);
`;

function readme(packageName: string, pack: string): string {
  return `# ${packageName}

Rules for erlint, the Erlang linter.

\`\`\`sh
npm install --save-dev erlint ${packageName}
\`\`\`

Then, in \`.erlintrc.json\`:

\`\`\`json
{
  "plugins": ["${packageName}"],
  "extends": ["${pack}/recommended"]
}
\`\`\`

## Rules

<!-- rules:start -->
<!-- rules:end -->

## Working on this pack

| Command                            | What it does                                    |
| ---------------------------------- | ----------------------------------------------- |
| \`npx --no -- erlint new rule NAME\` | Adds a rule and its fixture                     |
| \`npm test\`                         | Builds, then runs the examples and fixtures     |
| \`npm run docs\`                     | Writes the rule pages above from the rules      |
| \`npm publish\`                      | Tests, writes the rule pages, builds, publishes |
`;
}
