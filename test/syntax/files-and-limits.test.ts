import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '@erlint/syntax';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { codeBlocks } from '../support/docs.js';
import { REPOSITORY, tempFolder } from '../support/folder.js';

const PAGE = 'docs/limits.md';

const moduleOf = (name, body) => `-module(${name}).\n-export([f/1]).\nf(X) -> ${body}.\n`;

function lint(t, files, args = ['.', '--no-cache']) {
  return erlintJson(args, { cwd: tempFolder(t, files) });
}

t.test('a wrong encoding is reported once, and the rest is linted', async (t) => {
  const files = {
    'bom.erl': `\ufeff${moduleOf('bom', '"é"')}`,
    'crlf.erl': moduleOf('crlf', '"é"').replaceAll('\n', '\r\n').trimEnd(),
    'declared.erl': Buffer.from(`% coding: latin-1\n${moduleOf('declared', '{X, "é"}')}`, 'latin1'),
    'latin.erl': Buffer.from(`% café\n${moduleOf('latin', 'é')}`, 'latin1'),
    'wide.erl': Buffer.from(`\ufeff${moduleOf('wide', '"é"')}`, 'utf16le'),
    'wide_big.erl': Buffer.from(moduleOf('wide_big', '"é"'), 'utf16le').swap16(),
  };
  const { diagnostics } = lint(t, files);
  const refuses = 'the compiler refuses this file because';
  t.same(
    diagnostics.map(
      ({ file, line, severity, rule, message }) => `${file}:${line} ${severity === 'error' ? message : rule}`,
    ),
    [
      `bom.erl:1 ${refuses} it starts with a byte-order mark`,
      'bom.erl:3 unused-vars',
      'crlf.erl:3 unused-vars',
      `latin.erl:1 ${refuses} it is not valid UTF-8, and looks like Latin-1`,
      'latin.erl:4 unused-vars',
      `wide.erl:1 ${refuses} it is encoded as UTF-16`,
      'wide.erl:3 unused-vars',
      `wide_big.erl:1 ${refuses} it is encoded as UTF-16`,
      'wide_big.erl:3 unused-vars',
    ],
  );
  const exact = lint(t, files, ['erlc', 'latin.erl']).diagnostics.map(
    ({ errorInfo }) => errorInfo.descriptor,
  );
  t.same(
    exact.sort(),
    ['cannot_parse', 'invalid_unicode', 'undefined_module'],
    'erlint erlc stops as the compiler does',
  );
});

t.test('an escript needs no -module and no -export', async (t) => {
  const files = {
    'plain.escript': '#!/usr/bin/env escript\n%%! -smp\n-mode(compile).\nmain(Args) -> ?MODULE.\n',
    'whole.escript': '#!/usr/bin/env escript\n-module(other).\n-export([main/1]).\nmain(_) -> ok.\n',
    'wrong.escript': '#!/usr/bin/env escript\n-mode(fast).\n',
  };
  t.same(lint(t, files, ['--no-cache', ...Object.keys(files)]).findings, [
    'plain.escript:4:6 warning unused-vars',
    'wrong.escript:1:1 error undefined-function',
    'wrong.escript:2:2 error syntax-error',
  ]);
});

t.test('the option deterministic shortens names only for erlint erlc', async (t) => {
  const files = { 'rebar.config': '{erl_opts, [deterministic]}.', 'src/m.erl': moduleOf('m', 'ok') };
  t.same(lint(t, files).findings, ['src/m.erl:3:3 warning unused-vars']);
  t.same(lint(t, files, ['erlc', '+deterministic', 'src/m.erl']).findings, ['m.erl:3:3 warning unused-vars']);
});

t.test('large code below the limits is clean', async (t) => {
  const variables = Array.from({ length: 50_000 }, (_, index) => `X${index + 1} = X${index}`);
  const { status, findings, report } = lint(t, {
    'list.erl': moduleOf('list', `[${'1,'.repeat(1_000_000)}X]`),
    'left.erl': moduleOf('left', `${'X + '.repeat(50_000)}X`),
    'right.erl': moduleOf('right', `${'X ++ '.repeat(50_000)}X`),
    'variables.erl': moduleOf('variables', `X0 = X, ${variables.join(',\n')}, X50000`),
    'nested.erl': moduleOf('nested', `${'['.repeat(LIMITS.nesting)}X${']'.repeat(LIMITS.nesting)}`),
  });
  t.same([status, findings, report.files.length], [0, [], 5]);
});

const times = (count, write, separator = ',') =>
  Array.from({ length: count }, (_, index) => write(index)).join(separator);

t.test('functions with very many variables are clean', async (t) => {
  const count = 20_000;
  const chained = (write) =>
    `V0 = X, ${times(count, (index) => write(`V${index}`, `V${index + 1}`))}, V${count}`;
  const { findings, report } = lint(t, {
    'cases.erl': moduleOf(
      'cases',
      chained((old, fresh) => `case ${old} of a -> ${fresh} = 1; _ -> ${fresh} = fun() -> X end end`),
    ),
    'maybes.erl': moduleOf(
      'maybes',
      chained((old, fresh) => `${fresh} = maybe ${old} end`),
    ),
    'matches.erl': moduleOf('matches', `${times(count, (index) => `_V${index}`, ' = ')} = X`),
    'repeated.erl': moduleOf('repeated', `{${times(count, () => 'V')}} = X`),
    'fields.erl': `-module(fields).\n-export([f/1]).
      -record(r, {${times(count, (index) => `a${index} = f(1)`)}}).
      f(X) -> #r{${times(count, (index) => `a${index} = X`)}}.`,
  });
  t.same([findings, report.files.length], [[], 5]);
});

t.test('of thousands of misspelt names all are reported, and the first get a guess', async (t) => {
  const count = 3000;
  const each = (write) => times(count, write, '\n');
  const functions = (body) => each((index) => `name${index}() -> ${body(index)}.`);
  const bodies = {
    'undefined-function': functions((index) => `nane${index}()`),
    'invalid-spec': each((index) => `-spec nane${index}() -> ok.`) + `\n${functions(() => 'ok')}`,
    'undefined-type': each((index) => `-type name${index}() :: nane${index}().`),
    'undefined-record':
      each((index) => `-record(name${index}, {}).`) + `\n${functions((index) => `#nane${index}{}`)}`,
    'xref/undefined-function': functions((index) => `?MODULE:nane${index}()`),
  };
  for (const [rule, body] of Object.entries(bodies)) {
    const { diagnostics } = lint(t, { 'm.erl': `-module(m).\n-compile(export_all).\n${body}` });
    const helps = diagnostics.filter((finding) => finding.rule === rule).map(({ help }) => help);
    t.same(
      [helps.length, /did you mean .*name0/.test(helps[0]), helps.at(-1)],
      [count, true, undefined],
      rule,
    );
  }
});

t.test('a module past a limit gets one finding, and the others finish', async (t) => {
  const { status, diagnostics } = lint(t, {
    'broken.erl': '. '.repeat(LIMITS.problems + 1),
    'endless.erl': `-define(M(X), ?X(X)).\n${moduleOf('endless', '?M(M)')}`,
    'includes.erl': '-include("h.hrl").\n'.repeat(LIMITS.includes + 1),
    'h.hrl': '',
    'large.erl': Buffer.alloc(LIMITS.fileBytes + 1, ' '),
    'nested.erl': moduleOf('nested', '('.repeat(100_000)),
    'small.erl': moduleOf('small', 'ok'),
  });
  t.equal(status, 1);
  t.match(
    diagnostics.map(({ file, rule, message }) => `${file} ${rule} ${message}`),
    [
      /^broken.erl limit-exceeded .* 10,000 forms/,
      /^endless.erl limit-exceeded expanding this macro/,
      /^includes.erl limit-exceeded .* 10,000 headers/,
      /^large.erl limit-exceeded .* 32 MiB/,
      /^nested.erl limit-exceeded .* 500 levels/,
      /^small.erl unused-vars/,
    ],
  );
  t.equal(diagnostics.length, 6);
});

t.test(PAGE, async (t) => {
  const [source, output] = codeBlocks(PAGE);
  const { stdout } = erlint(output.label.split(' ').slice(1), {
    cwd: tempFolder(t, { [source.label]: source.code }),
  });
  t.equal(stdout, output.code);

  const rows = readFileSync(join(REPOSITORY, PAGE), 'utf8').matchAll(/^\|[^|]+\| ([\d,]+)( MiB)? +\|/gm);
  const stated = [...rows].map(
    ([, digits, unit]) => Number(digits.replaceAll(',', '')) * (unit ? 2 ** 20 : 1),
  );
  t.same(stated.sort(), Object.values(LIMITS).sort(), 'states every limit');
});
