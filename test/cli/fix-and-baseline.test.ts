import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { tempFolder, writeFiles } from '../support/folder.js';
import { moduleOf, PROBE } from './probe.js';

const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8');
const withAtoms = (atoms, name = 'm') => moduleOf(name, `f(_) -> {${atoms}}.`);

t.test('--fix applies the safe fixes and reports the rest', async (t) => {
  const cwd = tempFolder(t, { ...PROBE, 'm.erl': withAtoms('old, tpyo, spoil') });
  const { findings, stderr } = erlintJson(['--fix'], { cwd });
  t.equal(read(cwd, 'm.erl'), withAtoms('new, tpyo, spoil'));
  t.same(findings, ['m.erl:3:15 warning probe/guess', 'm.erl:3:21 warning probe/spoil']);
  t.match(stderr, /m.erl: the fix for probe\/spoil on line 3 was thrown away/);
  t.match(erlint(['--fix', '--unsafe-fixes'], { cwd }).stdout, 'Fixed 1 problem.');
  t.equal(read(cwd, 'm.erl'), withAtoms('new, typo, spoil'));
});

t.test('a fixed file keeps its encoding, line ends, mode and links', async (t) => {
  const versions = (atom) => ({
    'crlf.erl': Buffer.from(withAtoms(`"é😀", ${atom}`, 'crlf').replaceAll('\n', '\r\n').trimEnd()),
    'latin.erl': Buffer.from(`%% coding: latin-1\n${withAtoms(`"é", ${atom}`, 'latin')}`, 'latin1'),
    'bom.erl': Buffer.from(`\ufeff${withAtoms(atom, 'bom')}`),
    'wide.erl': Buffer.from(`\ufeff${withAtoms(atom, 'wide')}`, 'utf16le'),
    'elsewhere/target': Buffer.from(withAtoms(atom, 'link')),
  });
  const cwd = tempFolder(t, { ...PROBE, ...versions('old') });
  symlinkSync('elsewhere/target', join(cwd, 'link.erl'));
  chmodSync(join(cwd, 'crlf.erl'), 0o766);
  erlint(['--fix', '--jobs', '2'], { cwd });
  for (const [path, bytes] of Object.entries(versions('new')))
    t.same(readFileSync(join(cwd, path)), bytes, path);
  t.equal(statSync(join(cwd, 'crlf.erl')).mode & 0o777, 0o766);
  t.ok(lstatSync(join(cwd, 'link.erl')).isSymbolicLink());
  t.same(readdirSync(join(cwd, 'elsewhere')), ['target']);
});

t.test('a file is left alone if it changes meanwhile or cannot hold the new text', async (t) => {
  const latin = `%% coding: latin-1\n${withAtoms('widen', 'latin')}`;
  const cwd = tempFolder(t, { ...PROBE, 'm.erl': withAtoms('old, meddle'), 'latin.erl': latin });
  const { stderr } = erlint(['--fix'], { cwd });
  t.match(read(cwd, 'm.erl'), /old, meddle[^]*meanwhile/);
  t.match(stderr, /m.erl: not fixed, because it changed in the meantime/);
  t.equal(read(cwd, 'latin.erl'), latin);
  t.match(stderr, /latin.erl: not fixed, because the new text does not fit in latin-1/);
});

t.test('--diff and standard input change no file', async (t) => {
  const [before, after] = [withAtoms('"é", old'), withAtoms('"é", new')];
  const cwd = tempFolder(t, { ...PROBE, 'm.erl': before });
  const { status, stdout } = erlint(['--diff'], { cwd });
  t.same([status, applyPatch(before, stdout)], [1, after]);
  t.match(stdout, /^--- a\/m.erl\n\+\+\+ b\/m.erl\n/);
  t.equal(erlint(['--fix', '--stdin-filename', 'm.erl'], { cwd, input: before }).stdout, after);
  t.has(erlint(['--diff', '--stdin-filename', 'm.erl'], { cwd, input: after }), { status: 0, stdout: '' });
  t.equal(read(cwd, 'm.erl'), before);
});

t.test("the manual's baseline", async (t) => {
  const cwd = tempFolder(t, { 'src/cart.erl': codeBlock('docs/baseline.md', { label: 'src/cart.erl' }) });
  t.equal(erlint(['baseline'], { cwd }).status, 0);
  t.equal(
    read(cwd, 'erlint-baseline.json'),
    codeBlock('docs/baseline.md', { label: 'erlint-baseline.json' }),
  );
  t.same(erlintJson([], { cwd: join(cwd, 'src') }).findings, []);
  t.equal(erlintJson(['--no-baseline'], { cwd }).findings.length, 1);
});

t.test('a baseline hides what it recorded, wherever it moves, and nothing more', async (t) => {
  const clauses = (...bodies) =>
    moduleOf('a', `${bodies.map((body, i) => `f(${i}) ->\n${body};\n`).join('')}f(_) -> ok.`);
  const cwd = tempFolder(t, { 'a.erl': clauses('Old', 'Mended'), 'b.erl': withAtoms('Other', 'b') });
  const recorded = () => JSON.parse(read(cwd, 'erlint-baseline.json')).files;
  erlint(['baseline'], { cwd });

  writeFiles(cwd, { 'a.erl': clauses('New', '\t  Old', 'Old') });
  const fresh = ['a.erl:4:1 error unbound-var', 'a.erl:8:1 error unbound-var'];
  t.same(erlintJson([], { cwd }).findings, fresh);

  t.match(erlint(['baseline', '--prune', 'a.erl'], { cwd }).stdout, '2 problems: 0 added, 1 removed');
  t.same(recorded(), {
    'a.erl': { 'unbound-var': ['Old;'] },
    'b.erl': { 'unbound-var': ['f(_) -> {Other}.'] },
  });

  rmSync(join(cwd, 'b.erl'));
  erlint(['baseline'], { cwd });
  t.same(recorded(), { 'a.erl': { 'unbound-var': ['New;', 'Old;', 'Old;'] } });
  t.equal(erlint([], { cwd }).status, 0);
});

t.test('a baseline that is wrong, or would be incomplete, is an error', async (t) => {
  const cwd = tempFolder(t, {
    'm.erl': withAtoms('Old'),
    'torn.json': '<<<<<<< HEAD',
    'next.json': { version: 2, files: {} },
  });
  for (const [args, stderr] of [
    [['--baseline', 'torn.json'], /torn.json: not valid JSON/],
    [['--baseline', 'next.json'], /next.json: version: expected 1, found 2/],
    [['--baseline', 'gone.json'], /gone.json: no such file/],
    [['baseline', '--prune'], /no baseline to prune/],
    [['baseline', 'm.erl', 'gone.erl'], /no baseline was written/],
  ]) {
    t.match(erlint(args, { cwd }), { status: 2, stderr });
  }
  t.notOk(existsSync(join(cwd, 'erlint-baseline.json')));
});
