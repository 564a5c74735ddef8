import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { REPOSITORY, tempFolder, writeFiles } from '../support/folder.js';
import { moduleWith, TEAM } from './samples.js';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const NOISY = moduleWith('m', 'f(X) -> erlang:display(X).');

/** What an editor would make of the configuration's `$schema`. */
function validatorOf(cwd: string) {
  const { $schema } = JSON.parse(read(cwd, '.erlintrc.json'));
  return new Ajv({ logger: false, formats: { regex: true } }).compile(JSON.parse(read(cwd, $schema)));
}

t.test('init writes a configuration whose schema knows every built-in rule', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': NOISY });
  t.equal(erlint(['init'], { cwd }).status, 0);
  t.match(erlint([], { cwd }), { status: 0 });
  const validate = validatorOf(cwd);
  const names = JSON.parse(erlint(['rules', '--format', 'json'], { cwd }).stdout).map(({ name }) => name);
  t.same(Object.keys(validate.schema['definitions'].rules.properties), names);
  t.ok(validate({ rules: { 'unused-vars': 'error', 'acme/x': ['warn', { any: 1 }] } }));
  t.notOk(validate({ rules: { 'unused-var': 'error' } }));
  t.notOk(validate({ rules: { 'restricted-calls': ['warn', { unknown: 1 }] } }));
  t.match(erlint(['init'], { cwd }), { status: 2, stderr: '.erlintrc.json already configures this folder' });
});

t.test(
  "init uses the schema of the project's own erlint, and with --schema covers its plugins",
  async (t) => {
    const cwd = tempFolder(t, { 'team.ts': TEAM });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(REPOSITORY, join(cwd, 'node_modules/erlint'));
    t.equal(erlint(['init'], { cwd }).stdout, 'created .erlintrc.json\n');
    const wrong = { rules: { 'team/no-sleep': ['warn', { maxMs: 'long' }] } };
    t.ok(validatorOf(cwd)(wrong));

    writeFiles(cwd, { '.erlintrc.json': { plugins: ['./team.ts'] } });
    t.equal(erlint(['init', '--schema'], { cwd }).status, 0);
    t.notOk(validatorOf(cwd)(wrong));
    t.ok(validatorOf(cwd)({ rules: { 'team/no-sleep': ['warn', { maxMs: 1 }] } }));
  },
);

t.test('new rule gives a project without npm a rule that is on and tested', async (t) => {
  const cwd = tempFolder(t, { 'src/m.erl': NOISY });
  for (const name of ['no-debug', 'delete']) t.equal(erlint(['new', 'rule', name], { cwd }).status, 0);
  t.same(erlintJson([], { cwd }).findings.sort(), [
    'src/m.erl:3:9 warning team/delete',
    'src/m.erl:3:9 warning team/no-debug',
  ]);
  t.match(erlint(['test-rules'], { cwd }), { status: 0, stdout: '4 passed, 0 failed' });

  const changed = read(cwd, 'lint/rules/delete.ts').replace("!== 'display'", "!== 'halt'");
  writeFiles(cwd, { 'lint/rules/delete.ts': changed });
  t.match(erlint(['test-rules'], { cwd }), { status: 1, stdout: '2 passed, 2 failed' });
  t.match(erlint(['new', 'rule', 'delete'], { cwd }), { status: 2, stderr: 'already' });
  t.equal(read(cwd, 'lint/rules/delete.ts'), changed);
});

t.test('with a global erlint, new rule leaves an editor with working types', async (t) => {
  const cwd = tempFolder(t);
  erlint(['new', 'rule', 'no-debug'], { cwd });
  const rule = read(cwd, 'lint/rules/no-debug.ts');
  writeFiles(cwd, { 'lint/rules/slip.ts': rule.replace('context.resolveCall', 'context.resolveCal') });
  const tsc = [join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '-p', 'lint'];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd, env: {}, encoding: 'utf8' });
  t.match(stdout, /^lint.rules.slip.ts[^\n]*Did you mean 'resolveCall'\?\n$/);
});

t.test('new rule joins the pack that is there, and keeps the comments of the configuration', async (t) => {
  const config = '\uFEFF{\r\n\t// ours\r\n\t"plugins": ["./checks/all.ts"]\r\n}\r\n';
  const cwd = tempFolder(t, { '.erlintrc': config, 'checks/all.ts': TEAM, 'src/m.erl': NOISY });
  t.equal(erlint(['new', 'rule', 'no-debug'], { cwd: join(cwd, 'src') }).status, 0);
  t.same(erlintJson([], { cwd }).findings, ['src/m.erl:3:9 warning team/no-debug']);
  t.match(read(cwd, '.erlintrc'), /^\uFEFF\{\r\n\t\/\/ ours\r\n/);
});

t.test('new rule says what to add to a configuration that it cannot edit', async (t) => {
  const cwd = tempFolder(t, { '.erlintrc.yml': 'otp: 27\n' });
  t.match(erlint(['new', 'rule', 'no-debug'], { cwd }), {
    status: 0,
    stdout: /Add to .erlintrc.yml:\n {2}plugins: \[".\/lint\/team.ts"]/,
  });
  t.equal(read(cwd, '.erlintrc.yml'), 'otp: 27\n');
});

t.test('new pack', async (t) => {
  const cwd = tempFolder(t);
  t.equal(erlint(['new', 'pack', '@shop/erlint-pack-web'], { cwd }).status, 0);
  const pack = join(cwd, 'erlint-pack-web');
  t.match(JSON.parse(read(pack, 'package.json')), {
    name: '@shop/erlint-pack-web',
    peerDependencies: { erlint: String },
  });
  t.match(read(pack, 'README.md'), '### web/no-display');
  t.match(erlint(['test-rules'], { cwd: pack }), { status: 0, stdout: '2 passed' });
  for (const name of ['web', 'pattern', '../up', 'Web'])
    t.equal(erlint(['new', 'pack', name], { cwd }).status, 2, name);
});
