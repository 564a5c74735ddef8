import { defineRule, type Form } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A module must start with one `-module` attribute.',
    reason: 'Only `-compile`, `-file` and directives of the preprocessor may come before it.',
    bad: `-export([start/0]).\n-module(m).`,
    good: `-module(m).\n-export([start/0]).`,
  },
  level: 'error',
  messages: {
    missing: () => ({ text: 'the module has no name', help: 'start the file with -module(name).' }),
    second: () => 'the module has a name already',
    parameters: () => 'a module cannot have parameters',
  },
  compiler: {
    descriptors: { missing: 'undefined_module', second: 'redefine_module', parameters: 'pmod_unsupported' },
  },
  create: ({ model, report }) => ({
    module() {
      const first = model.forms.find((form) => !mayPrecedeModule(form));
      if (first === undefined || first === model.moduleAttribute) return;
      report(first, first.type === 'moduleAttribute' ? 'parameters' : 'missing');
    },
    moduleAttribute(node) {
      if (node !== model.moduleAttribute && model.name !== '' && !model.misplaced.has(node))
        report(node, 'second');
    },
  }),
});

function mayPrecedeModule(form: Form): boolean {
  if (form.type === 'attribute') return form.name === 'compile';
  return form.type === 'fileAttribute' || form.type === 'problem';
}
