import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { chooseServer } from '../../packages/vscode/src/server.js';
import { layOutExtension } from '../../scripts/extension/build.js';
import { moduleWith, TEAM } from '../config/samples.js';
import { startEditor } from '../lsp/editor.js';
import { tempFolder } from '../support/folder.js';

const extension = tempFolder(t);
await layOutExtension(extension);
const bundled = join(extension, 'erlint/lib/cli.js');
const usual = { isTrusted: true, folders: [], settings: { path: '', args: [] }, bundled };

t.test('the extension has every file that its manifest names', async (t) => {
  const { main, version, contributes } = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'));
  const schemas = [...contributes.jsonValidation, ...contributes.yamlValidation].map(({ url }) => url);
  t.same(
    [main, ...schemas].filter((file) => !existsSync(join(extension, file))),
    [],
  );
  t.match(version, /^\d+\.\d+\.\d+$/);
});

t.test("it prefers the user's setting, then the project's erlint, then its own", async (t) => {
  const root = tempFolder(t, {
    'with/node_modules/erlint/package.json': { bin: { erlint: 'own.js' } },
    'broken/node_modules/erlint/package.json': '{',
  });
  const [installed, broken] = [join(root, 'with/app'), join(root, 'broken')];
  t.match(chooseServer({ ...usual, folders: [broken] }), { kind: 'script', path: bundled });
  t.equal(
    chooseServer({ ...usual, folders: [broken, installed] }).path,
    join(root, 'with/node_modules/erlint/own.js'),
  );

  const told = { ...usual, folders: [installed], settings: { path: 'bin/erlint', args: ['--otp', '27'] } };
  t.match(chooseServer(told), {
    kind: 'command',
    path: join(installed, 'bin/erlint'),
    args: ['lsp', '--otp', '27'],
  });
  t.has(chooseServer({ ...told, isTrusted: false }), { path: bundled, args: ['lsp', '--no-config'] });
});

t.test("its own erlint runs a project's code only in a trusted workspace", async (t) => {
  const files = {
    '.erlintrc': { plugins: ['./team.ts'], rules: { 'team/no-sleep': 'warn' } },
    'team.ts': `${TEAM}\nrequire('node:fs').writeFileSync(__dirname + '/ran', '');`,
    'src/m.erl': moduleWith('m', 'f(Spare) -> timer:sleep(500).'),
  };
  for (const isTrusted of [false, true]) {
    const { path, args } = chooseServer({ ...usual, isTrusted });
    const editor = await startEditor(t, files, args.slice(1), { command: [process.execPath, path] });
    await editor.open('src/m.erl');
    const rules = (await editor.diagnostics('src/m.erl')).map(({ code }) => code);
    t.same(rules, isTrusted ? ['unused-vars', 'team/no-sleep'] : ['unused-vars']);
    t.equal(existsSync(join(editor.root, 'ran')), isTrusted);
  }
});
