import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import t from 'tap';
import { erlint } from '../support/command.js';
import { REPOSITORY, tempFolder, writeFiles } from '../support/folder.js';
import { moduleOf, PROBE } from './probe.js';

const FOLDER = 'a b,c:é%';
const SAYING = `'say <&"{0}" 5%\\n::x \\e[2J\\x{9B}'`;

const cwd = tempFolder(t, {
  ...PROBE,
  [`${FOLDER}/m.erl`]: moduleOf('m', `f(X) -> {X, ${SAYING}}. % \x1b[31m`),
  'ok.erl': '-module(ok).',
});
const reportAs = (format) => erlint(['--format', format], { cwd }).stdout;

/** What `pretty` draws between a finding's place and the closing count. */
function drawing(t, body, args = []) {
  const { stdout } = erlint(args, { cwd: tempFolder(t, { 'm.erl': moduleOf('m', body) }) });
  return stdout.split('\n').filter((line) => /^[ \d]+[│┆]/.test(line));
}

t.test('pretty shows the message, the place, the source and a count', async (t) => {
  const cwd = tempFolder(t, { ...PROBE, 'm.erl': moduleOf('m', 'f(X) -> {X, old}.') });
  const expected = `warning: old [probe/rename]
   ┌─ m.erl:3:13
 3 │ f(X) -> {X, old}.
   │             ^^^
   = fix: write new

OTP 29 is assumed: set "otp" in the configuration, or give --otp.
Checked 1 file: 1 warning.
1 can be fixed with --fix.
`;
  t.equal(erlint([], { cwd }).stdout, expected);
  t.match(erlint([], { cwd, env: { FORCE_COLOR: '1' } }).stdout, '\x1b[33mwarning');
});

t.test('pretty keeps the underline in place', async (t) => {
  t.same(drawing(t, 'f(_) ->\t{"日本e\u0301😀", Oops}.'), [
    ' 3 │ f(_) -> {"日本e\u0301😀", Oops}.',
    '   │                     ^^^^',
  ]);
  const [source, underline] = drawing(t, `f(_) -> [${'a, '.repeat(500)}Oops${', b'.repeat(500)}].`);
  t.match(source, /^ 3 │ ….*Oops.*…$/);
  t.ok(source.length <= 120);
  t.equal(underline.indexOf('^^^^'), source.indexOf('Oops'));
});

t.test('pretty shows related places', async (t) => {
  const lines = drawing(t, 'f(X) ->\n    X,\n    fun(X) -> X end.');
  t.match(lines, [' 3 │ f(X) ->', /^ {3}│ {3}- \w/, '   ┆', ' 5 │     fun(X) -> X end.', /^ {3}│ {9}\^$/]);
});

t.test('no format lets a control character through', async (t) => {
  for (const format of ['pretty', 'erlc', 'json', 'sarif', 'github', 'gitlab', 'junit']) {
    const report = reportAs(format);
    t.match(report, '[2J', format);
    t.notMatch(report.replaceAll('\n', ''), /\p{Cc}/u, format);
  }
});

t.test('json follows its schema', async (t) => {
  const ajv = new Ajv({ strict: false });
  const report = JSON.parse(reportAs('json'));
  t.ok(ajv.validate(JSON.parse(readFileSync(join(REPOSITORY, 'schema/report.schema.json'), 'utf8')), report));
  t.equal(report.files[0].diagnostics[0].message, '<&"{0}" 5%\n::x \x1b[2J\x9b');
});

t.test('github', async (t) => {
  t.equal(
    reportAs('github'),
    '::warning file=a b%2Cc%3Aé%25/m.erl,line=3,endLine=3,col=13,endColumn=45,title=erlint (probe/say)::' +
      'a b,c:é%25/m.erl:3:13: <&"{0}" 5%25%0A::x \\x{1B}[2J\\x{9B}\n',
  );
});

t.test('sarif', async (t) => {
  const { version, runs } = JSON.parse(reportAs('sarif'));
  t.equal(version, '2.1.0');
  t.has(runs[0], {
    tool: {
      driver: { name: 'erlint', rules: [{ id: 'probe/say', shortDescription: { text: 'Acts on atoms.' } }] },
    },
    columnKind: 'unicodeCodePoints',
    results: [
      {
        ruleId: 'probe/say',
        ruleIndex: 0,
        level: 'warning',
        message: { text: '<&"{{0}}" 5%\n::x \x1b[2J\x9b' },
      },
    ],
  });
  t.same(runs[0].results[0].locations[0].physicalLocation, {
    artifactLocation: { uri: 'a%20b%2Cc%3A%C3%A9%25/m.erl', uriBaseId: '%SRCROOT%' },
    region: { startLine: 3, startColumn: 13, endLine: 3, endColumn: 46 },
  });
});

t.test('junit', async (t) => {
  const report = reportAs('junit');
  t.match(report, '<testsuites name="erlint" tests="2" failures="1" errors="0">');
  t.match(report, '<failure message="&#60;&#38;&#34;{0}&#34; 5%&#10;::x \\x{1B}[2J\\x{9B}" type="warning">');
  t.match(report, '<testcase name="erlint" classname="ok.erl"/>');
});

t.test("gitlab's fingerprints differ within a report and outlast moved lines", async (t) => {
  const body = 'f(1) ->\n    Oops;\nf(2) ->\n    Oops;\nf(_) -> ok.';
  const cwd = tempFolder(t, { 'm.erl': moduleOf('m', body) });
  const issues = () => {
    t.equal(erlint(['-f', 'gitlab', '-o', 'out/quality.json'], { cwd }).stdout, '');
    return JSON.parse(readFileSync(join(cwd, 'out/quality.json'), 'utf8'));
  };
  const before = issues();
  t.match(before[0], {
    check_name: 'unbound-var',
    description: /Oops/,
    severity: 'major',
    location: { path: 'm.erl', lines: { begin: 4 } },
  });
  t.not(before[0].fingerprint, before[1].fingerprint);
  writeFiles(cwd, { 'm.erl': moduleOf('m', `\n\n${body}`) });
  t.same(
    issues().map(({ fingerprint }) => fingerprint),
    before.map(({ fingerprint }) => fingerprint),
  );
});
