import { lint } from 'erlint';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { tempFolder } from '../support/folder.js';
import { moduleWith, packSource, TEAM } from './samples.js';

const MODULE = moduleWith('m', 'f(X) -> timer:sleep(500), lists:revers([]).', ' -define(SPARE, 1).');
const BANNED = { calls: [{ match: 'timer:sleep/1' }] };

async function findings(config, options = {}, files = {}) {
  const cwd = tempFolder(t, {
    'src/m.erl': MODULE,
    'team.ts': TEAM,
    ...files,
    ...(config && { '.erlintrc': config }),
  });
  const report = await lint({ cwd, otpRoot: 'none', cache: false, ...options });
  if (report.failures.length > 0) throw new Error(report.failures.join('\n'));
  return report.files.flatMap(({ diagnostics }) =>
    diagnostics.map(({ severity, rule }) => `${severity} ${rule}`),
  );
}

const mistake = (config, files = {}) => findings(config, {}, files).catch(({ message }) => message);

t.test('pack/* sets a whole pack', async (t) => {
  t.same(await findings({ rules: { 'xref/*': 'off' } }), ['warning unused-vars']);
  t.same(await findings(undefined, { rules: { 'xref/*': 'off', 'erl-lint/*': 'off' } }), []);
  t.same(
    await findings({ rules: { 'xref/unused-macro': 'error', 'xref/*': 'off', 'unused-vars': 'off' } }),
    ['error xref/unused-macro'],
    'a rule that is named wins, wherever it stands',
  );
  const quiet = { 'xref/*': 'off', 'unused-vars': 'off' };
  t.same(
    await findings({ rules: { ...quiet, 'general/*': 'error' } }),
    [],
    'a rule that lacks options stays off',
  );
  t.same(
    await findings(
      { rules: { ...quiet, 'restricted-calls': ['warn', BANNED] } },
      { rules: { 'general/*': 'error' } },
    ),
    ['error restricted-calls'],
  );
  t.match(await mistake({ rules: { 'xref/*': ['warn', {}] } }), 'a whole pack takes a level alone');
  t.match(await mistake({ rules: { 'xrf/*': 'off' } }), 'did you mean "xref/*"?');
});

t.test('recommended and all', async (t) => {
  const byDefault = await findings({});
  const recommended = await findings({ extends: 'recommended' });
  t.same(
    byDefault.filter((finding) => !recommended.includes(finding)),
    [],
  );
  t.notOk(recommended.includes('warning xref/unused-macro'));
  const all = await findings({ plugins: ['./team.ts'], extends: ['all'] });
  for (const finding of [...byDefault, 'warning xref/unused-macro', 'warning team/no-sleep'])
    t.ok(all.includes(finding), finding);
  t.ok(
    (
      await findings({ extends: 'erl-lint/all' }, {}, { 'src/m.erl': moduleWith('m', 'f(_) -> Y.') })
    ).includes('error unbound-var'),
  );
  t.same(await findings({ plugins: ['./team.ts'], extends: 'team/all', rules: { 'xref/*': 'off' } }), [
    'warning unused-vars',
    'warning team/no-sleep',
  ]);
});

t.test('--extends comes after `extends`, and before `rules`', async (t) => {
  const options = { extends: ['xref/all'] };
  const found = 'warning xref/unused-macro';
  const off = { rules: { 'xref/unused-macro': 'off' } };
  t.ok((await findings(undefined, options)).includes(found));
  t.ok((await findings({ extends: './off.json' }, options, { 'off.json': off })).includes(found));
  t.notOk((await findings(off, options)).includes(found));
  t.match(erlint(['--extends', 'recomended'], { cwd: tempFolder(t, { 'm.erl': MODULE }) }), {
    status: 2,
    stderr: '--extends: unknown configuration "recomended"; did you mean "recommended"?',
  });
});

t.test('a plugin may have the name of a newer built-in pack', async (t) => {
  for (const name of ['style', 'bugs', 'perf', 'security', 'compiler', 'general']) {
    const configs = `configs: { recommended: { rules: { '${name}/calls': 'error' } } },`;
    const found = await findings(
      { plugins: ['./p.mjs'], extends: [`${name}/recommended`], rules: { 'xref/*': 'off' } },
      {},
      { 'p.mjs': `export default ${packSource(name, "'found'", configs)}` },
    );
    t.same(found, ['warning unused-vars', `error ${name}/calls`, `error ${name}/calls`], name);
  }
  const files = { 'p.mjs': `export default ${packSource('xref')}` };
  t.match(await mistake({ plugins: ['./p.mjs'] }, files), 'two packs are named "xref"');
});

t.test('--rule takes options', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': moduleWith('m', 'f(X) -> timer:sleep(X).') });
  const rule = (options) => ['--rule', `restricted-calls=${JSON.stringify(['error', options])}`];
  t.same(erlintJson(rule(BANNED), { cwd }).findings, ['m.erl:3:9 error restricted-calls']);
  t.match(erlint(rule({ ...BANNED, call: 1 }), { cwd }).stderr, '--rule: restricted-calls.call: unknown key');
});

t.test('a pattern may give its level', async (t) => {
  const patterns = { p: { match: 'timer:sleep(_@Ms)', message: 'sleeps', level: 'error' } };
  t.ok((await findings({ patterns })).includes('error pattern/p'));
  t.notOk((await findings({ patterns, rules: { 'pattern/*': 'off' } })).includes('error pattern/p'));
});

t.test('habits from ESLint get a hint', async (t) => {
  t.match(await mistake({ rules: { 'unused-vars': 2 } }), 'found 2; did you mean "error"?');
  t.match(await mistake({ rules: { 'unused-vars': [0] } }), 'found 0; did you mean "off"?');
  t.match(await mistake({ ignorePatterns: [] }), 'did you mean "ignores"?');
  t.match(await mistake({ plugins: ['acme'] }), '"erlint-pack-acme"');
  t.match(await mistake({ rules: { 'acme/layers': 'warn' } }), 'no pack "acme" is loaded');
  t.match(await mistake({ extends: 'acme/recommended' }), 'no pack "acme" is loaded');
});
