import type { Call, Expression, Node } from '@erlint/syntax';
import { placeOver } from './added-code.js';
import type { Transform } from './transform.js';
import { callsIn, descendantsOf, localTarget, rewrite } from './trees.js';

/** What `?SQL`, `?SQL_UPSERT` and `?SQL_INSERT` call. */
const MARK = /^sql(?:_upsert|_insert)?__mark_$/;

/** ejabberd's: a query is a string in which `%(Name)s` reads the variable `Name`. */
export const ejabberdSql: Transform = (forms, { effects }) =>
  forms.map((form) => {
    if (form.type !== 'function' || !callsIn(form).some(isQuery)) return form;
    return rewrite(form, (node) => {
      if (!isQuery(node)) return node;
      const call = { ...node, args: [...node.args, ...variablesIn(node)] };
      effects.replaceCall(call);
      return call;
    });
  });

function isQuery(node: Node): node is Call {
  return MARK.test(localTarget(node)?.name ?? '');
}

function variablesIn(query: Call): Expression[] {
  return descendantsOf(query)
    .filter((node) => node.type === 'string')
    .flatMap((text) =>
      Array.from(text.value.matchAll(/%\((\w+)\)/g), ([, name = '']): Expression => ({
        type: 'var',
        ...placeOver(text),
        name,
      })),
    );
}
