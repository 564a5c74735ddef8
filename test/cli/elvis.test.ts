import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { ELVIS_RULES } from '../../packages/elvis/src/index.js';
import { erlint, erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { tempFolder, writeFiles } from '../support/folder.js';

const moduleOf = (name: string, ...lines: string[]) => [`-module(${name}).`, ...lines, ''].join('\n');
const withIf = (name: string, ...more: string[]) => moduleOf(name, 'f(X) -> if X -> 1 end.', ...more);
const group = (rest: string) => `[{config, [#{files => ["src/*.erl"], ${rest}}]}].`;
const NO_IF = group('rules => [{elvis_style, no_if_expression}]');

/** Each of `found` reads `file:line rule`, by Elvis's name where it has one. */
function elvis(cwd: string, ...args: string[]) {
  const run = erlintJson(['elvis', '--no-cache', ...args], { cwd });
  return {
    ...run,
    found: run.diagnostics.map(({ file, line, elvis, rule }) => `${file}:${line} ${elvis ?? rule}`),
  };
}

t.test('the guide', async (t) => {
  const page = 'docs/elvis.md';
  const cwd = tempFolder(
    t,
    Object.fromEntries(['elvis.config', 'src/cart.erl'].map((label) => [label, codeBlock(page, { label })])),
  );
  const [command, ...output] = codeBlock(page, { language: 'console' }).split('\n');
  t.same(erlint(command.split(' ').slice(2), { cwd }), { status: 1, stdout: output.join('\n'), stderr: '' });
  t.same(erlintJson([], { cwd }).findings, [], 'a bare run does not read elvis.config');

  writeFiles(cwd, { '.erlintrc.json': codeBlock(page, { label: '.erlintrc.json' }) });
  t.same(erlintJson([], { cwd }).findings, ['src/cart.erl:3:12 error style/operator-spaces']);
  t.equal(erlint(['elvis', 'rock', '--fix'], { cwd }).status, 0);
  t.match(readFileSync(join(cwd, 'src/cart.erl'), 'utf8'), 'total(Price, Count)');
});

t.test('every rule of Elvis is one of ours', async (t) => {
  const rules = Object.keys(ELVIS_RULES).map((name) => `{elvis_style, ${name}}`);
  t.equal(rules.length, 77);
  const cwd = tempFolder(t, {
    'elvis.config': group(`rules => [${rules.join()}]`),
    'src/m.erl': moduleOf('m'),
  });
  t.match(elvis(cwd), { status: 0, stderr: /^$/ });
});

t.test('layouts', async (t) => {
  const rules = 'rules => [{elvis_style, no_if_expression}]';
  const layouts = {
    'elvis.config': `[{elvis, [{config, #{src_dirs => ["src/**"], ${rules}}}]}].`,
    'rebar.config': `{erl_opts, []}.\n{elvis, [#{dirs => ["./src"], filter => "*.erl", ${rules}}]}.`,
    'beams.config': `[{config, [#{files => ["_build/default/lib/app/ebin/*.beam"], ${rules}}]}].`,
    'own.config':
      '[{config, [#{files => ["src/*.erl"], ruleset => own}]}, {rulesets, #{own => [{elvis_style, no_if_expression}]}}].',
  };
  for (const [name, text] of Object.entries(layouts)) {
    const cwd = tempFolder(t, { [name]: text, 'src/m.erl': withIf('m'), 'test/n.erl': withIf('n') });
    t.same(
      elvis(cwd, ...(/^(elvis|rebar)/.test(name) ? [] : ['-c', name])).found,
      ['src/m.erl:2 no_if_expression'],
      name,
    );
  }
});

t.test('the command, extends and init agree', async (t) => {
  const cwd = tempFolder(t, {
    'elvis.config': `[{config, [
      #{files => ["src/**/*.erl"], ruleset => erl_files, ignore => [skipped, "_pb\\\\.erl$", "gen[0-9]+"],
        rules => [{elvis_style, no_if_expression, #{ignore => [exempt, {partly, g}, {partly, h, 2}]}},
                  {elvis_style, no_throw, disable},
                  {elvis_style, atom_naming_convention, #{regex => "\\\\A[[:lower:]]+\\\\z"}},
                  {elvis_style, no_call, #{no_call_functions => [{os, cmd}]}},
                  {elvis_text_style, line_length, #{limit => 60}}]},
      #{files => ["include/*.hrl"], ruleset => hrl_files},
      #{files => ["rebar.config"], ruleset => rebar_config},
      #{files => [".gitignore"], rules => [{elvis_gitignore, forbidden_patterns}]}]}].`,
    ...Object.fromEntries(
      ['skipped', 'a_pb', 'gen1', 'exempt'].map((name) => [`src/${name}.erl`, withIf(name)]),
    ),
    'src/partly.erl': withIf('partly', 'g(X) -> if X -> 2 end.', 'h(X) -> if X -> 3 end.'),
    'src/deep/own.erl': withIf(
      'own',
      '-elvis([{elvis_style, no_if_expression, disable}]).',
      '-elvis([{elvis_style, no_throw}]).',
      'g() -> throw(two_words).',
      'h() -> os:cmd("ls").',
      'i() -> _ = catch h(), catch h().',
    ),
    'include/a.hrl': '-type t() :: ok.\n',
    'rebar.config': '{deps, [{a, {git, "https://example.com/a", {branch, "main"}}}]}.\n',
    '.gitignore': 'rebar.lock\n',
  });
  const run = elvis(cwd);
  t.same(run.found, [
    '.gitignore:1 forbidden_patterns',
    'include/a.hrl:1 no_types',
    'rebar.config:1 no_branch_deps',
    'src/deep/own.erl:5 no_throw',
    'src/deep/own.erl:5 atom_naming_convention',
    'src/deep/own.erl:6 no_call',
    'src/deep/own.erl:7 no_catch_expressions',
    'src/partly.erl:2 no_if_expression',
    'src/partly.erl:4 no_if_expression',
  ]);

  const rules = Object.values(ELVIS_RULES).map(({ rule }) => rule);
  const plain = (...args: string[]) =>
    erlintJson(['--no-cache', ...args], { cwd })
      .findings.filter((finding) => rules.includes(finding.split(' ')[2]))
      .sort();
  t.same(plain('--extends', './elvis.config'), run.findings.toSorted(), 'extends');
  t.match(erlint(['init'], { cwd }), { status: 0, stdout: /elvis\.config/ });
  rmSync(join(cwd, 'elvis.config'));
  t.same(plain(), run.findings.toSorted(), 'init');
});

t.test('blind spots hold only while the configuration keeps them', async (t) => {
  const cwd = tempFolder(t, {
    'elvis.config': NO_IF,
    'src/m.erl': moduleOf('m', '-export([f/1]).', 'f(X) -> #{a => if X -> 1 end}.'),
  });
  t.same(elvis(cwd).found, []);
  writeFiles(cwd, { '.erlintrc.json': { extends: './elvis.config', elvis: { blindSpots: false } } });
  t.same(erlintJson([], { cwd }).findings, ['src/m.erl:3:16 error style/no-if']);
});

t.test('what cannot be checked is said once', async (t) => {
  const gone = 'rules => [{elvis_style, macro_module_names}, {team, no_sleep}]';
  const cwd = tempFolder(t, {
    'elvis.config': `[{elvis, [{config, [\n#{dirs => ["src"], ${gone}},\n#{dirs => ["test", "../other"], ${gone}},\n#{dirs => ["."], filter => "Makefile", ruleset => makefiles}]}]}].`,
    'src/m.erl': moduleOf('m'),
  });
  for (const args of [['elvis'], ['--extends', './elvis.config']]) {
    const { status, stderr } = erlint(args, { cwd });
    t.equal(status, 0);
    t.same(stderr.match(/elvis\.config:\d: \S+/g), [
      'elvis.config:2: macro_module_names',
      'elvis.config:2: team:no_sleep',
      'elvis.config:3: ../other/*.erl',
      'elvis.config:4: makefiles',
    ]);
  }
});

t.test('each mistake has its line', async (t) => {
  const cwd = tempFolder(t, {
    'elvis.config': group(`ruleset => erl_file, rules => [
      {elvis_style, no_trow},
      {elvis_style, no_god_modules, #{limit => many, limt => 1}},
      {elvis_style, atom_naming_convention, #{regex => "("}}]`),
    'broken.config': '[{config,\n[#{files => }]}].',
    'nothing.config': NO_IF,
  });
  const { status, stderr } = erlint(['elvis'], { cwd });
  t.equal(status, 1);
  for (const line of [
    /:1: unknown ruleset erl_file; did you mean erl_files/,
    /:2: unknown rule no_trow; did you mean no_throw/,
    /:3: expected a whole number, found many/,
    /:3: unknown option limt/,
    /:4: cannot read this regular expression/,
  ])
    t.match(stderr, line);
  t.match(erlint(['elvis', '-c', 'broken.config'], { cwd }), { status: 1, stderr: /broken\.config:2: / });
  t.match(erlint(['elvis', '-c', 'nothing.config'], { cwd }), {
    status: 1,
    stderr: /nothing\.config:1: no file matches src/,
  });
  t.match(erlint(['elvis'], { cwd: tempFolder(t) }), { status: 1, stderr: /no configuration for Elvis/ });
});

t.test('a broken form or attribute is reported, and the rest is checked', async (t) => {
  const cwd = tempFolder(t, {
    'elvis.config': NO_IF,
    'src/m.erl': withIf(
      'm',
      'g( -> ok.',
      'h() -> try a catch ?ANY ok end.',
      '-elvis([{elvis_style, no_trow}]).',
      '-include("absent.hrl").',
    ),
  });
  t.same(elvis(cwd).found, [
    'src/m.erl:2 no_if_expression',
    'src/m.erl:3 syntax-error',
    'src/m.erl:4 not-checked',
    'src/m.erl:5 elvis-attribute',
  ]);
});

t.test('named files, git, warnings and the baseline', async (t) => {
  const cwd = tempFolder(t, {
    'elvis.config': NO_IF,
    '.gitignore': 'src/parser.erl\n',
    ...Object.fromEntries(['a', 'b', 'parser'].map((name) => [`src/${name}.erl`, withIf(name)])),
  });
  t.same(elvis(cwd, 'src/b.erl', 'src/parser.erl').found, ['src/b.erl:2 no_if_expression']);
  t.match(erlint(['elvis', '-q'], { cwd }), { status: 1, stdout: /^$/ });

  erlint(['baseline'], { cwd });
  t.match(erlint(['elvis', '--write-baseline'], { cwd }).stdout, '2 added, 0 removed');
  t.match(elvis(cwd), { status: 0, stdout: /^(?![^]*no_if)/ });

  writeFiles(cwd, {
    'elvis.config': NO_IF.replace('[', '[{warnings_as_errors, false}, {output_format, parsable}, '),
  });
  t.match(erlint(['elvis', '--no-baseline'], { cwd }), {
    status: 0,
    stdout: /^src\/a\.erl:2:no_if_expression:/,
  });
});

t.test('only "off" can be said of single functions', async (t) => {
  const overrides = [{ files: ['m.erl'], functions: ['f'], rules: { 'unused-vars': 'error' } }];
  const cwd = tempFolder(t, {
    '.erlintrc.json': { overrides },
    'm.erl': moduleOf('m', '-export([f/1, g/1]).', 'f(X) -> ok.', 'g(X) -> ok.'),
  });
  t.match(erlint([], { cwd }), { status: 2, stderr: /can only be "off"/ });
  overrides[0].rules['unused-vars'] = 'off';
  writeFiles(cwd, { '.erlintrc.json': { overrides } });
  t.same(erlintJson([], { cwd }).findings, ['m.erl:4:3 warning unused-vars']);
});

t.test('a regular expression that backtracks', async (t) => {
  const run = (regex: string) => {
    const cwd = tempFolder(t, {
      'elvis.config': group(`rules => [{elvis_style, function_naming_convention, #{regex => "${regex}"}}]`),
      'src/m.erl': moduleOf('m', 'fine() -> ok.', `${'a'.repeat(60)}X() -> ok.`),
    });
    return elvis(cwd);
  };
  t.same(run('^([a-z]+_?)*$').found, ['src/m.erl:3 function_naming_convention'], 'is matched in linear time');
  t.same(run('^(?!b)([a-z]_?|z)*$').found, ['src/m.erl:3 function_naming_convention']);
  t.match(run('^(?!b)([a-z]+_?)*$').stderr, /src\/m\.erl:3.*takes too long on a+X/, 'or is given up');
});
