import { execFile } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import t from 'tap';
import manifest from '../../package.json' with { type: 'json' };
import { buildExecutable, NODE } from '../../scripts/executable/build.js';
import { fetchNode, thisPlatform } from '../../scripts/support/node-binaries.js';
import { moduleWith, packSource, TEAM } from '../config/samples.js';
import { startEditor } from '../lsp/editor.js';
import { erlintJson } from '../support/command.js';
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
