// The guides and the example pack, used as someone who has installed erlint would use them.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { definePack } from 'erlint/sdk';
import { checkExamples, checkFixture, packTests } from 'erlint/testing';
import t from 'tap';
import { bareEnvironment, erlint, erlintJson } from '../support/command.js';
import { codeBlock, codeBlocks } from '../support/docs.js';
import { REPOSITORY, tempFolder, writeFiles } from '../support/folder.js';

const EXAMPLE = join(REPOSITORY, 'rules/example');
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const node = (args: string[], cwd: string) =>
  spawnSync(process.execPath, args, { cwd, env: bareEnvironment(cwd), encoding: 'utf8' });

await t.test('a first rule, step by step', async (t) => {
  const cwd = tempFolder(t);
  for (const { language, label, code } of codeBlocks('docs/first-rule.md')) {
    if (language !== 'console') {
      writeFiles(cwd, { [label]: code });
      continue;
    }
    const [command, ...output] = code.split('\n');
    const { stdout, stderr } = erlint(command.split(' ').slice(2), { cwd });
    t.equal(stderr, '', command);
    if (output.join('') !== '') t.equal(stdout, output.join('\n'), command);
  }
  t.equal(read(cwd, 'lint/rules/no-long-sleep.ts'), read(EXAMPLE, 'src/no-long-sleep.ts'));
});

await t.test('against the published types', async (t) => {
  const team = codeBlock('docs/sdk.md', { label: 'team' });
  const guideRules = ['docs/sdk.md', 'docs/views.md'].flatMap((page) => codeBlocks(page, { label: 'rule' }));
  const pattern = read(EXAMPLE, 'src/empty-list-check.ts');
  const mistakes = {
    option: [team.replace('options.maxMs', 'options.maxMS'), /'maxMS' does not exist/],
    argument: [team.replace("'tooLong', { ms }", "'tooLong', { millis: ms }"), /'millis' does not exist/],
    'argument-type': [
      team.replace("'tooLong', { ms }", "'tooLong', { ms: '' }"),
      /not assignable to type 'number'/,
    ],
    'no-argument': [team.replace("'tooLong', { ms }", "'tooLong'"), /Expected 3-4 arguments/],
    message: [team.replace("node, 'tooLong'", "node, 'tooShort'"), /"tooShort"/],
    field: [team.replace('node.args', 'node.elements'), /'elements' does not exist on type 'Call'/],
    'hole-of-one': [pattern.replace('(_@List) =:= 0', '(_@L) =:= 0'), /'List' does not exist/],
    hole: [pattern.replace('holes.List', 'holes.Lst'), /'Lst' does not exist/],
  } as const;

  const pack = tempFolder(t, {
    'src/guide/team.ts': team,
    ...Object.fromEntries(guideRules.map(({ code }, index) => [`src/guide/${index}.ts`, code])),
    ...Object.fromEntries(Object.entries(mistakes).map(([name, [code]]) => [`src/wrong/${name}.ts`, code])),
  });
  cpSync(EXAMPLE, pack, { recursive: true });
  mkdirSync(join(pack, 'node_modules'), { recursive: true });
  symlinkSync(REPOSITORY, join(pack, 'node_modules/erlint'));
  const load = async (path: string) => (await import(pathToFileURL(join(pack, 'dist', path)).href)).default;

  const tsc = node([join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '-p', 'tsconfig.build.json'], pack);
  const errors = tsc.stdout.split('\n').filter((line) => /^\S/.test(line));
  t.same(
    errors.filter((line) => !line.startsWith('src/wrong/')),
    [],
    'the pack and the guide compile under strict',
  );
  for (const [name, [, error]] of Object.entries(mistakes)) {
    t.match(
      errors.find((line) => line.startsWith(`src/wrong/${name}.ts`)),
      error,
      `a wrong ${name} is a type error`,
    );
  }

  await t.test("the SDK guide's rules run as they stand", async (t) => {
    const cwd = tempFolder(t, {
      '.erlintrc.json': { plugins: ['./team.ts'], rules: { 'team/no-sleep': 'warn' } },
      'team.ts': team,
      'm.erl': '-module(m).\n-export([f/0]).\n-import(timer, [sleep/1]).\nf() -> sleep(5), sleep(0).\n',
    });
    t.same(erlintJson([], { cwd }).findings, ['m.erl:4:8 warning team/no-sleep']);
    for (const [index, { heading }] of guideRules.entries()) {
      const guide = definePack({ name: 'guide', rules: { rule: await load(`guide/${index}.js`) } });
      t.doesNotThrow(() => checkExamples(guide, 'rule'), heading);
    }
    t.ok(guideRules.some(({ code }) => code === pattern));
  });

  await t.test('the example pack passes its tests, under node:test and under tap', async (t) => {
    const example = await load('index.js');
    t.equal(read(EXAMPLE, 'test/rules.test.js'), codeBlock('docs/testing-rules.md', { language: 'js' }));
    const { status, stdout } = node(['--test', '--test-reporter=tap', 'test'], pack);
    t.equal(status, 0, 'node --test', { stdout });
    t.match(stdout, `# pass ${2 * Object.keys(example.rules).length}`);
    for (const { name, run } of packTests(example, join(EXAMPLE, 'src'))) await t.test(name, run);
    for (const { heading, code } of codeBlocks('docs/testing-rules.md', { label: 'fixture' })) {
      t.doesNotThrow(() => checkFixture(example, code), heading);
    }
  });
});

await t.test('rule pages', async (t) => {
  const source = join(EXAMPLE, 'src/index.ts');
  const cwd = tempFolder(t, {
    '.erlintrc.json': {
      plugins: [source],
      extends: ['example/recommended'],
      rules: { 'unused-vars': 'error' },
    },
    'README.md': 'Before\n<!-- rules:start -->\nstale\n<!-- rules:end -->\nAfter\n',
    'EMPTY.md': '',
  });
  const { stdout } = erlint(['rules'], { cwd });
  t.match(stdout, /^unused-vars +error +fix +A variable/m);
  t.match(stdout, /^example\/todo-ticket +off +A TODO/m);
  t.match(
    erlint(['explain', 'example/no-long-sleep'], { cwd }).stdout,
    /`maxMs` \(integer, default `100`\)[^]*5 \* 1000/,
  );
  t.match(erlint(['explain', 'unused-var'], { cwd }), { status: 2, stderr: 'did you mean "unused-vars"?' });

  const update = (...args: string[]) => erlint(['rules', '--pack', source, '--update', ...args], { cwd });
  t.equal(update('README.md', '--check').status, 1);
  t.equal(update('README.md').status, 0);
  t.match(
    read(cwd, 'README.md'),
    /^Before\n.*start -->\n\n\| Rule[^]*### example\/layers[^]*end -->\nAfter\n$/,
  );
  t.match(update('EMPTY.md'), { status: 2, stderr: 'EMPTY.md: expected the lines' });
  t.equal(update(join(EXAMPLE, 'README.md'), '--check').status, 0, "the example pack's README is up to date");
});

await t.test('search', async (t) => {
  const code = '-module(m).\nf(L) ->\n    erlang:length(tl(L)) == 0.\n';
  const cwd = tempFolder(t, {
    '.erlintrc.json': { ignores: ['src/old.erl'] },
    'src/m.erl': code,
    'src/old.erl': code,
    'src/broken.erl': '-module(broken).\nf( ->',
  });
  const [plain, replacing] = codeBlock('docs/patterns.md', { label: 'search' })
    .trim()
    .split('\n')
    .map((line) => [...line.matchAll(/'(.*?)'|\S+/g)].slice(1).map(([word, quoted]) => quoted ?? word))
    .map((args) => erlint(args, { cwd }));
  t.same(plain, {
    status: 0,
    stdout: 'src/m.erl:3:5: erlang:length(tl(L)) == 0.\n',
    stderr: 'erlint: parts of 1 file do not parse, and were not searched\n1 found in 2 files.\n',
  });
  t.equal(replacing.stdout, `${plain.stdout}  => tl(L) =:= []\n`);
  t.equal(read(cwd, 'src/m.erl'), code);
  t.same(erlintJson(['search', 'tl(_@_)'], { cwd }).findings, ['src/m.erl:3:19 warning pattern/search']);
  t.match(erlint(['search', 'f('], { cwd }), { status: 2, stderr: /^erlint: the pattern: not an Erlang/ });
});
