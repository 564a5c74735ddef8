import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { lint } from 'erlint';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { REPOSITORY, tempFolder, writeFiles, type Files } from '../support/folder.js';
import { moduleWith, packSource, TEAM } from './samples.js';

process.env.ERLINT_CACHE_DIR = tempFolder(t);

const example = (language: string, label: string) => codeBlock('docs/configuration.md', { language, label });
const unused = (name: string, attributes = '') => moduleWith(name, 'f(X) -> ok.', attributes);
const CALLER = moduleWith('m', 'f(X) -> timer:sleep(500), X.');
const STRICT = { rules: { 'unused-vars': 'error' } };

async function diagnosticsIn(cwd: string, options = {}) {
  const { files, failures } = await lint({ cwd, otpRoot: 'none', ...options });
  if (failures.length > 0) throw new Error(failures.join('\n'));
  return files.flatMap(({ diagnostics }) => diagnostics);
}

async function findings(files: Files, options = {}) {
  const diagnostics = await diagnosticsIn(tempFolder(t, files), options);
  return diagnostics.map(({ file, severity, rule }) => `${file} ${severity} ${rule}`);
}

/** The lines of the error that ends the run, without their heading. */
async function mistakes(files: Files, options = {}) {
  const error = await findings({ 'm.erl': CALLER, ...files }, options).catch((error) => error);
  if (!(error instanceof Error)) return [];
  const lines = error.message.split('\n  ');
  return lines.length > 1 ? lines.slice(1) : lines;
}

t.test('every format is found', async (t) => {
  const json = JSON.stringify(STRICT);
  const yaml = 'rules:\n  unused-vars: error\n  shadow-vars: off\n';
  const formats = [
    ['.erlintrc', json],
    ['.erlintrc', yaml],
    ['.erlintrc', '\uFEFF// why\r\n{ "rules": { /* so */ "unused-vars": "error", }, }\r\n'],
    ['.erlintrc.json', `\uFEFF${json}`],
    ['.erlintrc.yaml', `\uFEFF${yaml.replaceAll('\n', '\r\n')}`],
    ['.erlintrc.yml', yaml],
    ['erlint.config.js', `module.exports = ${json};`],
    ['erlint.config.js', `export default ${json};`],
    ['erlint.config.mjs', `export default await Promise.resolve(${json});`],
    ['erlint.config.cjs', `module.exports = ${json};`],
    ['erlint.config.ts', example('ts', 'erlint.config.ts').replace('process.env.CI', 'true')],
    ['package.json', `\uFEFF{ "erlint": ${json} }`],
  ];
  for (const [name, text] of formats) {
    t.same(
      await findings({ [name]: text, 'src/m.erl': unused('m') }),
      ['src/m.erl error unused-vars'],
      `${name}: ${text}`,
    );
  }
});

t.test('the nearest configuration alone counts, unless it extends another', async (t) => {
  const files = {
    '.erlintrc': { ...STRICT, ignores: ['d/old.erl', 'vendor/**'] },
    'vendor/x/.erlintrc': { plugins: ['not-installed'] },
    'vendor/x/x.erl': unused('x'),
    'a/package.json': { devDependencies: { erlint: '*' } },
    'a/a.erl': unused('a'),
    'b/.erlintrc': '',
    'b/b.erl': unused('b'),
    'd/.erlintrc': { extends: ['../.erlintrc'] },
    'd/d.erl': unused('d'),
    'd/old.erl': unused('old'),
  };
  t.same(await findings(files), [
    'a/a.erl error unused-vars',
    'b/b.erl warning unused-vars',
    'd/d.erl error unused-vars',
  ]);
  t.same(await findings(files, { config: false, paths: ['a'] }), ['a/a.erl warning unused-vars']);
  t.same(await findings(files, { config: 'b/.erlintrc', paths: ['a'] }), ['a/a.erl warning unused-vars']);
});

t.test('each step of the precedence wins over all before it, and print-config names it', async (t) => {
  const cwd = tempFolder(t, { 'rebar.config': '', 'src/m.erl': unused('m') });
  const level = (value: string) => ({ rules: { 'unused-vars': value } });
  const base = { extends: ['./lint/base.json'] };
  const overridden = { ...base, ...level('off'), overrides: [{ files: ['src/*.erl'], ...level('error') }] };
  const steps: [Files, string[], string, string][] = [
    [{}, [], 'warn', 'default'],
    [
      { 'rebar.config': '{erl_opts, [nowarn_unused_vars]}.' },
      [],
      'off',
      'nowarn_unused_vars in rebar.config',
    ],
    [{ 'lint/base.json': level('error'), '.erlintrc': base }, [], 'error', 'lint/base.json: rules'],
    [
      { 'lint/base.json': { ...level('error'), overrides: [{ files: ['src/**'], ...level('warn') }] } },
      [],
      'warn',
      'lint/base.json: overrides[0].rules',
    ],
    [{ '.erlintrc': { ...base, ...level('off') } }, [], 'off', '.erlintrc: rules'],
    [{ '.erlintrc': overridden }, [], 'error', '.erlintrc: overrides[0].rules'],
    [{}, ['--rule', 'unused-vars=warn'], 'warn', '--rule'],
    [
      { 'src/m.erl': unused('m', ' -compile(nowarn_unused_vars).') },
      ['--rule', 'unused-vars=warn'],
      'off',
      '-compile at src/m.erl:2',
    ],
  ];
  for (const [files, flags, level, origin] of steps) {
    writeFiles(cwd, files);
    const { rules } = JSON.parse(
      erlint(['print-config', 'src/m.erl', '--format', 'json', ...flags], { cwd }).stdout,
    );
    t.same(rules['unused-vars'], { level, origin });
    const found = await diagnosticsIn(cwd, {
      rules: Object.fromEntries(flags.slice(1).map((flag) => flag.split('='))),
    });
    t.same(
      found.map(({ severity }) => severity),
      { off: [], warn: ['warning'], error: ['error'] }[level],
      origin,
    );
  }
});

t.test('globs', async (t) => {
  const names = ['apps/a/test/x.erl', 'src/y_pb.erl', 'src/z.erl', 'test/w.erl'];
  const files = Object.fromEntries(names.map((path) => [path, unused(path.replace(/.*\/|\.erl/g, ''))]));
  const cases = [
    [['test/**'], ['test/w.erl']],
    [['/test'], ['test/w.erl']],
    [['./test/'], ['test/w.erl']],
    [['test'], ['apps/a/test/x.erl', 'test/w.erl']],
    [['*_{pb,parser}.erl'], ['src/y_pb.erl']],
    [['src', '!z.erl'], ['src/y_pb.erl']],
  ];
  for (const [ignores, matched] of cases) {
    const left = (await findings({ ...files, '.erlintrc': { ignores } })).map((line) => line.split(' ')[0]);
    t.same(
      left,
      names.filter((name) => !matched.includes(name)),
      ignores.join(),
    );
  }
});

t.test("the page's examples", async (t) => {
  const cwd = tempFolder(t, {
    '.erlintrc.json': example('json', '.erlintrc.json'),
    'lint/team.ts': TEAM,
    'src/comments.erl': example('erlang', 'comments.erl'),
    'src/generated/g.erl': unused('g'),
    'src/m.erl': moduleWith('m', 'f({X, Y}) -> timer:sleep(100), timer:sleep(101), length(X) == 0.'),
    'test/cart_SUITE.erl': '-module(cart_SUITE).\n-compile([export_all, nowarn_unused_function]).\n',
  });
  const run = erlintJson(['--rule', 'shadow-vars=warn'], { cwd });
  t.same(run.findings, [
    'src/m.erl:3:7 error unused-vars',
    'src/m.erl:3:32 warning team/no-sleep',
    'src/m.erl:3:50 warning pattern/no-list-length',
  ]);
  const validate = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(readFileSync(join(REPOSITORY, 'schema/report.schema.json'), 'utf8')),
  );
  t.ok(validate(run.report), 'the report follows its schema');

  const linesOf = (text: string) => text.replace(/ +/g, ' ').split('\n');
  const [command, ...shown] = linesOf(example('text', 'print-config'));
  const printed = linesOf(erlint(command.split(' ').slice(2), { cwd }).stdout);
  t.same(
    shown.filter((line) => !printed.includes(line)),
    [],
  );
  t.match(
    erlint(['print-config', 'src/comments.erl'], { cwd }).stdout,
    'line 7: % erlint-disable-line unused-vars',
  );

  writeFiles(cwd, { '.erlintrc': example('json', 'mistaken') });
  t.same(erlint([], { cwd }), { status: 2, stdout: '', stderr: example('text', 'mistaken') });
});

t.test('all mistakes are named at once', async (t) => {
  const config = {
    otp: '27',
    plugins: ['./lint/team.ts', 7],
    extends: ['./gone.json'],
    rules: {
      nowarn_shadow_vars: 'off',
      'no-sleep': 2,
      'team/no-sleep': ['warn', { maxMS: 1, maxMs: 'x' }],
      'unused-vars': ['warn', { a: 1 }],
    },
    patterns: { a: { match: 'f(', message: '' }, b: { match: [] }, 'c d': { match: 'ok', message: '' } },
    overrides: [{ files: 'test/**', rules: { 'pattern/a': 'off', 'export-al': ['off', 1] } }],
  };
  t.match(
    await mistakes({
      '.erlintrc': config,
      'lint/team.ts': TEAM,
      'sub/.erlintrc': '{\n  "rules" {}\n}',
      'sub/s.erl': '',
    }).then((lines) => lines.join('\n')),
    new RegExp(
      `^${[
        '.erlintrc: plugins\\[1]: expected a string or an object, found 7',
        '.erlintrc: otp: expected 25, 26, 27, 28 or 29, found "27"',
        '.erlintrc: rules.no-sleep: expected "off", "warn", "error" or an array, found 2; did you mean "error"\\?',
        '.erlintrc: patterns.c d: the name must match .*',
        '.erlintrc: patterns.b.message: is required',
        '.erlintrc: patterns.b.match: must not be empty',
        '.erlintrc: overrides\\[0].files: expected an array, found "test/\\*\\*"',
        '.erlintrc: overrides\\[0].rules.export-al\\[1]: expected an object, found 1',
        '.erlintrc: extends\\[0]: gone.json: no such file',
        '.erlintrc: patterns.a.match: .+',
        '.erlintrc: rules.nowarn_shadow_vars: unknown rule; did you mean "shadow-vars"\\?',
        '.erlintrc: rules.no-sleep: unknown rule; did you mean "team/no-sleep"\\?',
        '.erlintrc: rules.team/no-sleep.maxMS: unknown key; did you mean "maxMs"\\?',
        '.erlintrc: rules.team/no-sleep.maxMs: expected an integer, found "x"',
        '.erlintrc: rules.unused-vars: the rule has no options',
        '.erlintrc: overrides\\[0].rules.export-al: unknown rule; did you mean "export-all"\\?',
        'sub/.erlintrc: not valid JSON at line 2, column 11: colon expected',
      ].join('\n')}$`,
    ),
  );
});

t.test('a mistake of its own kind', async (t) => {
  const plugin = (source: string, config = {}) => ({
    '.erlintrc': { plugins: ['./p.mjs'], ...config },
    'p.mjs': source,
  });
  const needy = `{ docs: { summary: '' }, messages: {}, create: () => ({}), options: { type: 'object', required: ['n'] } }`;
  const cases: [Files, ...(string | RegExp)[]][] = [
    [{ '.erlintrc': '[]' }, '.erlintrc: expected an object, found an array'],
    [{ '.erlintrc': 'rules:\n  a: b\n c' }, '.erlintrc: not valid YAML at line 3'],
    [{ '.erlintrc': '{ "rules": {}, "rules": {} }' }, 'line 1, column 16: the key "rules" is given twice'],
    [{ '.erlintrc': '\0\0\0{\0\0\0}' }, '.erlintrc: is not in UTF-8, UTF-16 or Latin-1'],
    [{ '.erlintrc': { $import: './gone.json' } }, 'did you mean "extends"?'],
    [
      { '.erlintrc': 'rules: { restricted-calls: [warn, &a { calls: [*a] }] }' },
      'calls[0].match: is required',
      'calls[0].calls: unknown key',
    ],
    [
      { '.erlintrc': { transforms: { t: { silences: ['unused-var'] } } } },
      'transforms.t.silences[0]: unknown rule',
    ],
    [{ '.erlintrc/x': '' }, '.erlintrc: is not a file'],
    [
      { 'package.json': { erlint: { rule: {} } } },
      'package.json: erlint.rule: unknown key; did you mean "rules"?',
    ],
    [{ 'erlint.config.ts': '\nthrow new Error("no");' }, /^erlint.config.ts: no \(.*erlint.config.ts:2\)$/],
    [
      { '.erlintrc': { extends: ['./a.yml'] }, 'a.yml': 'extends: [./.erlintrc]' },
      'a.yml: extends[0]: a cycle: .erlintrc -> a.yml -> .erlintrc',
    ],
    [
      { '.erlintrc': { plugins: ['erlint-pack-x'], extends: ['x/all'], rules: { 'x/y': 'warn' } } },
      '.erlintrc: plugins[0]: cannot find the plugin "erlint-pack-x"',
    ],
    [{ '.erlintrc': { plugins: ['lint/team.ts'] }, 'lint/team.ts': TEAM }, 'did you mean "./lint/team.ts"?'],
    [
      plugin(`export default ${packSource('a')}`, { plugins: ['./p.mjs', './q.cjs'] }),
      './q.cjs": no such file',
    ],
    [
      {
        ...plugin(`export default ${packSource('a')}`, { plugins: ['./p.mjs', './q.cjs', './p.mjs'] }),
        'q.cjs': `module.exports = ${packSource('a')}`,
      },
      '.erlintrc: plugins[1]: two packs are named "a": p.mjs and q.cjs',
    ],
    [plugin('export default {'), '.erlintrc: plugins[0]: "./p.mjs" failed to load: '],
    [plugin('export const pack = {};'), 'expected a pack as the default export'],
    [plugin(`export default { name: 'a', sdk: 99, future: true }`), 'p.mjs: needs version 99 of the SDK'],
    [
      {
        ...plugin('import { future } from "erlint/sdk"; future();'),
        'package.json': { name: 'p', peerDependencies: { erlint: '^99.1.0' } },
      },
      'needs the SDK of erlint ^99.1.0',
    ],
    [
      plugin(`export default { name: 'a', rules: { r: { messages: { m: 'text' }, create() {} } } }`),
      'p.mjs: rules.r.docs: is required',
      'p.mjs: rules.r.messages.m: expected a function, found "text"',
    ],
    [
      plugin(`export default { name: 'a', rules: { r: ${needy} } }`, { rules: { 'a/r': 'warn' } }),
      '.erlintrc: rules.a/r: needs the option "n"',
    ],
    [
      plugin(`export default { name: 'a', rules: {}, configs: { all: { extends: ['a/all'] } } }`, {
        extends: ['a/al', 'a/all'],
      }),
      'did you mean "a/all"?',
      'a cycle: a/all -> a/all',
    ],
  ];
  for (const [files, ...expected] of cases) {
    const lines = await mistakes(files);
    t.match({ lines, count: lines.length }, { lines: expected, count: expected.length }, String(expected[0]));
  }
  t.same(await mistakes({}, { rules: { 'unused-var': 'off' } }), [
    '--rule: unused-var: unknown rule; did you mean "unused-vars"?',
  ]);
  t.same(await mistakes({}, { config: 'gone.json' }), ['gone.json: no such file']);
});

t.test('a configuration that never finishes loading', async (t) => {
  const cwd = tempFolder(t, { 'erlint.config.mjs': 'await new Promise(() => {});', 'm.erl': CALLER });
  t.match(erlint([], { cwd }), {
    status: 2,
    stderr: 'erlint.config.mjs: it awaits something that never happens',
  });
});

t.test("a pack's configuration: xref/strict", async (t) => {
  const files = { 'rebar.config': '', 'src/m.erl': moduleWith('m', 'f(X) -> nowhere:g(X).') };
  t.same(await findings(files), []);
  t.match(
    (await findings({ ...files, '.erlintrc': { extends: ['xref/strict'] } })).join(),
    'xref/unknown-module',
  );
});

t.test("packages of every kind load from the configuration's folder", async (t) => {
  const sdk = {
    esm: "import { definePack } from 'erlint/sdk';",
    cjs: "const { definePack } = require('erlint/sdk');",
  };
  const files = {
    'app/.erlintrc': {
      plugins: ['erlint-pack-esm', '@scope/erlint-pack-cjs', '../folder'],
      extends: ['esm/all'],
    },
    'app/node_modules/erlint-pack-esm/package.json': {
      name: 'erlint-pack-esm',
      type: 'module',
      exports: { import: './main.js' },
    },
    'app/node_modules/erlint-pack-esm/main.js': `${sdk.esm} export default definePack(${packSource('esm', undefined, "configs: { all: { plugins: ['inner'], rules: { 'inner/calls': 'error' } } },")});`,
    'app/node_modules/erlint-pack-esm/node_modules/inner/index.js': `exports.__esModule = true; exports.default = ${packSource('inner')};`,
    'app/node_modules/@scope/erlint-pack-cjs/package.json': {
      name: '@scope/erlint-pack-cjs',
      main: 'main.js',
    },
    'app/node_modules/@scope/erlint-pack-cjs/main.js': `${sdk.cjs} module.exports = definePack(${packSource('cjs')});`,
    'folder/package.json': { name: 'erlint-pack-folder', exports: './lib/main.mjs' },
    'folder/lib/main.mjs': `export default ${packSource('folder')};`,
    'app/m.erl': CALLER,
  };
  t.same((await findings(files)).sort(), [
    'app/m.erl error inner/calls',
    'app/m.erl warning cjs/calls',
    'app/m.erl warning esm/calls',
    'app/m.erl warning folder/calls',
  ]);
  t.same(
    await findings({
      'erlint.config.mjs': `export default { plugins: [${packSource('own')}] };`,
      'm.erl': CALLER,
    }),
    ['m.erl warning own/calls'],
  );
});

t.test('a level alone keeps the options, and defaults are filled in', async (t) => {
  const messages = async (entry, overrides = []) =>
    findings({
      '.erlintrc': { plugins: ['./team.ts'], rules: { 'team/no-sleep': entry }, overrides },
      'team.ts': TEAM,
      'm.erl': CALLER,
    });
  const override = (entry) => [{ files: ['m.erl'], rules: { 'team/no-sleep': entry } }];
  t.same(await messages('warn'), ['m.erl warning team/no-sleep']);
  t.same(await messages(['warn', { maxMs: 500 }], override('error')), []);
  t.same(await messages(['warn', { maxMs: 500 }], override(['error', {}])), ['m.erl error team/no-sleep']);
});

t.test('a pack or a configuration can declare a transform', async (t) => {
  const module = { 'm.erl': moduleWith('m', 'f(_) -> routes().', ' -compile({parse_transform, web}).') };
  const declaring = (defines: string[]) => ({ transforms: { web: { defines } } });
  t.same(await findings({ ...module, '.erlintrc': declaring([]) }), ['m.erl error undefined-function']);
  t.same(await findings({ ...module, '.erlintrc': declaring(['routes/0']) }), []);
  const pack = JSON.stringify({ name: 'web', rules: {}, ...declaring(['routes/0']) });
  t.same(
    await findings({
      ...module,
      '.erlintrc': { plugins: ['./web.cjs'] },
      'web.cjs': `module.exports = ${pack}`,
    }),
    [],
  );
});

t.test('a change deep in the imports of a plugin gets past the cache and a warm process', async (t) => {
  const words = (word: string): Files => ({
    'ts.ts': `export const word: string = '${word}';`,
    'esm.mjs': `export const word = '${word}';`,
    'cjs.cjs': `exports.word = '${word}';`,
    'data.json': { word },
  });
  const names = Object.keys(words(''));
  const cwd = tempFolder(t, {
    ...words('old'),
    '.erlintrc': { plugins: ['./pack.ts'] },
    'pack.ts': `import { all } from './middle.js'; export default ${packSource('deep', 'all.join()')};`,
    'middle.js': `${names.map((name, n) => `import { word as w${n} } from './${name}';`).join('')} export const all = [w0, w1, w2, w3];`,
    'm.erl': CALLER,
  });
  const message = async () => (await diagnosticsIn(cwd))[0].message;
  t.equal(await message(), 'old,old,old,old');
  for (const [index, name] of names.entries()) {
    writeFiles(cwd, { [name]: words('new')[name] });
    t.equal(await message(), names.map((_, n) => (n <= index ? 'new' : 'old')).join(), name);
  }
});

t.test('a run with a JSON configuration loads no compiler and no YAML', async (t) => {
  const cwd = tempFolder(t, {
    'list.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
    'm.erl': CALLER,
  });
  const heavy = ['jiti.cjs', 'ajv.js', 'js-yaml.js'];
  function loadedWith(files: Files) {
    writeFiles(cwd, files);
    const { status, stderr } = erlint([], { cwd, env: { NODE_OPTIONS: '--require ./list.cjs' } });
    t.equal(status, 0);
    return heavy.filter((name) => stderr.includes(name));
  }
  t.same(loadedWith({}), []);
  t.same(
    loadedWith({
      '.erlintrc': { rules: { 'restricted-calls': ['warn', { calls: [{ match: 'os:cmd/1' }] }] } },
    }),
    [],
  );
  const yaml = 'plugins: [./team.ts]\nrules: { team/no-sleep: [warn, { maxMs: 1 }] }';
  t.same(loadedWith({ '.erlintrc': yaml, 'team.ts': TEAM }), heavy);
});
