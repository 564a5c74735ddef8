import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { erlint } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { tempFolder } from '../support/folder.js';

function fix(t, body: string, patterns = {}, flags: string[] = []) {
  const cwd = tempFolder(t, { '.erlintrc.json': { patterns }, 'm.erl': body });
  const { stderr } = erlint(['--fix', ...flags], { cwd });
  return { stderr, text: readFileSync(join(cwd, 'm.erl'), 'utf8') };
}

const moduleWith = (body: string) => `-module(m).\n-export([f/1]).\nf(A) -> ${body}.\n`;
const rewrite = (match: string, fix: string) => ({ match, fix, message: 'rewrite' });

t.test("the page's example", async (t) => {
  const example = (label: string) => codeBlock('docs/fixes.md', { label });
  t.equal(fix(t, example('before')).text, example('safe'));
  t.equal(fix(t, example('before'), {}, ['--unsafe-fixes']).text, example('unsafe'));
});

t.test('one fix can lead to another', async (t) => {
  const { text, stderr } = fix(t, moduleWith('{drop, A}'), { drop: rewrite('{drop, _@_}', 'ok') });
  t.equal(text, moduleWith('ok').replace('f(A)', 'f(_A)'));
  t.equal(stderr, '');
});

t.test('overlapping fixes take as many passes as they need', async (t) => {
  const nested = (open: string, close: string) => moduleWith(`${open.repeat(30)}A${close.repeat(30)}`);
  t.equal(fix(t, nested('{', '}'), { list: rewrite('{_@X}', '[_@X]') }).text, nested('[', ']'));
});

t.test('a fix that brings an error is thrown away, and the others are kept', async (t) => {
  const patterns = { wrap: rewrite('{wrap, _@X}', 'lists:flatten([_@X])') };
  const { text, stderr } = fix(t, moduleWith('{wrap, B} = {wrap, A}, {wrap, B}'), patterns);
  t.equal(text, moduleWith('{wrap, B} = lists:flatten([A]), lists:flatten([B])'));
  t.match(stderr, /^[^\n]*pattern\/wrap on line 3 was thrown away, because it brings a new error[^\n]*\n$/);
});

t.test('an error that was there before stops no fix, though the guess at its cause changes', async (t) => {
  t.same(fix(t, moduleWith('_')), { text: moduleWith('_').replace('f(A)', 'f(_A)'), stderr: '' });
});

t.test('fixes that never settle are thrown away, and the others are kept', async (t) => {
  const patterns = { swap: rewrite('{_@X, _@Y}', '{_@Y, _@X}'), modern: rewrite('old', 'new') };
  const { text, stderr } = fix(t, moduleWith('[{A, 1}, old]'), patterns);
  t.equal(text, moduleWith('[{A, 1}, new]'));
  t.match(stderr, /pattern\/swap .* does not converge/);
});

t.test("new and removed lines keep the file's line ends", async (t) => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const before = moduleWith('{twice, A}').replace('f(A)', '-export([f/1]).\nf(A)');
  const { text } = fix(t, crlf(before), { twice: rewrite('{twice, _@X}', '[_@X,\n _@X]') });
  t.equal(text, crlf(moduleWith('[A,\n A]')));
});
