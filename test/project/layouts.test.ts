import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { erlint } from '../support/command.js';
import { tempFolder, writeFiles } from '../support/folder.js';
import { application, expecting, expectingByDefault, lint, moduleWith } from './samples.js';

const BROKEN = '-module({{name}}).';
const ESCRIPT = '#!/usr/bin/env escript\nmain(Unused) -> ok.\n';

t.test('a rebar3 umbrella compiles each file with its own options', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': `
      {erl_opts, [{d, 'TOP'}, {i, "shared"}, {platform_define, "^2[89]", 'NEW'}, {platform_define, "^R1", 'OLD'}]}.
      {overrides, [{add, db, [{erl_opts, [{d, 'ADDED'}]}]}]}.
      {profiles, [{test, [{erl_opts, [{d, 'FOR_TESTS'}]}, {extra_src_dirs, ["examples"]}]},
                  {prod, [{erl_opts, [{d, 'PROD'}]}]}]}.`,
    'shared/shared.hrl': '',
    'apps/web/rebar.config': `{erl_opts, [{d, 'WEB', 1}]}. {src_dirs, ["src", {"flat", [{recursive, false}]}]}.`,
    'apps/web/src/web.app.src': application('web'),
    'apps/web/src/web.erl': expecting('web', ['TOP', 'WEB', 'NEW'], ['OLD', 'ADDED', 'PROD']),
    'apps/web/src/deep/web_deep.erl': moduleWith(
      'web_deep',
      '-include("shared.hrl"). -include("web.hrl"). -include_lib("db/include/db.hrl").',
    ),
    'apps/web/include/web.hrl': '',
    'apps/web/flat/web_flat.erl': moduleWith('web_flat'),
    'apps/web/flat/below/left_out.erl': BROKEN,
    'apps/web/test/web_SUITE.erl': expecting('web_SUITE', ['TOP', 'WEB', 'TEST', 'FOR_TESTS']),
    'apps/web/test/web_SUITE_data/left_out.erl': BROKEN,
    'apps/web/examples/sample.erl': expecting('sample', ['TEST']),
    'apps/web/priv/templates/left_out.erl': BROKEN,
    'apps/storage/src/db.app.src': application('db'),
    'apps/storage/src/db.erl': expecting('db', ['TOP', 'ADDED'], ['WEB']),
    'apps/storage/include/db.hrl': '',
  });
  const run = lint([], { cwd });
  t.same(run.said, []);
  t.same(run.paths, [
    'apps/storage/src/db.erl',
    'apps/web/examples/sample.erl',
    'apps/web/flat/web_flat.erl',
    'apps/web/src/deep/web_deep.erl',
    'apps/web/src/web.erl',
    'apps/web/test/web_SUITE.erl',
  ]);
  t.same(lint([], { cwd: join(cwd, 'apps/web/src') }).said, [], 'from inside an application');
  t.match(lint(['--profile', 'prod', '--otp', '27'], { cwd }).said, [/NEW is missing/, /PROD is defined/]);
  t.same(lint(['apps/web/priv'], { cwd }).paths, ['apps/web/priv/templates/left_out.erl']);
});

t.test('rebar3 dependencies, scripts and strictness', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config':
      '\ufeff{erl_opts, [warnings_as_errors]}.\r\n{deps, [one, two]}.\r\n{minimum_otp_vsn, "27.1"}.',
    'rebar.config.script': 'halt(1).',
    'src/m.erl': moduleWith(
      'm',
      '-include_lib("one/include/h.hrl"). -include_lib("two/include/h.hrl").',
      'Unused = {?CHECKED_OUT, ?BUILT}',
    ),
    'src/n.erl': moduleWith('n'),
    '_checkouts/fork/src/one.app.src': application('one'),
    '_checkouts/fork/include/h.hrl': '-define(CHECKED_OUT, 1).',
    '_build/default/lib/one/include/h.hrl': '',
    '_build/default/lib/two/include/h.hrl': '-define(BUILT, 1).',
    '_build/default/lib/two/src/two.erl': BROKEN,
  });
  const { findings, status, stderr } = lint(['--otp', '26'], { cwd });
  t.same(findings, ['src/m.erl:4:8 warning unused-vars']);
  t.equal(status, 1);
  t.match(stderr.trim().split('\n'), { 0: /needs OTP 27/, length: 1 }, 'the script has no word on options');

  writeFiles(cwd, { 'rebar.config': '{erl_opts,\n  [debug_info}.' });
  t.match(erlint([], { cwd }), { status: 2, stderr: /rebar\.config:2:14: / });
});

t.test("tests get what their runner's options allow, and keep the compiler's findings", async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': "{eunit_compile_opts, [export_all, {d, 'UNIT'}]}.",
    'src/m.erl': `${moduleWith('m', '', 'inner()')}inner() -> ok.`,
    'test/m_tests.erl': `${moduleWith('m_tests', '', '{?UNIT, m:inner(), ?MODULE:gone()}')}helper() -> ok.`,
  });
  t.same(lint([], { cwd }).findings, ['test/m_tests.erl:4:28 warning unexported-function']);
});

t.test('erlang.mk: defaults, plain lines and deps', async (t) => {
  const exportsVariable = 'case io:nl() of _ -> X = 1 end, X';
  const cwd = tempFolder(t, {
    Makefile: [
      'PROJECT = shop',
      'DEPS = lib',
      'FLAVOUR := plain',
      'ERLC_EXCLUDE = excluded',
      'include erlang.mk',
      "ERLC_OPTS += -D PLAIN=1 \\\n\t+'{d, $(FLAVOUR)}' -I $(shell pwd) -DLAST # -DCOMMENT",
      'ifeq ($(FLAVOUR),fancy)\nERLC_OPTS += -DFANCY\nelse\nTEST_ERLC_OPTS += -DOTHERWISE\nendif',
      'define TEMPLATE\nERLC_OPTS = -DTEMPLATE\nendef',
    ].join('\n'),
    'rebar.config': "{erl_opts, [{d, 'REBAR'}]}.",
    'src/shop.erl': expectingByDefault(
      'shop',
      ['PLAIN', 'plain', 'LAST'],
      ['COMMENT', 'FANCY', 'TEMPLATE', 'REBAR'],
    ),
    'src/warned.erl': moduleWith('warned', '-include_lib("lib/include/lib.hrl").', exportsVariable),
    'src/excluded.erl': BROKEN,
    'test/deep/shop_SUITE.erl': expecting('shop_SUITE', ['TEST', 'OTHERWISE'], ['PLAIN']),
    'apps/extra/Makefile': 'ERLC_OPTS = -DEXTRA\ninclude ../../erlang.mk',
    'apps/extra/src/extra.erl': moduleWith(
      'extra',
      '-include_lib("lib/include/lib.hrl").',
      `?EXTRA, ${exportsVariable}`,
    ),
    'deps/lib/include/lib.hrl': '',
    'deps/lib/src/lib.erl': BROKEN,
    'examples/hello/Makefile': 'include ../../erlang.mk',
    'examples/hello/src/hello.erl': moduleWith('hello'),
  });
  const { findings, paths, status } = lint([], { cwd });
  t.same(findings, ['src/warned.erl:4:40 warning export-vars']);
  t.equal(status, 1, 'as -Werror is among the defaults');
  t.same(paths, ['apps/extra/src/extra.erl', 'src/shop.erl', 'src/warned.erl', 'test/deep/shop_SUITE.erl']);
  t.same(lint(['examples'], { cwd }).paths, ['examples/hello/src/hello.erl']);
});

t.test('a plain folder: what is found, and what is passed over', async (t) => {
  const cwd = tempFolder(t, {
    '.gitignore': 'generated_*.erl\n/scratch/\n/deps/*\n!/deps/ours/',
    'the shop/src/shop.app.src': application('shop'),
    'the shop/src/é/m.erl': moduleWith('m', '-include("shop.hrl").'),
    'the shop/src/.gitignore': '!generated_kept.erl',
    'the shop/src/generated_kept.erl': moduleWith('generated_kept'),
    'the shop/src/generated_other.erl': BROKEN,
    'the shop/src/parser.yrl': '',
    'the shop/src/parser.erl': BROKEN,
    'the shop/include/shop.hrl': '',
    'the shop/test/m_tests.erl': expecting('m_tests', ['TEST']),
    'loose.erl': moduleWith('loose', '-include_lib("shop/include/shop.hrl").'),
    'nested/rebar.config': "{erl_opts, [{d, 'NESTED'}]}.",
    'nested/src/nested.erl': expecting('nested', ['NESTED']),
    'bin/tool': ESCRIPT,
    'bin/other.escript': '%% no shebang\nmain(_) -> ok.\n',
    'bin/shell': '#!/bin/sh\nexit 0\n',
    'bin/packed': '#!/usr/bin/env escript\n%%\n%%! -noshell\nPK\x03\x04',
    'scratch/s.erl': BROKEN,
    'deps/theirs/src/theirs.erl': BROKEN,
    'deps/ours/src/ours.erl': moduleWith('ours'),
    '_build/default/lib/b/src/b.erl': BROKEN,
    '.hidden/h.erl': BROKEN,
  });
  symlinkSync('..', join(cwd, 'the shop/src/loop'));
  symlinkSync('the shop', join(cwd, 'alias'));
  symlinkSync('loose.erl', join(cwd, 'alias.erl'));
  symlinkSync('nowhere', join(cwd, 'dangling.erl'));

  const { findings, paths } = lint([], { cwd, env: { HOME: '/nowhere' } });
  t.same(findings, ['bin/tool:2:6 warning unused-vars']);
  t.same(paths, [
    'bin/other.escript',
    'bin/tool',
    'deps/ours/src/ours.erl',
    'loose.erl',
    'nested/src/nested.erl',
    'the shop/src/generated_kept.erl',
    'the shop/src/é/m.erl',
    'the shop/test/m_tests.erl',
  ]);
  t.same(lint(['scratch'], { cwd }).paths, ['scratch/s.erl'], 'an ignored folder that is asked for');
});

t.test('the environment adds libraries and options, and the command line has the last word', async (t) => {
  const libraries = tempFolder(t, {
    'lib-1.9/include/lib.hrl': '-error(older).',
    'lib-1.10/include/lib.hrl': '',
    'lib-1.10/ebin/lib.app': '',
  });
  const level = '-if(?LEVEL =/= 2). -error(wrong_level). -endif.';
  const cwd = tempFolder(t, {
    'm.erl': moduleWith('m', `-include_lib("lib/include/lib.hrl").\n${level}`, 'X = 1'),
  });
  const env = { ERL_LIBS: libraries, ERL_COMPILER_OPTIONS: "[nowarn_unused_vars, {d, 'LEVEL', 1}]" };
  t.same(lint(['-DLEVEL=2'], { cwd, env }).said, []);
  t.match(lint(['erlc', 'm.erl'], { cwd, env }).said, { 0: /wrong_level/, length: 1 });
});

t.test('the release, and whose headers are read', async (t) => {
  const otp = tempFolder(t, {
    'lib/erlang/bin/erl': '',
    'lib/erlang/releases/27/OTP_VERSION': '27.3\n',
    'lib/erlang/lib/stdlib-6.0/include/assert.hrl': '-warning(installed).',
    'bin/.keep': '',
  });
  symlinkSync('../lib/erlang/bin/erl', join(otp, 'bin/erl'));
  const headers = '-include_lib("stdlib/include/assert.hrl"). -include_lib("kernel/include/file.hrl").';
  const releases = [25, 26, 27, 28, 29].map((n) => `-if(?OTP_RELEASE =:= ${n}). -warning(${n}). -endif.`);
  const cwd = tempFolder(t, { 'm.erl': moduleWith('m', [headers, ...releases].join('\n')) });
  const env = { PATH: join(otp, 'bin') };
  const seen = (args: string[], environment = env) =>
    lint(args, { cwd, env: environment }).diagnostics.map(
      ({ message }) => /\d\d|installed/.exec(message)?.[0],
    );

  t.same(seen([], { PATH: '' }), ['29']);
  t.same(seen([]), ['27', 'installed']);
  t.same(seen(['--otp-root', 'none']), ['29']);
  writeFiles(cwd, { '.tool-versions': 'nodejs 20.11.0\r\nerlang 26.2.5\r\n' });
  t.same(seen([]), ['26']);
  t.match(erlint(['print-config', 'm.erl'], { cwd }).stdout, /named in .*\.tool-versions/);
  writeFiles(cwd, { '.erlintrc': { otp: 28 } });
  t.same(seen([]), ['28']);
  t.same(seen(['--otp', '25', '--otp-root', otp]), ['25', 'installed']);
  t.match(erlint(['--otp-root', cwd], { cwd }), { status: 2, stderr: /has no lib\/stdlib/ });
});
