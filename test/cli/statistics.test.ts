import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { tempFolder } from '../support/folder.js';

t.test('--statistics counts the findings of each rule', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': '-module(m).\nf(X, Y) -> 1.\n' });
  const table = /^ +count +fixable +unsafe +rule\n +2 +2 +0 +unused-vars\n +1 +0 +0 +unused-function\n/;
  const { stdout, status } = erlint(['--statistics', '--max-warnings', '0'], { cwd });
  t.match(stdout, table);
  t.notMatch(stdout, 'm.erl');
  t.equal(status, 1);
  t.match(erlintJson(['--statistics'], { cwd }), { stderr: table, findings: { length: 3 } });
});
