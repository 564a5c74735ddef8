import { defineRule, type WrittenNodeOf } from '@erlint/sdk';
import { mayBeQuoted } from '../shared/edits.js';
import { renaming } from '../shared/rename.js';
import { breachMessage, breachOf, conventionOptions } from './convention.js';

export default defineRule({
  docs: {
    summary: "A variable's name breaks the naming convention.",
    reason: 'OTP names its variables in camel case.',
    fix: 'renames it in camel case, if its function clause uses no macro and has no name like the new one.',
    bad: `greet(User_name) -> {hello, User_name}.`,
    good: `greet(UserName) -> {hello, UserName}.`,
  },
  reads: 'written',
  options: conventionOptions('^_?([A-Z][0-9a-zA-Z]*)$'),
  messages: { breach: breachMessage('variable') },
  create(context) {
    function check(node: WrittenNodeOf<'var' | 'typeVar'>): void {
      const breach = node.name === '_' ? undefined : breachOf(node.name, context.options);
      if (!breach) return;
      const name = inCamelCase(node.name);
      const isMended = !breachOf(name, context.options) && !mayBeQuoted(context);
      context.report(node, 'breach', breach, {
        fix: isMended ? renaming(node, name, context.ancestors, true) : undefined,
      });
    }
    return { var: check, typeVar: check };
  },
});

function inCamelCase(name: string): string {
  const words = name.split('_').map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return (name.startsWith('_') ? '_' : '') + words.join('');
}
