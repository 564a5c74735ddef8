// Each rule's own cases are in its fixture. These tests are about the packs as a project meets them.
import t from 'tap';
import { lint } from '../project/samples.js';
import { tempFolder } from '../support/folder.js';

const HANDLER = `
-export([token/1, stored/1, add/1]).
token(Text) -> binary_to_atom(base64:decode(Text)).
stored(Bytes) -> binary_to_atom(Bytes).
add(Map) -> maps:put(key, 1, Map), ok, Map.
`;

t.test(
  'recommended narrows the rules that all runs in full, and tests are spared the security rules',
  async (t) => {
    const cwd = tempFolder(t, {
      'rebar.config': '',
      'src/shop.app.src': '{application, shop, []}.',
      'src/handler.erl': `-module(handler).${HANDLER}`,
      'test/helper.erl': `-module(helper).${HANDLER}`,
    });
    const found = (...args: string[]) =>
      lint(args, { cwd }).diagnostics.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

    t.same(found(), []);
    t.same(found('--extends', 'bugs/recommended', '--extends', 'security/recommended'), [
      'src/handler.erl:3 security/dynamic-atom',
      'src/handler.erl:5 bugs/dropped-result',
      'test/helper.erl:5 bugs/dropped-result',
    ]);
    t.same(found('--extends', 'security/all'), [
      'src/handler.erl:3 security/dynamic-atom',
      'src/handler.erl:4 security/dynamic-atom',
    ]);
  },
);

t.test("the default rules say that a field's default is a type", async (t) => {
  const cwd = tempFolder(t, {
    'm.erl':
      '-module(m).\n-export([f/0]).\n-record(r, {name = binary(), table = ets:tid()}).\nf() -> #r{}.\n',
  });
  t.match(lint(['m.erl'], { cwd }).diagnostics, {
    0: { rule: 'undefined-function', help: /is a type: write ::/ },
    1: { rule: 'xref/undefined-function', help: /is a type: write ::/ },
    length: 2,
  });
});
