import { defineRule, formatName, type NameArity } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'An opaque type that is defined as `term()` or `any()`.',
    reason: 'The Dialyzer of OTP 25 cannot tell its values from any others.',
    bad: `-opaque handle() :: term().`,
    good: `-opaque handle() :: {handle, term()}.`,
  },
  level: 'warn',
  releases: { until: 25 },
  messages: {
    anything: (type: NameArity) => `the opaque type ${formatName(type)} can be any term, so it hides nothing`,
  },
  compiler: { descriptors: { anything: '{underspecified_opaque,{Name,Arity}}' } },
  create: ({ model, report }) => ({
    module() {
      for (const type of model.types) {
        const { kind, definition } = type.definition;
        if (
          kind !== 'opaque' ||
          type.arity > 0 ||
          definition.type !== 'namedType' ||
          definition.args.length > 0
        )
          continue;
        if (definition.name === 'term' || definition.name === 'any')
          report(type.definition, 'anything', type);
      }
    },
  }),
});
