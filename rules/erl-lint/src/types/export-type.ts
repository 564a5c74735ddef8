import { defineRule, nameAritiesOf, show, type Value } from '@erlint/sdk';
import { wellPlaced } from '../support/declarations.js';

export default defineRule({
  docs: {
    summary: 'An `-export_type` that is not a list of `Name/Arity`.',
    reason: 'The compiler ignores the whole attribute.',
    bad: `-export_type([id]).`,
    good: `-export_type([id/0]).`,
  },
  level: 'error',
  messages: {
    malformed: ({ value }: { value: Value }) => `-export_type takes a list of Name/Arity, not ${show(value)}`,
  },
  compiler: { descriptors: { malformed: '{bad_export_type,Value}' } },
  create: ({ model, report }) => ({
    module() {
      for (const attribute of wellPlaced(model, 'export_type')) {
        if (nameAritiesOf(attribute.value) === undefined) report(attribute, 'malformed', attribute);
      }
    },
  }),
});
