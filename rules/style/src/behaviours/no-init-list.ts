import { defineRule, type WrittenNode } from '@erlint/sdk';
import { behavioursOf } from '../shared/forms.js';
import { optionsOf, strings } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: "A behaviour's `init/1` takes a list.",
    reason:
      'It takes one term of any kind. A list suggests that there are several arguments, as with `apply/3`.',
    bad: `-behaviour(gen_server).
init([Host, Port]) -> {ok, {Host, Port}}.`,
    good: `-behaviour(gen_server).
init({Host, Port}) -> {ok, {Host, Port}}.`,
  },
  reads: 'written',
  options: optionsOf({
    behaviours: strings('The behaviours that this holds for.', [
      'gen_server',
      'gen_statem',
      'gen_fsm',
      'supervisor',
      'supervisor_bridge',
      'gen_event',
    ]),
  }),
  messages: { list: () => ({ text: 'init/1 takes a list', help: 'pass a tuple, a map or a single value' }) },
  create: ({ options, written, report }) => ({
    function({ name, arity, clauses }) {
      if (
        name !== 'init' ||
        arity !== 1 ||
        !behavioursOf(written).some((behaviour) => options.behaviours.includes(behaviour.name))
      )
        return;
      if (clauses.every((clause) => clause.type === 'clause' && clause.patterns.every(isList)))
        for (const clause of clauses) report(clause, 'list');
    },
  }),
});

function isList(pattern: WrittenNode): boolean {
  return pattern.type === 'match' ? isList(pattern.left) || isList(pattern.right) : pattern.type === 'list';
}
