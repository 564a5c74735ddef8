import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { tempFolder } from '../support/folder.js';

const APPLICATION = {
  'rebar.config': '{erl_opts, []}.\n',
  'src/shop.app.src': '{application, shop, [{env, [{port, 80},\n{host, "h"}]}]}.\n',
  'src/m.erl': '-module(m).\n',
};

function withRule(t: Test, rule: string, files: Record<string, string>) {
  return tempFolder(t, {
    ...APPLICATION,
    '.erlintrc.json': '{ "plugins": ["./team.js"] }',
    'team.js': `import { definePack, defineRule, insertText } from 'erlint/sdk';
      const probe = defineRule({ docs: { summary: 'A probe.' }, level: 'warn', messages: { found: () => 'found' }, ${rule} });
      export default definePack({ name: 'team', rules: { probe } });`,
    ...files,
  });
}

t.test('a written rule sees macro bodies, arguments and skipped branches, and fixes a header', async (t) => {
  const cwd = withRule(
    t,
    `reads: 'written', create: ({ report, written }) => ({ binaryOp(node) {
      const fix = { title: 'Group', safe: true, edits: insertText(node, { before: '(', after: ')' }) };
      if (!written.parenthesesAround(node)) report(node, 'found', undefined, { fix });
    } })`,
    {
      'src/m.erl':
        '-module(m).\n-export([f/1]).\n-include("h.hrl").\nf(N) -> ?SQUARE(N + 1).\n-ifdef(OLD).\ng(N) -> N - 1.\n-endif.\n',
      'include/h.hrl': '-define(SQUARE(X), X * X).\n',
    },
  );
  t.same(erlintJson([], { cwd }).findings.sort(), [
    'include/h.hrl:1:22 warning team/probe',
    'src/m.erl:4:19 warning team/probe',
    'src/m.erl:6:11 warning team/probe',
  ]);
  t.equal(erlint(['--fix'], { cwd }).status, 0);
  t.equal(readFileSync(join(cwd, 'include/h.hrl'), 'utf8'), '-define(SQUARE(X), (X * X)).\n');
  t.match(readFileSync(join(cwd, 'src/m.erl'), 'utf8'), /SQUARE\(\(N \+ 1\)\).*\(N - 1\)/s);
});

t.test('a text rule finds the files that it names, and comments silence it', async (t) => {
  const cwd = withRule(
    t,
    `reads: 'text', files: ['Dockerfile', 'priv/*.txt'],
     create: ({ report }) => ({ line: (line) => line.text.includes('latest') && report(line, 'found') })`,
    {
      Dockerfile: 'FROM erlang:latest\r\n# erlint-disable-next-line team/probe\r\nFROM alpine:latest\r\n',
      'priv/a.txt': 'x\nlatest',
      'priv/a.md': 'latest',
      '_build/Dockerfile': 'FROM erlang:latest\n',
    },
  );
  const { findings, diagnostics } = erlintJson([], { cwd });
  t.same(findings.sort(), ['Dockerfile:1:1 warning team/probe', 'priv/a.txt:2:1 warning team/probe']);
  t.equal(diagnostics.find(({ file }) => file === 'Dockerfile').endColumn, 19);
  const off = erlintJson(['--rule', 'team/probe=off'], { cwd });
  t.notOk(off.report.files.some(({ path }) => path === 'Dockerfile'));
});

t.test('conclude reports at the keys of an application', async (t) => {
  const rule = `create: () => ({}), conclude({ project, report }) {
    for (const key of project.application('shop').keys[0].keys) report(key.place, 'found');
  }`;
  t.same(erlintJson([], { cwd: withRule(t, rule, {}) }).findings, [
    'src/shop.app.src:1:30 warning team/probe',
    'src/shop.app.src:2:2 warning team/probe',
  ]);
  const silenced = APPLICATION['src/shop.app.src'].replace(/\n$/, ' % erlint-disable-line team/probe\n');
  t.same(erlintJson([], { cwd: withRule(t, rule, { 'src/shop.app.src': silenced }) }).findings, [
    'src/shop.app.src:1:30 warning team/probe',
  ]);
});

t.test('facts of headers reach conclude, also when one module is linted', async (t) => {
  const cwd = withRule(
    t,
    `reads: 'written',
     create({ placeOf }) {
       const macros = [];
       return { define: (node) => macros.push({ name: node.name, place: placeOf(node) }), gather: () => macros };
     },
     conclude({ gathered, report }) {
       const all = gathered.flatMap(({ facts }) => facts);
       for (const one of all) if (all.some((other) => other !== one && other.name === one.name)) report(one.place, 'found');
     }`,
    { 'src/m.erl': '-module(m).\n-define(A, 1).\n-define(B, 1).\n', 'include/h.hrl': '-define(A, 2).\n' },
  );
  t.same(erlintJson(['src/m.erl'], { cwd }).findings, ['src/m.erl:2:2 warning team/probe']);
});

t.test('headers and term files are checked for syntax, but not where a build decides', async (t) => {
  const cwd = tempFolder(t, {
    ...APPLICATION,
    'src/shop.app.src': '{application, shop, [{vsn, "%VSN%"},]}.\n',
    'config/sys.config.src': '[{shop, [{port, ${PORT}}]}].\n',
    'include/broken.hrl': '-ifndef(B).\n-define(B, 1).\n-record(item, {id, price).\n-endif.\n',
    'include/fragments.hrl': '-record(r, {a ?MORE b}).\n-ifndef(NEW).\n-spec f/0 :: () -> ok.\n-endif.\n',
  });
  t.same(erlintJson([], { cwd }).findings.sort(), [
    'include/broken.hrl:3:25 error syntax-error',
    'src/shop.app.src:1:37 error syntax-error',
  ]);
  t.equal(erlint(['include/broken.hrl'], { cwd }).status, 1);
  t.equal(erlint(['include'], { cwd }).status, 1);
  t.equal(erlint(['rebar.config'], { cwd }).status, 0);
});

t.test('search and restricted-calls look into skipped branches, but not those of a library', async (t) => {
  const cwd = tempFolder(t, {
    '.erlintrc.json':
      '{ "rules": { "restricted-calls": ["error", { "calls": [{ "match": "timer:sleep" }] }] } }',
    'src/m.erl':
      '-module(m).\n-include("h.hrl").\n-include_lib("lib/include/l.hrl").\n-ifdef(SLOW).\n-import(timer, [sleep/1]).\nf() -> sleep(1).\n-endif.\n',
    'src/h.hrl': '-ifdef(SLOW).\n-define(WAIT, timer:sleep(9)).\n-endif.\n',
    'rebar.config': '{deps, [lib]}.\n',
    '_build/default/lib/lib/include/l.hrl': '-ifdef(SLOW).\n-define(NAP, timer:sleep(9)).\n-endif.\n',
  });
  t.same(erlintJson([], { cwd }).findings.sort(), [
    'src/h.hrl:2:15 error restricted-calls',
    'src/m.erl:6:8 error restricted-calls',
  ]);
  t.match(erlint(['search', 'timer:sleep(_@T)'], { cwd }).stdout, /src\/m\.erl:6:8: f\(\) -> sleep\(1\)/);
});

t.test('ast shows the written view and terms', async (t) => {
  const cwd = tempFolder(t, {
    ...APPLICATION,
    'h.hrl': '-define(IS(X), X when X > ?MIN).\n-define(ODD, end).\n',
  });
  const { stdout, status } = erlint(['ast', 'h.hrl', '--reads', 'written'], { cwd });
  t.match(stdout, /define name="IS".*guarded.*macroUse name="MIN".*raw tokens=\["end"\]/s);
  t.equal(status, 0);
  t.match(erlint(['ast', 'rebar.config'], { cwd }).stdout, /^tuple @1:1\n.*atom value="erl_opts"/);
});
