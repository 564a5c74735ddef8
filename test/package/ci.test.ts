import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { load } from 'js-yaml';
import t from 'tap';
import { globSync } from 'tinyglobby';
import { moduleWith } from '../config/samples.js';
import { erlint } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { REPOSITORY, tempFolder, writeFiles } from '../support/folder.js';

const read = (path: string) => readFileSync(join(REPOSITORY, path), 'utf8');
const workflow = (name: string) => load(codeBlock('docs/ci.md', { label: `.github/workflows/${name}.yml` }));
const action = load(read('action.yml'));
const FILES = { 'src/m.erl': moduleWith('m', 'f(Spare) -> ok.') };

/** Runs the action's step as GitHub does. */
function runAction(inputs: Record<string, string>, cwd: string) {
  const [step] = action.runs.steps;
  const filled = Object.entries<string>(step.env).map(([variable, text]) => [
    variable,
    text.replace(/\$\{\{ inputs\.(\w+) }}/, (_, name) => inputs[name] ?? action.inputs[name].default),
  ]);
  const PATH = `${dirname(process.execPath)}:/usr/bin:/bin`;
  const env = { ...Object.fromEntries(filled), PATH, HOME: cwd, GITHUB_ACTION_PATH: REPOSITORY };
  return spawnSync('bash', ['-e', '-c', step.run], { cwd, env, encoding: 'utf8' });
}

t.test("the action does what the manual's workflows ask", async (t) => {
  const cwd = tempFolder(t, FILES);
  const lint = runAction(workflow('lint').jobs.erlint.steps[1].with, cwd);
  t.match(lint, { status: 1, stdout: /^::warning file=src\/m\.erl,line=3/ });

  const [, scan, upload] = workflow('scan').jobs.erlint.steps;
  writeFiles(cwd, { 'src/broken.erl': moduleWith('broken', 'f(_) -> missing().') });
  t.equal(runAction(scan.with, cwd).status, 1);
  t.equal(JSON.parse(readFileSync(join(cwd, upload.with.sarif_file), 'utf8')).runs[0].results.length, 2);
});

t.test("the action prefers the erlint that it is given, and then the project's", async (t) => {
  const scripts = {
    'node_modules/.bin/erlint': '#!/bin/sh\necho own "$@"\n',
    given: '#!/bin/sh\necho given "$@"\n',
  };
  const cwd = tempFolder(t, scripts);
  for (const name of Object.keys(scripts)) chmodSync(join(cwd, name), 0o755);
  t.equal(runAction({ args: '-q\n$(true); src' }, cwd).stdout, 'own --format github -q $(true); src\n');
  t.equal(runAction({ executable: './given' }, cwd).stdout, 'given --format github\n');
});

t.test("the commands in CI's recipes run", async (t) => {
  const cwd = tempFolder(t, FILES);
  for (const command of read('docs/ci.md').match(/erlint --[^"\n]+/g)) {
    t.has(erlint(command.split(' ').slice(1), { cwd }), { status: 0 }, command);
  }
});

t.test('no page has npx fetch a package called erlint, or lose its flags', async (t) => {
  const pages = globSync(['README.md', 'docs/*.md'], { cwd: REPOSITORY });
  t.same(
    pages.filter((page) => /npx (--no )?erlint/.test(read(page))),
    [],
  );
});
