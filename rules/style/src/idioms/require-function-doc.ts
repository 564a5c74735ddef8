import { defineRule, show, type FunctionDefinition, type Model, type NameArity } from '@erlint/sdk';
import { hasEdocComment, isTestModule } from './shared/documentation.js';

export default defineRule({
  docs: {
    summary: 'An exported function has no documentation.',
    reason:
      'The shell, editors and ExDoc show what `-doc` says. `-doc false` marks a function as internal. An EDoc ' +
      'comment counts too. Callbacks of behaviours, hidden modules and modules of tests are left alone.',
    bad: '-export([count/0]).\ncount() -> 0.',
    good: '-export([count/0]).\n-doc "The number of visitors so far.".\ncount() -> 0.',
  },
  messages: {
    missing: ({ name, arity }: NameArity) => `${show(name)}/${arity} is exported, but has no documentation`,
  },
  create: ({ model, source, report }) => ({
    module() {
      const header = source.text.slice(0, model.moduleAttribute?.start ?? 0);
      if (isTestModule(model.name) || /^%+\s*@(?:private|hidden)\b/m.test(header)) return;
      // Any export may be a callback of a behaviour that is not known.
      if (model.behaviours.some(({ info }) => info.status !== 'defined')) return;

      let hasAttribute = false;
      let previousEnd = header.length;
      for (const form of model.forms) {
        if (form.type === 'attribute' && form.name === 'doc') hasAttribute = true;
        if (form.type !== 'function' && form.type !== 'typeDefinition' && form.type !== 'callback') continue;
        const isOwn = form.source.path === source.path && !form.macro;
        if (isOwn && form.type === 'function' && !hasAttribute && isForOthers(form, model)) {
          if (!hasEdocComment(source.text.slice(previousEnd, form.start))) report(form, 'missing', form);
        }
        hasAttribute = false;
        if (isOwn) previousEnd = form.end;
      }
    },
  }),
});

function isForOthers({ name, arity }: FunctionDefinition, model: Model): boolean {
  const isCallback = model.behaviours.some(
    ({ info }) =>
      info.status === 'defined' && info.callbacks.some((each) => each.name === name && each.arity === arity),
  );
  const isTest = arity === 0 && /(?:^|_)test_?$/.test(name);
  return (
    !!model.exports.get(name, arity) && !model.functions.get(name, arity)?.hidden && !isCallback && !isTest
  );
}
