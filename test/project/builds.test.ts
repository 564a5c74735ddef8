// How each kind of build is read, and which of a tree's files it stands for.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { erlint } from '../support/command.js';
import { tempFolder, writeFiles } from '../support/folder.js';
import { application, expecting, expectingByDefault, lint, moduleWith, optionsOf } from './samples.js';

const BROKEN = '-module({{name}}).';
const SHEBANG = '#!/usr/bin/env escript\n';
const REPOSITORY = { '.git/HEAD': '' };

t.test("rebar3's folders, runners and environment", async (t) => {
  const cwd = tempFolder(t, {
    'other.config': `
      {deps_dir, "deps"}. {deps, [dep]}. {excluded_apps, [windows]}.
      {erl_opts, [{i, "out/default/deps"}, {platform_define, "(?i)\\\\A[[:digit:]]++\\\\.", 'PCRE'},
                  {src_dirs, ["src"]}, {src_dirs, ["more"]}]}.
      {ct_opts, [{dir, "itest"}, {spec, "all.spec"}]}.
      {profiles, [{ci, [{erl_opts, [{d, 'CI'}]}]}, {test, [{eunit_compile_opts, [{extra_src_dirs, ["unit"]}]}]}]}.`,
    'rebar.config': '{erl_opts, [{d, unread}]}.',
    'all.spec': '{suites, "listed", all}.',
    'apps/a/src/a.app.src': application('a'),
    'apps/a/src/a.erl': moduleWith('a', '-include("b/include/b.hrl"). -include_lib("dep/include/dep.hrl").'),
    'apps/a/more/a_more.erl': expecting('a_more', ['CI', 'PCRE'], ['unread', 'COMMON_TEST']),
    'apps/a/unit/a_tests.erl': expecting('a_tests', ['TEST', 'EUNIT']),
    'lib/folder/src/b.app.src': application('b'),
    'lib/folder/include/b.hrl': '',
    'apps/windows/src/windows.app.src': application('windows'),
    'apps/windows/src/windows.erl': BROKEN,
    'itest/a_SUITE.erl': expecting('a_SUITE', ['TEST', 'COMMON_TEST']),
    'itest/a_SUITE_data/data.erl': BROKEN,
    'listed/b_SUITE.erl': moduleWith('b_SUITE'),
    '.gitignore': 'out',
    'out/default/deps/dep/include/dep.hrl': '',
  });
  const run = lint([], {
    cwd,
    env: { REBAR_CONFIG: 'other.config', REBAR_PROFILE: 'ci', REBAR_BASE_DIR: 'out' },
  });
  t.same(run.said, []);
  t.same(run.paths, [
    'apps/a/more/a_more.erl',
    'apps/a/src/a.erl',
    'apps/a/unit/a_tests.erl',
    'itest/a_SUITE.erl',
    'listed/b_SUITE.erl',
  ]);
  t.same(run.leftOut, [
    'apps/windows/src/windows.erl: in an application that excluded_apps names',
    'itest/a_SUITE_data/data.erl: test data',
  ]);
});

t.test('what fails under rebar3 fails here', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': "{erl_opts, [{d, 'X', 1}]}. {profiles, [{prod, [{erl_opts, [{d, 'X', 2}]}]}]}.",
    'apps/a/rebar.config': '{erl_opts, [{i, "hdr"}]}.',
    'apps/a/hdr/h.hrl': '',
    'apps/a/src/a.app.src': application('a'),
    'apps/a/src/a.erl': moduleWith('a', '-include("h.hrl").'),
    'apps/a/src/b.erl': moduleWith('b'),
  });
  t.match(
    lint([], { cwd }).said,
    { 0: /cannot find the header "h.hrl"/, length: 1 },
    '{i, Dir} starts at the root',
  );
  t.match(lint(['apps/a/src/b.erl', '--profile', 'prod'], { cwd }), { status: 1, said: [/\bX\b/] });
  t.same(
    lint(['apps/a/src/b.erl', '--profile', 'prod', '-DX=3'], { cwd }).said,
    [],
    'the command line replaces both',
  );
});

t.test('a script or a plugin makes the options unknown only if it can change them', async (t) => {
  const builds = {
    coverage: { 'rebar.config.script': '[{coveralls_token, os:getenv("TOKEN")} | CONFIG].' },
    delegate: { 'rebar.config.script': 'tweaks:apply(CONFIG).' },
    nif: { 'rebar.config': '{provider_hooks, [{pre, [{compile, {pc, compile}}]}]}.' },
    plugin: { 'rebar.config': '{provider_hooks, [{pre, [{compile, erl_vsn}]}]}.' },
  };
  const cwd = tempFolder(t);
  for (const [name, files] of Object.entries(builds))
    writeFiles(join(cwd, name), { ...REPOSITORY, ...files, 'src/m.erl': moduleWith('m', '', '?X') });
  t.same(lint([], { cwd }).causes, [
    'delegate/src/m.erl: delegate/rebar.config.script may add options, and erlint runs no scripts',
    'plugin/src/m.erl: the plugin erl_vsn may add options, and erlint runs no plugins',
  ]);
});

t.test('applications below src, named by a script', async (t) => {
  const cwd = tempFolder(t, {
    ...REPOSITORY,
    '.gitignore': 'src/fetched',
    'rebar.config.script':
      'Dirs = ["src/" ++ A || A <- ["door", "till"]], [{sub_dirs, Dirs}, {deps_dir, "src"} | CONFIG].',
    'src/door/src/door.app.src': application('door'),
    'src/door/src/door_kind.erl': '-module(door_kind).\n-callback open() -> ok.',
    'src/door/include/door.hrl': '',
    'src/door/test/eunit/door_tests.erl': expecting('door_tests', ['TEST']),
    'src/till/rebar.config': '{erl_opts, [{i, "hdr"}]}.',
    'src/till/hdr/till.hrl': '-include_lib("door/include/door.hrl"). -include_lib("fetched/include/f.hrl").',
    'src/till/src/till.erl': moduleWith('till', '-include("till.hrl"). -behaviour(door_kind).'),
    'src/fetched/include/f.hrl': '',
    'src/fetched/src/fetched.erl': BROKEN,
  });
  const run = lint([], { cwd });
  t.match(run.said, { 0: /needs open\/0/, length: 1 });
  t.same(run.paths, [
    'src/door/src/door_kind.erl',
    'src/door/test/eunit/door_tests.erl',
    'src/till/src/till.erl',
  ]);
});

t.test('nested projects, data and escripts; and a hook that names them', async (t) => {
  const files = {
    'rebar.config': '',
    'src/shop.app.src': application('shop'),
    'include/shop.hrl': '',
    'src/shop.erl': moduleWith('shop'),
    'system_tests/rebar.config': "{erl_opts, [{d, 'OWN'}]}.",
    'system_tests/src/probe.erl': moduleWith('probe', '-include_lib("shop/include/shop.hrl").', '?OWN'),
    'examples/hello/rebar.config': 'never read',
    'examples/hello/src/hello.erl': BROKEN,
    'priv/templates/new.erl': BROKEN,
    'priv/templates/new.hrl': '-define({{name}}).',
    'priv/samples/bad.erl': BROKEN,
    'priv/samples/bad.escript': SHEBANG,
    'test/fixtures/bad': SHEBANG,
    'tools/release.sh': `${SHEBANG}main(_) -> ok.`,
    'tools/run.erl': `${SHEBANG}main(_) -> ok.`,
    'tools/nodetool.in': `${SHEBANG}main(_) -> @CALL@.`,
  };
  const cwd = tempFolder(t, { ...REPOSITORY, ...files });
  const run = lint([], { cwd });
  t.same(run.said, []);
  t.same(run.paths, ['src/shop.erl', 'system_tests/src/probe.erl', 'tools/release.sh', 'tools/run.erl']);
  t.same(run.leftOut, [
    'examples/hello/src/hello.erl: in a separate project',
    'priv/samples/bad.erl: not compiled by the build',
    'priv/samples/bad.escript: test data',
    'priv/templates/new.erl: templates',
    'test/fixtures/bad: test data',
  ]);

  const named = Object.keys(files).filter((path) => /\.(erl|hrl|escript|sh)$/.test(path));
  t.match(lint(['--force-exclude', ...named], { cwd }), { status: 0, paths: run.paths });
  t.equal(erlint(['--force-exclude', 'priv/templates/new.erl'], { cwd }).status, 0, 'with nothing left');
  t.equal(erlint(['priv/templates/new.erl'], { cwd }).status, 1);
});

t.test('a tree whose build is not read is still one project', async (t) => {
  const output = tempFolder(t, { 'libs/top/copy.erl': BROKEN });
  const cwd = tempFolder(t, {
    ...REPOSITORY,
    'BUILD.bazel': '',
    'libs/base/rebar.config': "{erl_opts, [{d, 'OWN'}]}.",
    'libs/base/src/base.erl': moduleWith('base', '-include_lib("top/include/top.hrl").', '?OWN'),
    'libs/base/include/base.hrl': '',
    'libs/top/include/top.hrl': '',
    'libs/top/src/top.erl': moduleWith(
      'top',
      '-include("only.hrl"). -include("file.hrl").',
      'base:gone(#file_info{})',
    ),
    'libs/top/src/src/inner.erl': moduleWith(
      'inner',
      '-include("top.hrl"). -include("base/include/base.hrl").',
    ),
    'libs/top/src/unsure.erl': moduleWith('unsure', '-include("twice.hrl").'),
    'tests/own_macro.erl': moduleWith('own_macro', '-define(TEST, 1).', '?TEST'),
    'headers/only.hrl': '',
    'headers/twice.hrl': '',
    'headers/old/twice.hrl': '',
    'doc/sample.erl': BROKEN,
  });
  symlinkSync(output, join(cwd, 'bazel-out'));
  const run = lint([], { cwd });
  t.match(run.said, { 0: /base:gone\/1/, 1: /unsure.erl not-checked: .*BUILD.bazel/, length: 2 });
  t.same(run.leftOut, ['doc/sample.erl: not compiled by the build']);
  t.same(
    lint([], { cwd: join(cwd, 'libs/top/src/src'), env: { HOME: '/nowhere' } }).said,
    [],
    'from far inside',
  );
});

t.test(
  "erlang.mk: plugins, make's functions, what the top exports, and own applications in deps",
  async (t) => {
    const cwd = tempFolder(t, {
      ...REPOSITORY,
      'the shop/.gitignore': '/deps/*\n!/deps/common/',
      'the shop/Makefile':
        'PROJECT = top\nexport FLAVOUR = plain\nPRIVATE = -DPRIVATE\ninclude erlang.mk\ndocs: export TEST_DIR = none',
      'the shop/deps/common/Makefile': 'PROJECT = common\ninclude ../../erlang.mk',
      'the shop/deps/common/src/common.erl': moduleWith('common'),
      'the shop/deps/common/include/common.hrl': '',
      'the shop/deps/common/plugins.mk': 'include $(dir $(lastword $(MAKEFILE_LIST)))more.mk',
      'the shop/deps/common/more.mk':
        'define add\nERLC_OPTS += -D$1\nendef\n$(foreach m,ONE TWO,$(eval $(call add,$m)))',
      'the shop/deps/fetched/src/fetched.erl': BROKEN,
      'the shop/apps/a/Makefile': [
        'PROJECT = a\nDEP_PLUGINS = common ci.erlang.mk\ninclude ../../erlang.mk',
        'NAMES = x.h y.h',
        'ERLC_OPTS += $(PRIVATE) $(addprefix -D,$(FLAVOUR) $(NAMES:.h=_h)) -I $(DEPS_DIR)/common/include',
        'ERLC_OPTS += $(if $(wildcard src/*.erl),-DFOUND,-DNONE)',
        'ERLC_OPTS := $(filter-out -Werror +warn_%,$(ERLC_OPTS))',
        'clean:\n\tERLC_OPTS=-DRECIPE $(MAKE)',
      ].join('\n'),
      'the shop/apps/a/src/a.erl': moduleWith('a', '-include("common.hrl").'),
      'the shop/apps/a/test/a_SUITE.erl': moduleWith('a_SUITE'),
    });
    const project = { cwd: join(cwd, 'the shop') };
    t.match(lint([], project), {
      said: { length: 0 },
      paths: ['apps/a/src/a.erl', 'apps/a/test/a_SUITE.erl', 'deps/common/src/common.erl'],
    });
    t.same(optionsOf('apps/a/src/a.erl', project), [
      ...[
        "{d,'ONE'}",
        "{d,'TWO'}",
        '{d,plain}',
        '{d,x_h}',
        '{d,y_h}',
        '{i,"./deps/common/include"}',
        "{d,'FOUND'}",
      ].map((option) => `${option} (ERLC_OPTS of apps/a/Makefile)`),
      '{i,"./apps/a/include"} (erlang.mk)',
      '{i,"./apps/a"} (erlang.mk)',
    ]);
  },
);

t.test('what only make can tell leaves the options unknown, not empty', async (t) => {
  const makefiles = {
    shell: 'ERLC_OPTS += $(shell ./flags)',
    branch: 'ifeq ($(shell uname),Plan9)\nERLC_OPTS += -DX\nendif',
    endless: 'A = $(A) $(A)\nERLC_OPTS += $(A)',
    plugin: 'DEP_PLUGINS = absent',
    plain: '',
    term: 'ERLC_OPTS += -DVSN=$$VERSION',
  };
  const cwd = tempFolder(t, { Makefile: 'include erlang.mk' });
  for (const [name, lines] of Object.entries(makefiles)) {
    writeFiles(cwd, {
      [`apps/${name}/Makefile`]: `${lines}\ninclude ../../erlang.mk`,
      [`apps/${name}/src/${name}.erl`]: moduleWith(name, '', '?X'),
    });
  }
  t.same(lint([], { cwd }).causes, [
    'apps/branch/src/branch.erl: only make can tell ERLC_OPTS of apps/branch/Makefile',
    'apps/endless/src/endless.erl: only make can tell ERLC_OPTS of apps/endless/Makefile',
    'apps/plugin/src/plugin.erl: deps/absent/plugins.mk may add options, and is not there',
    'apps/shell/src/shell.erl: only make can tell ERLC_OPTS of apps/shell/Makefile',
    'apps/term/src/term.erl: ERLC_OPTS of apps/term/Makefile cannot be read: -DVSN=$VERSION: $VERSION is not an Erlang term',
  ]);
});

t.test('the oldest release that erlang.mk is told to test with holds back newer spellings', async (t) => {
  const cwd = tempFolder(t, { 'src/m.erl': moduleWith('m', '', 'maps:from_list([{K, 1} || K <- f()])') });
  const saidWith = (line: string) => {
    writeFiles(cwd, { Makefile: `${line}\ninclude erlang.mk` });
    return lint(['--rule', 'perf/map-from-comprehension=warn'], { cwd }).said;
  };
  t.same(saidWith('AUTO_CI_OTP ?= OTP-LATEST-24+'), []);
  t.match(saidWith('CI_OTP = OTP-27.3 OTP-26.2'), [/map-from-comprehension/]);
});

t.test('Mix: plain data is read, and the rest is unknown', async (t) => {
  const project = (keys: string, rest = '') =>
    `defmodule P do\n  use Mix.Project\n  ${rest}\n  def project do\n    x = fn -> "end" end\n    [${keys}]\n  end\nend`;
  const cwd = tempFolder(t, {
    'mix.exs': project('apps_path: "apps", deps: deps()', 'defp deps, do: [{:wire, "~> 1.0"}] # [\n'),
    'apps/chat/mix.exs': project(
      'app: :chat, erlc_paths: ~w(erl), erlc_options: @common ++ options()',
      `@common [{:i, ~c"hdr"}]\n  defp options() do\n    [{:d, :ROOMS, 4}, d: :"Quoted"]\n  end`,
    ),
    'apps/chat/hdr/chat.hrl': '',
    'apps/chat/erl/chat.erl': expectingByDefault('chat', ['ROOMS', "'Quoted'"]),
    'apps/chat/erl/chat_slip.erl': moduleWith('chat_slip', '-include("chat.hrl"). -include("caht.hrl").'),
    'apps/chat/erl/chat_wire.erl': moduleWith('chat_wire', '-include_lib("wire/include/wire.hrl").'),
    'apps/bot/mix.exs': project('app: :bot, erlc_options: options(Mix.env())'),
    'apps/bot/rebar.config': '',
    'apps/bot/src/bot.erl': moduleWith('bot', '', '?ANY'),
  });
  const run = lint([], { cwd });
  t.match(
    run.said.filter((line) => !line.includes('not-checked')),
    { 0: /caht.hrl/, length: 1 },
  );
  t.same(run.causes, [
    'apps/bot/src/bot.erl: mix.exs computes its options, and erlint runs no Elixir',
    'apps/chat/erl/chat_wire.erl: wire has not been fetched',
  ]);
});

t.test(
  "the configuration's erlc adds up, reaches other modules, and print-config names each origin",
  async (t) => {
    const cwd = tempFolder(t, {
      'rebar.config':
        "{erl_opts, [{d, 'LIMIT', 1}]}. {profiles, [{prod, [{erl_opts, [warn_unused_import]}]}]}.",
      '.erlintrc.json': {
        erlc: ['-I', 'headers', '-DLIMIT=2'],
        overrides: [{ files: ['kind.erl'], erlc: ['-DKIND'] }],
      },
      'headers/h.hrl': '',
      'src/shop.app.src': application('shop'),
      'src/kind.erl': '-module(kind).\n-ifdef(KIND).\n-callback run() -> ok.\n-endif.',
      'src/m.erl': moduleWith(
        'm',
        '-include("h.hrl"). -behaviour(kind). -ifdef(KIND). -error(kind). -endif.',
      ),
    });
    t.match(lint([], { cwd }).said, { 0: /needs run\/0/, length: 1 });
    t.same(
      optionsOf(
        'src/kind.erl',
        { cwd, env: { ERL_COMPILER_OPTIONS: 'bin_opt_info' } },
        '--profile',
        'prod',
        '-DZ',
      ),
      [
        '{i,"./headers"} (.erlintrc.json: erlc)',
        'warn_unused_import (rebar.config, profile prod)',
        ...['/src', '/include', '', '/_build/default/lib/shop'].map((folder) => `{i,".${folder}"} (rebar3)`),
        'bin_opt_info (ERL_COMPILER_OPTIONS)',
        "{d,'LIMIT',2} (.erlintrc.json: erlc)",
        "{d,'KIND'} (.erlintrc.json: overrides[0].erlc)",
        "{d,'Z'} (the command line)",
      ],
    );
    writeFiles(cwd, { '.erlintrc.json': { erlc: ['-I headers', 'nowarn_export_all'] } });
    t.match(erlint([], { cwd }), {
      status: 2,
      stderr: /\.erlintrc\.json: erlc: nowarn_export_all is not a flag/,
    });
  },
);

t.test("mise names the release, and OTP's own sources have theirs", async (t) => {
  const cwd = tempFolder(t, {
    'mise.toml':
      '[env]\nerlang = "25"\n[tools]\nelixir = "1.18-otp-25" # erlang = "25"\nerlang = ["27.3", "26"]',
    'inner/.config/mise.toml': '[tools.erlang]\nversion = "26"',
    'otp/OTP_VERSION': '28.1',
    'otp/lib/kernel/include/private.hrl': '',
    'otp/lib/stdlib/src/m.erl': moduleWith('m', '-include("private.hrl").', '?VSN'),
  });
  const releaseOf = (file: string) =>
    JSON.parse(erlint(['print-config', file, '--format=json'], { cwd }).stdout).otp.release;
  t.same(['m.erl', 'inner/m.erl', 'otp/lib/stdlib/src/m.erl'].map(releaseOf), [27, 26, 28]);
  t.match(lint(['otp/lib/stdlib/src/m.erl'], { cwd }), {
    status: 0,
    said: { 0: /OTP's own build/, length: 1 },
  });
});
