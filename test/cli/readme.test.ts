import t from 'tap';
import { erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { tempFolder } from '../support/folder.js';

t.test("the README's configuration does what the text beside it says", async (t) => {
  const cwd = tempFolder(t, {
    '.erlintrc.json': codeBlock('README.md', { label: '.erlintrc.json' }),
    'src/m.erl': '-module(m).\n-export([f/2]).\nf(L, Spare) ->\n    timer:sleep(1),\n    length(L) == 0.\n',
  });
  t.same(erlintJson([], { cwd }).findings, [
    'src/m.erl:3:6 error unused-vars',
    'src/m.erl:4:5 warning restricted-calls',
    'src/m.erl:5:5 warning pattern/no-list-length',
  ]);
});
