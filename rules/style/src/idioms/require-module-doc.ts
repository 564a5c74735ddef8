import { defineRule, show } from '@erlint/sdk';
import { hasEdocComment, isTestModule } from './shared/documentation.js';

export default defineRule({
  docs: {
    summary: 'A module has no documentation.',
    reason:
      'The shell, editors and ExDoc show what `-moduledoc` says. `-moduledoc false` marks a module as internal. ' +
      'An EDoc comment counts too, and modules of tests are left alone.',
    bad: '-module(m).',
    good: '-module(m).\n-moduledoc "Keeps count of visitors.".',
  },
  messages: {
    missing: ({ name }: { name: string }) => `the module ${show(name)} has no documentation`,
  },
  create: ({ model, source, report }) => ({
    moduleAttribute(node) {
      if (isTestModule(node.name) || model.attributes('moduledoc').length > 0) return;
      // A `-moduledoc` may stand in a branch for newer releases, or behind a macro that stands for one.
      if (/^\s*(?:-\s*moduledoc\b|\?MODULEDOC\b)/m.test(source.text)) return;
      if (!hasEdocComment(node.source.text.slice(0, node.start))) report(node, 'missing', node);
    },
  }),
});
