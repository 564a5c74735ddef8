import { defineRule } from '@erlint/sdk';
import { DATA_OPTION, Origins } from './shared/origins.js';

const EQUALITIES = new Set(['==', '=:=', '/=', '=/=']);

export default defineRule({
  docs: {
    summary: 'A variable stands bare in a comparison of a match specification.',
    reason:
      "There a tuple is a call and `'$1'` is a part of the row, so data can change the query, or make it fail " +
      "(MSC-005 in OTP's secure coding guidelines). The rule is silent on constants and in tests. It is wrong where " +
      'the value can only be a number or a binary, or is meant to be a piece of the specification.',
    fix: 'unsafe. Wraps the variable in `{const, …}`.',
    bad: `owned_by(Owner) -> ets:select(jobs, [{{'$1', '$2'}, [{'=:=', '$2', Owner}], ['$1']}]).`,
    good: `owned_by(Owner) -> ets:select(jobs, [{{'$1', '$2'}, [{'=:=', '$2', {const, Owner}}], ['$1']}]).`,
  },
  options: DATA_OPTION,
  messages: {
    bare: ({ name }: { name: string }) => ({
      text: `${name} is read as a part of the match specification`,
      help: `write {const, ${name}} (OTP secure coding, MSC-005)`,
    }),
  },
  create(context) {
    if (context.isTest) return {};
    const origins = new Origins(
      context,
      ({ module, name }) => module === 'erlang' && /_to_(binary|integer)$/.test(name),
    );
    return {
      tuple({ elements }) {
        const [operator] = elements;
        if (elements.length !== 3 || operator?.type !== 'atom' || !EQUALITIES.has(operator.value)) return;
        const value = elements.find((element) => element.type === 'var');
        const readsRow = elements.some((element) => element.type === 'atom' && /^\$\d+$/.test(element.value));
        if (context.role !== 'body' || !readsRow || !value || !origins.isData(value)) return;
        const text = `{const, ${value.name}}`;
        context.report(value, 'bare', value, {
          fix: { title: `Change to ${text}`, safe: false, edits: [{ target: value, text }] },
        });
      },
    };
  },
});
