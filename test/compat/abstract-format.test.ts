import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { tempFolder } from '../support/folder.js';

// sample.abstr is what scripts/conformance/abstract-format.escript writes for sample.erl on OTP 29.
const read = (name) => readFileSync(join(import.meta.dirname, name), 'utf8');

t.test("the abstract format is epp's, positions included", async (t) => {
  const cwd = tempFolder(t, { 'sample.erl': read('sample.erl') });
  const { stdout, status } = erlint(['ast', '--format', 'abstract', '--otp', '29', 'sample.erl'], { cwd });
  t.same(stdout.split('\n'), read('sample.abstr').split('\n'));
  t.equal(status, 0);
});

t.test('forms give the findings of their source', async (t) => {
  const cwd = tempFolder(t, { 'sample.erl': read('sample.erl'), 'sample.abstr': read('sample.abstr') });
  const found = (file) =>
    erlintJson(['erlc', '--otp', '29', '+warn_missing_spec_all', file], { cwd })
      .diagnostics.map(
        ({ file, line, column, errorInfo }) => `${file}:${line}:${column} ${errorInfo.descriptor}`,
      )
      .sort();
  const fromSource = found('sample.erl');
  t.ok(fromSource.length > 10);
  t.same(found('sample.abstr'), fromSource);
});

t.test('erlc on forms applies no transform, and warns of generated code as the compiler does', async (t) => {
  const cwd = tempFolder(t, {
    'm.abstr': `{attribute,1,module,m}.
      {attribute,2,compile,{parse_transform,eunit_autoexport}}.
      {function,[{generated,true},{location,3}],one_test,0,[{clause,3,[],[],[{atom,3,maybe}]}]}.`,
  });
  t.same(erlintJson(['erlc', 'm.abstr'], { cwd }).findings, ['m.abstr:3:null warning unused-function']);
});

t.test('a malformed file is named, and the others are still checked', async (t) => {
  const cwd = tempFolder(t, {
    'a.abstr': '{attribute,1,module}.',
    'b.abstr': '\n{a,',
    'c.erl': 'f() -> ok.',
  });
  const { stdout, stderr, status } = erlint(['erlc', 'a.abstr', 'b.abstr', 'c.erl'], { cwd });
  t.match(stderr, 'a.abstr: form 1 is malformed: expected a form, found {attribute,1,module}');
  t.match(stderr, 'b.abstr:2: ');
  t.match(stdout, 'c.erl:1:1: ');
  t.equal(status, 1);
});

t.test('erlint ast', async (t) => {
  const cwd = tempFolder(t, {
    'm.erl': '-include("h.hrl").\nf(X) when X -> ?WAIT ! "\\e".\n',
    'h.hrl': '-define(WAIT, 5).\n-vsn([1]).\n',
    'deep.erl': `f() -> ${'1+'.repeat(50_000)}1.`,
    'broken.erl': 'f( -> 1.',
  });
  t.same(erlint(['ast', 'm.erl'], { cwd }).stdout.split('\n'), [
    'function name="f" arity=1 @2:1',
    '  clauses[0]: clause @2:1',
    '    patterns[0]: var name="X" @2:3',
    '    guards[0][0]: var name="X" @2:11',
    '    body[0]: binaryOp operator="!" @2:22',
    '      left: integer value=5 @2:17 from ?WAIT',
    '      right: string value="\\u001b" @2:24',
    'eof @3:1',
    '',
  ]);
  const forms = JSON.parse(erlint(['ast', '--format', 'json', '--headers', 'm.erl'], { cwd }).stdout);
  t.match(
    forms.find(({ type }) => type === 'attribute'),
    { name: 'vsn', value: '[1]', position: { file: /h\.hrl$/, line: 2, column: 2 }, range: [18, 28] },
  );
  t.match(erlint(['ast', 'broken.erl'], { cwd }), { status: 1, stdout: /^problem severity="error"/ });
  t.match(erlint(['ast', 'deep.erl'], { cwd }), { status: 2, stderr: 'deep.erl: the tree is too deep' });
  t.match(erlint(['ast', 'missing.erl'], { cwd }), { status: 2, stderr: /missing\.erl/ });
});
