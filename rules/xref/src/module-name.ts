import { defineRule, show } from '@erlint/sdk';
import { fileNameOf } from './shared/paths.js';

export default defineRule({
  docs: {
    summary: "A module's name differs from its file's.",
    reason: 'The code server finds a module by the name of its file, so the compiler refuses to write it.',
    bad: `%%% --- basket.erl
-module(cart).`,
    good: `%%% --- basket.erl
-module(basket).`,
  },
  level: 'error',
  messages: {
    mismatch: ({ name, stem }: { name: string; stem: string }) => ({
      text: `the module is named ${show(name)}, but its file is ${stem}.erl`,
      help: `write -module(${show(stem)}), or rename the file`,
    }),
  },
  create: ({ model, source, report }) => ({
    module() {
      const { moduleAttribute, name, options } = model;
      const isEscript = source.text.startsWith('#!');
      const stem = /^(.+)\.erl$/s.exec(fileNameOf(source.path))?.[1];
      if (!moduleAttribute || stem === undefined || isEscript || options.has('no_error_module_mismatch'))
        return;
      if (stem.normalize() !== name.normalize()) report(moduleAttribute, 'mismatch', { name, stem });
    },
  }),
});
