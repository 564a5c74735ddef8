import { defineRule, type Node, type Term } from '@erlint/sdk';
import { checkedBehaviours } from '../support/behaviours.js';
import { optionEntries } from '../support/options.js';

const PLAIN = /^[!-~]+$/;
/** Spaces, non-breaking spaces and soft hyphens. */
const BLANK = /^[ \xA0\xAD]+$/;

export default defineRule({
  docs: {
    summary: 'A name that no module can have.',
    reason: 'A name becomes a file name, so it must be visible Latin-1 text without control characters.',
    bad: `f() -> '':start().`,
    good: `f() -> server:start().`,
  },
  level: 'error',
  messages: {
    empty: () => 'a module name cannot be empty',
    blank: () => 'a module name needs a visible character',
    notLatin1: () => 'a module name can have only Latin-1 characters',
    control: () => 'a module name cannot have control characters',
    notAtom: () => 'a module is named by an atom',
  },
  compiler: {
    descriptors: {
      empty: 'empty_module_name',
      blank: 'blank_module_name',
      notLatin1: 'non_latin1_module_unsupported',
      control: 'ctrl_chars_in_module_name',
      notAtom: 'bad_module_name',
    },
  },
  create: (context) => {
    const { model, release, report } = context;

    function check(node: Node, name: string): void {
      if (PLAIN.test(name)) return;
      if (name === '') report(node, 'empty');
      else if (BLANK.test(name)) report(node, 'blank');
      if (/[^\0-\xFF]/.test(name)) report(node, 'notLatin1');
      if (/\p{Cc}/u.test(name)) report(node, 'control');
    }

    function checkTerm(node: Node, name: Term): void {
      if (name.type === 'atom') check(node, name.value);
      else report(node, 'notAtom');
    }

    function checkOptions(): void {
      for (const { attribute, entry } of optionEntries(model, 'nowarn_removed')) {
        checkTerm(attribute, moduleOf(entry) ?? entry);
      }
      const options = [
        'nowarn_deprecated_function',
        ...(release.number >= 29 ? ['nowarn_unsafe_function'] : []),
      ];
      for (const { attribute, entry } of options.flatMap((option) => optionEntries(model, option))) {
        const module = moduleOf(entry);
        if (module?.type === 'atom') check(attribute, module.value);
      }
    }

    return {
      module() {
        if (model.moduleAttribute !== undefined) check(model.moduleAttribute, model.name);
        for (const { attribute, info } of checkedBehaviours({ model, release })) {
          if (info.status === 'missing') checkTerm(attribute, attribute.value);
        }
        for (const { node, module } of model.typeUses) if (node.type === 'remoteType') check(node, module);
        checkOptions();
      },
      importAttribute(node) {
        if (!model.misplaced.has(node)) check(node, node.module);
      },
      importRecordAttribute(node) {
        check(node, node.module);
      },
      callback(node) {
        if (node.module !== undefined && !model.misplaced.has(node)) check(node, node.module);
      },
      spec(node) {
        const { module = model.name } = node;
        // OTP 25 checks the module's own name again at every spec.
        if (release.number <= 25 || (module !== model.name && model.redeclares(node) === undefined))
          check(node, module);
      },
      call(node) {
        const { callee } = node;
        if (callee.type !== 'remote' || callee.module.type !== 'atom' || context.role !== 'body') return;
        check(callee.name.type === 'atom' ? node : callee.module, callee.module.value);
      },
    };
  },
});

/** Of `{Module, Name, Arity}`. */
function moduleOf(term: Term): Term | undefined {
  return term.type === 'tuple' && term.elements.length === 3 ? term.elements[0] : undefined;
}
