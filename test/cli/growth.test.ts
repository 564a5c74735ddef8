import t from 'tap';
import { erlintJson } from '../support/command.js';
import { tempFolder } from '../support/folder.js';

const HEAD = '-module(m).\n-compile([export_all, nowarn_export_all]).\n';
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

t.test('thousands of suppression comments each find their own line', async (t) => {
  const single = lines(2000, (i) => `%% erlint-disable-next-line unused-vars\nf${i}(X) -> ok.`);
  const regions = lines(2000, (i) => `%% erlint-disable\ng${i}(X) -> ok.\n%% erlint-enable`);
  const cwd = tempFolder(t, { 'm.erl': `${HEAD}${single}${regions}h(X) -> ok.\n` });
  t.same(erlintJson([], { cwd }).findings, ['m.erl:10003:3 warning unused-vars']);
});

t.test('a pattern with many holes ends on a long list', async (t) => {
  const list = (last: string) => `[${lines(300, () => 'a,')}${last}]`;
  const lint = (match: string) => {
    const files = { 'm.erl': `${HEAD}f() -> ${list('c')}.\ng() -> ${list('b')}.\n` };
    const cwd = tempFolder(t, { ...files, '.erlintrc': { patterns: { p: { match, message: 'x' } } } });
    return erlintJson([], { cwd });
  };
  t.same(lint('[_@@A, a, _@@B, _@X, _@@C, _@Y, _@@D, a, _@@E, b]').findings, [
    'm.erl:304:8 warning pattern/p',
  ]);
  t.match(lint('[_@@A, _@X, _@@B, _@X, _@@C, _@X, _@@D, _@X, _@@E, d]'), {
    status: 2,
    stderr: /m.erl:3:8: the rule pattern\/p .* more than 5,000,000 steps/,
  });
});

t.test('huge constants are refused only when there are many', async (t) => {
  const huge = '(1 bsl 4000000) * (3 bsl 100000 - 1)';
  const cwd = tempFolder(t, {
    'few/m.erl': `${HEAD}f(${huge}) -> <<0:8000000>>.\n-if(${huge} > 0).\n-endif.\n`,
    'patterns/m.erl': HEAD + lines(2000, (i) => `f${i}(${huge}) -> ok.`),
    'tests/m.erl': HEAD + lines(2000, () => `-if(${huge} > 0).\n-endif.`),
  });
  const { report } = erlintJson(['few', 'patterns', 'tests'], { cwd });
  t.same(
    report.files.map(({ diagnostics }) => diagnostics.map(({ rule }) => rule)),
    [[], ['limit-exceeded'], ['limit-exceeded']],
  );
});
