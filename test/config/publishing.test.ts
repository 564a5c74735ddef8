import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { codeBlock } from '../support/docs.js';
import { REPOSITORY, tempFolder, writeFiles } from '../support/folder.js';
import { startRegistry } from './registry.js';
import { moduleWith, TEAM } from './samples.js';

const { shell, prefix, erlintTarball } = await startRegistry(t);
await shell(`npm install -g --prefix "${prefix}" "${erlintTarball}"`, tempFolder(t));

const example = (label: string) => codeBlock('docs/publishing.md', { label });
const NOISY = moduleWith('m', 'f(X) -> erlang:display(X), timer:sleep(500).');

await t.test('a global erlint runs local TypeScript rules in a project without node_modules', async (t) => {
  const project = tempFolder(t, {
    '.erlintrc': { plugins: ['./lint/team.ts'], rules: { 'team/no-sleep': 'warn' } },
    'lint/team.ts': TEAM,
    'src/m.erl': NOISY,
  });
  t.equal(
    await shell('erlint --format erlc', project).then(
      (report) => report.match(/^.*sleeps for 500 ms/gm)?.length,
    ),
    1,
  );
  t.same(readdirSync(project).sort(), ['.erlintrc', 'lint', 'src']);
});

await t.test('a pack is scaffolded, tested, published, installed and used as the guide says', async (t) => {
  const workshop = tempFolder(t);
  // The registry has no TypeScript, so ours is linked.
  const typescript = `npm pkg set "devDependencies.typescript=file:${join(REPOSITORY, 'node_modules/typescript')}"`;
  const steps = example('make').trim().replace('npm install', `${typescript}\n$&`).split('\n');
  const log = await shell(steps.join(' && '), workshop);
  t.match(log, /pass 4\n.*fail 0/, 'both rules have passing examples and fixtures');

  const project = tempFolder(t, {
    'package.json': {},
    '.erlintrc.json': example('.erlintrc.json'),
    'src/m.erl': NOISY,
  });
  await shell(example('use'), project);
  const report = JSON.parse(await shell('npx --no -- erlint --format json', project));
  t.match(report.files, [
    { path: 'src/m.erl', diagnostics: [{ rule: 'acme/no-display', line: 3, column: 9 }] },
  ]);

  const installed = join(project, 'node_modules/erlint-pack-acme');
  t.ok(existsSync(join(installed, 'dist/index.d.ts')));
  t.match(readFileSync(join(installed, 'README.md'), 'utf8'), /### acme\/no-display[^]*### acme\/no-io/);

  await t.test('a global erlint finds a global pack', async (t) => {
    const bare = tempFolder(t, { '.erlintrc.json': example('.erlintrc.json'), 'src/m.erl': NOISY });
    await shell('npm install -g erlint-pack-acme', bare);
    t.match(await shell('erlint', bare), 'acme/no-display');
  });

  await t.test("the guide's pack loads", async (t) => {
    writeFiles(workshop, { 'erlint-pack-acme/src/index.ts': example('pack') });
    const config = { plugins: [join(workshop, 'erlint-pack-acme/src/index.ts')], extends: ['acme/strict'] };
    const user = tempFolder(t, {
      '.erlintrc': config,
      'src/m.erl': NOISY,
      'test/t.erl': NOISY.replace('(m)', '(t)'),
    });
    const { files } = JSON.parse(await shell('erlint --format json', user));
    t.same(
      files.map(({ diagnostics }) => diagnostics.length),
      [1, 0],
    );
  });
});
