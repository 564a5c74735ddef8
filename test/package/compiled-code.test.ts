import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { globSync } from 'tinyglobby';
import { moduleWith } from '../config/samples.js';
import { erlint } from '../support/command.js';
import { REPOSITORY, tempFolder } from '../support/folder.js';

const MODULES = Array.from({ length: 12 }, (_, index) => `m${index}`);
const cwd = tempFolder(
  t,
  Object.fromEntries(MODULES.map((name) => [`${name}.erl`, moduleWith(name, 'f(Spare) -> ok.')])),
);

const lint = (TMPDIR: string, env = {}) => erlint(['--no-cache'], { cwd, env: { TMPDIR, ...env } });
const filesIn = (folder: string) => globSync('**', { cwd: folder, absolute: true });
const expected = lint(tempFolder(t));

t.test('compiled code is saved once, and damage to it costs only time', async (t) => {
  const temporary = tempFolder(t);
  t.match(expected, { status: 0, stdout: /12 warnings/, stderr: '' });
  lint(temporary);
  const [file] = filesIn(temporary).sort((a, b) => statSync(b).size - statSync(a).size);
  const [bytes, { mtimeMs }] = [readFileSync(file), statSync(file)];
  t.same(lint(temporary), expected);
  t.equal(statSync(file).mtimeMs, mtimeMs, 'the second run took what the first saved');

  const damaged = {
    empty: Buffer.alloc(0),
    'cut short': bytes.subarray(0, 100_000),
    overwritten: Buffer.from(bytes).fill(0x55, 1000, 50_000),
  };
  for (const [name, content] of Object.entries(damaged)) {
    writeFileSync(file, content);
    t.same(lint(temporary), expected, name);
    t.notOk(readFileSync(file).equals(content), 'and is replaced');
  }
});

t.test('without a folder of its own, erlint keeps no compiled code', async (t) => {
  t.same(lint(join(cwd, 'm0.erl')), expected, 'no folder can be made');

  const temporary = tempFolder(t);
  t.same(lint(temporary, { NODE_DISABLE_COMPILE_CACHE: '1' }), expected);
  t.same(readdirSync(temporary), []);

  const shared = join(temporary, `erlint-code-${process.getuid?.()}`);
  mkdirSync(shared);
  chmodSync(shared, 0o777);
  t.same(lint(temporary), expected);
  t.same(readdirSync(shared), [], 'others can write to the folder');
});

t.test('the build holds no bytecode and no path of this machine', async (t) => {
  const contents = filesIn(join(REPOSITORY, 'dist')).map((file) => [file, readFileSync(file, 'latin1')]);
  t.same(
    contents
      .filter(([, text]) => text.includes('\0') || text.includes(`${REPOSITORY}/`))
      .map(([file]) => file),
    [],
  );
});
