import { execFile, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import t from 'tap';
import { globSync } from 'tinyglobby';
import manifest from '../../package.json' with { type: 'json' };
import { buildExecutable, NODE } from '../../scripts/executable/build.js';
import { fetchNode, thisPlatform } from '../../scripts/support/node-binaries.js';
import { moduleWith, packSource, TEAM } from '../config/samples.js';
import { startEditor } from '../lsp/editor.js';
import { ERLINT, erlintJson } from '../support/command.js';
import { REPOSITORY, tempFolder } from '../support/folder.js';
import { installPackage } from '../support/package.js';

const OLDEST_NODE = `${manifest.engines.node.replace('>=', '')}.0`;
const NODES = [OLDEST_NODE, '22.24.0', NODE];

/** The demo application, with a local TypeScript rule, a pack in node_modules and a configuration in YAML. */
const FILES = {
  '.erlintrc.yaml':
    'plugins: [./lint/team.ts, erlint-pack-acme]\nrules: { team/no-sleep: [warn, { maxMs: 5 }] }\nignores: [old/**]\n',
  'lint/team.ts': TEAM,
  'node_modules/erlint-pack-acme/package.json': {
    name: 'erlint-pack-acme',
    type: 'module',
    main: 'index.js',
    peerDependencies: { erlint: '^0.1.0' },
  },
  'node_modules/erlint-pack-acme/index.js': `export default ${packSource('acme', "'acme'", 'sdk: 1,')};`,
  'src/sleeper.erl': moduleWith(
    'sleeper',
    'f(#file_info{}) -> timer:sleep(500).',
    ' -include_lib("kernel/include/file.hrl").',
  ),
};
const cwd = tempFolder(t, FILES);
cpSync(join(REPOSITORY, 'demo'), cwd, { recursive: true, filter: (path) => !path.includes('.erlintrc') });

const expected = erlintJson(['--no-cache'], { cwd });
t.match(expected.findings.join(), /acme\/calls/);
t.match(expected.findings.join(), /team\/no-sleep/);

/** One folder for all, as when a user switches between Nodes. */
const TMPDIR = tempFolder(t);

async function run([program, ...args]: string[], HOME: string) {
  const options = { cwd, env: { PATH: '', HOME, TMPDIR }, maxBuffer: 2 ** 24 };
  const {
    code = 0,
    stdout,
    stderr,
  } = await promisify(execFile)(program, args, options).catch((failure) => failure);
  return { status: code, stdout, stderr };
}

async function givesTheReport(t, command: string[]) {
  const home = tempFolder(t);
  const report = { status: expected.status, stdout: expected.stdout, stderr: expected.stderr };
  const lint = [...command, '--format', 'json', '--jobs', '2'];
  t.same(await run(lint, home), report, 'on a first run');
  t.same(await run(lint, home), report, 'from the cache');
  t.same(await run([...lint, '--no-cache'], home), report, 'from its compiled code');
  t.ok(
    readdirSync(join(home, '.cache/erlint')).some((name) => name.includes('.erlint-')),
    'which it wrote',
  );
}

await t.test('the packed package gives one report on every Node', async (t) => {
  const script = installPackage(t);
  await t.test('this one', (t) => givesTheReport(t, [process.execPath, script]));
  for (const version of NODES) await t.test(version, (t) => givesTheReport(t, [fetchNode(version), script]));
});

await t.test(
  'on every Node, the command and its workers take the code that they saved under their flags',
  async (t) => {
    for (const count of [12, 70]) {
      const names = Array.from({ length: count }, (_, index) => `m${index}`);
      const modules = tempFolder(
        t,
        Object.fromEntries(names.map((name) => [`${name}.erl`, moduleWith(name, '')])),
      );
      for (const version of NODES) {
        const env = { TMPDIR: tempFolder(t) };
        const savedByRun = () => {
          spawnSync(fetchNode(version), [ERLINT, '--no-cache', '--jobs', '2'], { cwd: modules, env });
          return globSync('**', { cwd: env.TMPDIR })
            .sort()
            .map((file) => [file, statSync(join(env.TMPDIR, file)).mtimeMs]);
        };
        const saved = savedByRun();
        t.match(saved, [[/\/erlint-[\w-]+$/], [/\/worker-/]]);
        t.same(savedByRun(), saved, `${count} modules on ${version}`);
      }
    }
  },
);

await t.test('the executable needs nothing beside it', async (t) => {
  const executable = buildExecutable(thisPlatform(), join(tempFolder(t), 'erlint'));
  await givesTheReport(t, [executable]);
  t.match(await run([executable, 'erlc', 'src/sleeper.erl'], TMPDIR), { status: 0, stdout: /^$/ });
  t.match(
    (await run([executable, '--licenses'], TMPDIR)).stdout,
    /Apache License[^]*^jiti \d[^]*^Node\.js \d/m,
  );

  const editor = await startEditor(t, FILES, [], { command: [executable] });
  await editor.open('src/sleeper.erl');
  t.ok(await editor.diagnostics('src/sleeper.erl', /team\/no-sleep/));
});
