import type { Facts } from './facts.js';

const RECOMMENDS = /\b(use|instead|replaced)\b/i;
const MEMBER = /(?<![\w:])(?:(?<module>[a-z]\w*):)?(?<name>[a-z]\w*)\/\[?(?<arities>\d+(?:,\d+)*)/g;
const MEMBER_OF_ANY_ARITY = /\b(?<module>[a-z]\w*):(?<name>[a-z]\w*)(?![\w/])/g;
const MODULE = /\b[Uu]se (?:the )?(?<bare>[a-z]\w*) (?:functions|instead)|'(?<quoted>[a-z]\w*)'/g;

function membersOf(module: string, facts: Facts): string[] {
  const application = facts.applicationOf(module) ?? '';
  const tables = [`functions/${application}`, `types/${application}`, 'callbacks'];
  return tables.flatMap((table) => facts.get(table, module));
}

/**
 * The first function, type or module that the compiler's advice names and that the release really has.
 * That name is a fact; the sentence around it is OTP's, and stays there.
 */
export function replacementIn(advice: string, owner: string, facts: Facts): string | undefined {
  if (!RECOMMENDS.test(advice)) return undefined;
  for (const { groups: { module = owner, name = '', arities = '' } = {} } of advice.matchAll(MEMBER)) {
    const members = membersOf(module, facts);
    if (arities.split(',').every((arity) => members.includes(`${name}/${arity}`))) {
      return `${module}:${name}/${arities}`;
    }
  }
  for (const { groups: { module = '', name = '' } = {} } of advice.matchAll(MEMBER_OF_ANY_ARITY)) {
    const [first, ...others] = membersOf(module, facts).filter((member) => member.startsWith(`${name}/`));
    if (first) return `${module}:${others.length === 0 ? first : name}`;
  }
  const modules = [...advice.matchAll(MODULE)].map(({ groups }) => groups?.bare ?? groups?.quoted ?? '');
  return modules.find((module) => facts.applicationOf(module) !== undefined);
}
