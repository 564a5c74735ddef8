import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { definePack, defineRule, removeEntry } from 'erlint/sdk';
import { checkExamples, checkFixture, packTests } from 'erlint/testing';
import t from 'tap';
import { tempFolder } from '../support/folder.js';

function packOf(create, more = {}) {
  const docs = { summary: 'Found.', bad: 'f() -> bad.', good: 'f() -> good.' };
  const rule = defineRule({ docs, messages: { found: () => 'it was found' }, create, ...more });
  return definePack({ name: 'team', rules: { r: rule } });
}

/** Reports the atom `bad`, with a fix if there is a replacement. */
const reportBad = (replacement?: string) => (context) => ({
  atom(node) {
    const fix = replacement && { title: 'Mend', safe: true, edits: [{ target: node, text: replacement }] };
    if (node.value === 'bad') context.report(node, 'found', undefined, { fix });
  },
});

const plain = packOf(reportBad());
const CODE = 'f() -> bad.';
const FOUND = '%%     ^^^ warning: r';

const run = (pack, lines: string[]) => () => checkFixture(pack, lines.join('\n'));

t.test('a finding must be expected exactly', async (t) => {
  t.doesNotThrow(run(plain, [CODE, FOUND]));
  t.doesNotThrow(run(plain, [`${CODE}\r`, '%%     ^ warning: team/r: was found\r', '']));
  t.throws(
    run(plain, ['', CODE]),
    /fixture:2: unexpected warning: it was found\n.*\n%% {5}\^\^\^ warning: team\/r/,
  );
  t.throws(run(plain, ['f() -> good.', FOUND]), /fixture:2: missing warning of r/);
  for (const wrong of [
    '%%    ^^^ warning: r',
    '%%     ^^ warning: r',
    '%%     ^^^ error: r',
    '%%     ^^^ warning: other',
    '%%     ^^^ warning: r: lost',
    '%% @line warning: r',
    '%% @eof warning: r',
  ]) {
    t.throws(run(plain, [CODE, wrong]), /unexpected[^]*missing/, wrong);
  }
  t.throws(run(plain, [CODE, FOUND, FOUND]), /missing/, 'each expectation needs a finding of its own');
  t.throws(run(plain, [CODE, '%%     ^^^ warn r']), /fixture:2: an expectation reads/);
  t.throws(run(plain, ['f() -> bad bad.']), /unexpected error/, 'code that does not parse');
});

t.test('places that carets cannot mark', async (t) => {
  const pack = packOf((context) => ({
    function: (node) => context.report(node, 'found'),
    eof: (node) => context.report(node, 'found'),
    module: () => context.report(context.source, 'found'),
  }));
  t.doesNotThrow(run(pack, ['%% @file warning: r', CODE, '%% @1 warning: r', '%% @eof warning: r']));
  t.doesNotThrow(run(plain, ['%%% erlc: +{error_location, line}', CODE, '%% @line warning: r']));
});

t.test('settings', async (t) => {
  const options = { type: 'object', properties: { a: { type: 'integer' }, b: { default: 2 } } };
  const pack = packOf(
    (context) => ({
      function(node) {
        const help = { text: `${JSON.stringify(context.options)} on ${context.release.number}` };
        context.report(node, 'found', help);
      },
    }),
    { options, releases: { until: 27 }, messages: { found: ({ text }) => text } },
  );
  t.doesNotThrow(run(pack, [CODE, '%% @1 warning: r: {"b":2} on 27']));
  t.doesNotThrow(
    run(pack, [
      '%%% otp: 25',
      '%%% ===',
      '%%% options: {"a": 1}',
      CODE,
      '%% @1 warning: r: {"a":1,"b":2} on 25',
    ]),
  );
  t.throws(run(pack, ['%%% options: {"a": "1"}']), /fixture:1: options: options\/a must be integer/);
  t.throws(run(pack, ['%%% otp: 12']), /fixture:1: otp: expected one of 25/);
  t.throws(run(pack, ['%%% rules: q']), /has no rule "q"/);
  t.throws(run(pack, ['%%% erlc: -Wall']), /erlc: expected \+Term/);
  t.throws(run(pack, ['%%% --- fixd']), /expected a file's name/);
});

t.test('several files', async (t) => {
  const include = '-include("h.hrl").';
  const files = ['%%% erlc: -I inc', include, '%%% --- other.erl', include, '%%% --- inc/h.hrl', CODE];
  t.doesNotThrow(run(plain, [...files, FOUND]));
  t.throws(run(plain, files), /^fixture:6: unexpected[^:]*:[^:]*:[^:]*: team\/r$/);
});

t.test('a fix must parse, converge and give what is expected', async (t) => {
  t.doesNotThrow(run(packOf(reportBad('good')), [CODE, FOUND, '%%% --- fixed', 'f() -> good.']));
  t.throws(
    run(packOf(reportBad('fine')), [CODE, FOUND, '%%% --- fixed', 'f() -> good.']),
    /-f\(\) -> good.\n\+f\(\) -> fine/,
  );
  t.throws(run(packOf(reportBad('good')), [CODE, FOUND, '%%% --- unchanged']), /another text/);
  t.throws(run(packOf(reportBad('(good')), [CODE, FOUND]), /fixture:1: .* brings a new error/);
  t.throws(run(packOf(reportBad('{bad}')), [CODE, FOUND]), /does not converge/);
  t.throws(run(packOf(reportBad('bad')), [CODE, FOUND]), /changes nothing/);
});

t.test('a rule that throws or changes what it is shown fails', async (t) => {
  for (const [visitors, message] of [
    [() => ({ atom: (node) => (node.value = 'other') }), /changed .*\.value/],
    [() => ({ tuple: (node) => node.elements.reverse() }), /changed .*\.elements\[0\]/],
    [() => ({ tuple: (node) => (node.seen = true) }), /changed model\./],
    [({ model }) => ({ module: () => model.records.clear() }), /changed model\.records/],
    [({ model }) => ({ module: () => (model.functions.get('f', 0).exported = true) }), /\.exported/],
    [({ written }) => ({ module: () => written.tokens.pop() }), /changed written\.tokens/],
    [() => ({ tuple: (node) => node.no.such }), /team\/r threw at m\.erl:3/],
  ]) {
    t.throws(run(packOf(visitors), ['-module(m).', '-record(r, {}).', 'f() -> {a, b}.']), message);
  }
});

t.test('examples', async (t) => {
  const withDocs = (docs) => () =>
    checkExamples(packOf(reportBad(), { docs: { summary: '', ...docs } }), 'r');
  t.doesNotThrow(withDocs({ bad: CODE, good: 'f() -> ?MODULE.' }));
  t.throws(withDocs({ bad: CODE }), /lacks docs.bad or docs.good/);
  t.throws(withDocs({ bad: 'f() -> a.', good: 'f() -> a.' }), /the bad example of team\/r is not reported/);
  t.throws(withDocs({ bad: CODE, good: CODE }), /the good example of team\/r is reported/);
  t.throws(withDocs({ bad: CODE, good: 'f() -> .' }), /the good example of team\/r is reported/);
});

t.test('the tests of a pack', async (t) => {
  const [, lacking] = packTests(plain, tempFolder(t));
  await t.rejects(lacking.run, /there is no r\.erl/);

  const folder = tempFolder(t, { 'deep/r.more.erl': `g() -> a.\n${FOUND}\n${CODE}\n` });
  const [examples, fixture] = packTests(plain, folder);
  await t.resolves(examples.run);
  await t.rejects(fixture.run, /r\.more\.erl:3: unexpected/);

  process.env.ERLINT_UPDATE_FIXTURES = '1';
  t.teardown(() => delete process.env.ERLINT_UPDATE_FIXTURES);
  await fixture.run();
  t.equal(
    readFileSync(join(folder, 'deep/r.more.erl'), 'utf8'),
    `g() -> a.\n${CODE}\n%%     ^^^ warning: team/r\n`,
  );
});

t.test('removeEntry leaves a tidy list and every comment', async (t) => {
  const pack = packOf((context) => ({
    list({ elements }) {
      for (const node of elements.filter(({ value }) => value === 'x')) {
        const fix = { title: 'Remove', safe: true, edits: removeEntry(node, elements) };
        context.report(node, 'found', undefined, { fix });
      }
    },
  }));
  for (const [before, after] of [
    ['[x, a, x, x, b, x]', '[a, b]'],
    ['[x, x, x]', '[]'],
    ['[a,\n   x,\n   b]', '[a,\n   b]'],
    ['[ x\n   , a\n   , x\n   ]', '[ a\n   ]'],
    ['[\n   x,\n   %% more\n   a]', '[\n   %% more\n   a]'],
    ['[a, x, % one, two\n   b]', '[a, % one, two\n   b]'],
    ['[a, % one, two\n   x]', '[a % one, two\n   ]'],
    ['[(x), a]', '[(x), a]'],
  ]) {
    const marked = `f() -> ${before}.`
      .split('\n')
      .flatMap((line) => [
        line,
        ...[...line.matchAll(/x/g)].map(({ index }) => `%% @${index + 1} warning: r`),
      ]);
    t.doesNotThrow(run(pack, [...marked, '%%% --- fixed', `f() -> ${after}.`]), before);
  }
});
