// The options that a beam records stand in for a build that cannot be read.
import { join } from 'node:path';
import t from 'tap';
import { tempFolder, writeFiles } from '../support/folder.js';
import { application, lint, moduleWith, optionsOf } from './samples.js';

type Value = string | { text: string } | { tuple: Value[] } | Value[];

const size = (count: number) => [24, 16, 8, 0].map((shift) => (count >> shift) & 255);

function external(value: Value): number[] {
  if (typeof value === 'string') return [119, value.length, ...Buffer.from(value)];
  if (Array.isArray(value)) return [108, ...size(value.length), ...value.flatMap(external), 106];
  if ('text' in value) return [107, ...size(value.text.length).slice(2), ...Buffer.from(value.text)];
  return [104, value.tuple.length, ...value.tuple.flatMap(external)];
}

const pair = (key: string, value: Value) => ({ tuple: [key, value] });
const define = (macro: string) => pair('d', macro);

/** A beam with no more than an empty table of atoms and the compiler's notes. */
function beam(source: string, options: Value[]) {
  const chunk = (name: string, bytes: number[]) => [
    ...Buffer.from(name),
    ...size(bytes.length),
    ...bytes,
    ...Array(-bytes.length & 3).fill(0),
  ];
  const info = [131, ...external([pair('options', options), pair('source', { text: source })])];
  const body = [...Buffer.from('BEAM'), ...chunk('AtU8', size(0)), ...chunk('CInf', info)];
  return Uint8Array.from([...Buffer.from('FOR1'), ...size(body.length), ...body]);
}

t.test(
  'a build elsewhere, of a checkout that has moved since; and the cache sees each new beam',
  async (t) => {
    const cwd = tempFolder(t, {
      'CMakeLists.txt': '',
      'one/h.hrl': '-define(FROM_HEADER, 1).',
      'two/h.hrl': '',
      'src/m.erl': moduleWith('m', '-include("h.hrl").', '{?FROM_HEADER, ?GIVEN}'),
    });
    const built = (...options: Value[]) => {
      const include = pair('i', { text: '/elsewhere/one' });
      writeFiles(cwd, { 'build/src/beams/m.beam': beam('/elsewhere/src/m.erl', [include, ...options]) });
      return lint([], { cwd });
    };
    t.match(lint([], { cwd }).causes, [/CMakeLists.txt/]);
    t.same(built(define('GIVEN')).said, []);
    t.match(built(), { status: 1, said: { 1: /GIVEN/ } }, 'the options are exact');
    writeFiles(cwd, {
      'build/src/beams/m.beam': beam('/elsewhere/src/m.erl', [pair('i', { text: '/sandbox/h' })]),
    });
    t.match(lint([], { cwd }), { status: 0, causes: [/include folders that are not here/] });
    writeFiles(cwd, { 'build/src/beams/m.beam': beam('/elsewhere/src/m.erl', []).subarray(0, 40) });
    t.match(lint([], { cwd }), { status: 0, causes: [/CMakeLists.txt/] }, 'a damaged beam tells nothing');
  },
);

t.test('neither a test build nor a namesake is taken for the default build', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{erl_opts, [warnings_as_errors]}.',
    'rebar.config.script': 'lists:keystore(erl_opts, 1, CONFIG, anything()).',
    'src/shop.app.src': application('shop'),
    'src/m.erl': moduleWith('m', '-ifdef(TEST). -export([t/0]). t() -> ?FOR_TESTS. -endif.', '?GIVEN'),
    'old/src/m.erl': '',
  });
  const source = join(cwd, 'src/m.erl');
  writeFiles(cwd, {
    '_build/test/lib/shop/ebin/m.beam': beam(source, ['TEST', 'GIVEN', 'FOR_TESTS'].map(define)),
    'ebin/m.beam': beam(join(cwd, 'old/src/m.erl'), [define('GIVEN')]),
  });
  t.match(lint([], { cwd }).causes, [/rebar.config.script/]);
  writeFiles(cwd, { '_build/default/lib/shop/ebin/m.beam': beam(source, [define('GIVEN')]) });
  t.same(lint([], { cwd }).said, []);
  t.same(optionsOf('src/m.erl', { cwd }).slice(0, 2), [
    "{d,'GIVEN'} (the beams in _build/default/lib/shop/ebin)",
    'warnings_as_errors (rebar.config)',
  ]);

  writeFiles(cwd, { 'rebar.config.script': 'CONFIG.' });
  t.match(
    lint([], { cwd }).said.join(),
    /macro.*GIVEN|GIVEN.*not defined/,
    'build files that are understood come first',
  );
});
