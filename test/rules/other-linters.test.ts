// The forms of hank's ignores are in the fixtures of the rules. `npm run generate` checks the names on the page.
import t from 'tap';
import { erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { tempFolder } from '../support/folder.js';

const EXAMPLE = codeBlock('docs/other-linters.md', { label: 'elp' });

t.test("ELP's comments silence the rules that correspond, on the next line", async (t) => {
  const as = (name, from, to) => EXAMPLE.replace('-module(m)', `-module(${name})`).replace(from, to);
  const cwd = tempFolder(t, {
    'm.erl': EXAMPLE,
    'by_name.erl': as('by_name', 'ignore W0047 L1268', 'fixme no_garbage_collect unused_function_arg'),
    'no_code.erl': as('no_code', 'W0047 L1268', ''),
    'one_code.erl': as('one_code', 'L1268', 'W0050'),
    'too_far.erl': as('too_far', 'now\n', 'now\n\n'),
  });
  t.same(erlintJson(['--rule', 'perf/garbage-collect=warn'], { cwd }).findings, [
    'no_code.erl:5:6 warning unused-vars',
    'no_code.erl:5:17 warning perf/garbage-collect',
    'one_code.erl:5:6 warning unused-vars',
    'too_far.erl:6:6 warning unused-vars',
    'too_far.erl:6:17 warning perf/garbage-collect',
  ]);
  t.same(erlintJson(['erlc', 'm.erl'], { cwd }).findings, ['m.erl:5:6 warning unused-vars'], 'not in erlc');
});

t.test("a project's own settings decide what is reported", async (t) => {
  const code = 'f(A, B, M) -> {lists:reverse(A) ++ B, string:lowercase(binary:encode_hex(M))}.';
  const cwd = tempFolder(t, {
    'rebar.config': '{minimum_otp_vsn, "25"}. {hank, [{ignore, ["src/gen/*.erl"]}]}.',
    'src/shop.app.src': '{application, shop, [{env, [{port, 80}]}]}.',
    'src/m.erl': `-module(m).\n-export([f/3]).\n${code}\n`,
    'src/gen/made.erl': '-module(made).\n-callback idle() -> ok.\n',
    'test/m_tests.erl': `-module(m_tests).\n-export([f/3]).\n${code}\n`,
  });
  const rules = ['unused-callback', 'unused-config-key'].flatMap((name) => ['--rule', `xref/${name}=warn`]);
  t.same(erlintJson(['--extends', 'perf/recommended', ...rules], { cwd }).findings, [
    'src/m.erl:3:16 warning perf/reverse-append',
    'src/shop.app.src:1:30 warning xref/unused-config-key',
  ]);
});
