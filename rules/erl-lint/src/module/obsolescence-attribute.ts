import {
  defineRule,
  flattenTerm,
  isAtom,
  listElements,
  show,
  type Attribute,
  type Message,
  type NameArity,
  type Term,
  type Value,
} from '@erlint/sdk';
import { declaredExports, isDeclaredExport } from '../support/declarations.js';

/** The atoms that each attribute accepts in place of a description. */
const FLAGS = {
  deprecated: ['next_version', 'next_major_release', 'eventually'],
  removed: [],
  unsafe: ['possibly'],
};

type Kind = keyof typeof FLAGS;

interface Wildcard {
  readonly name: string;
  /** A number, or `'_'`. */
  readonly arity: Value;
}

const notExported = ({ name, arity }: Wildcard): string => `${show(name)}/${show(arity)} is not exported`;
const malformed = ({ entry }: { entry: Value }): Message => ({
  text: `${show(entry)} is no entry for this attribute`,
  help: 'write {Name, Arity}, {Name, Arity, "description"} or module',
});

export default defineRule({
  docs: {
    summary: 'A `-deprecated`, `-removed` or `-unsafe` attribute that is malformed, or untrue.',
    reason: 'What is deprecated or unsafe must be exported, and what is removed must not be.',
    bad: `-deprecated([{start, 0}]).`,
    good: `-export([start/0]).\n-deprecated([{start, 0, "use start_link/0"}]).\nstart() -> ok.`,
  },
  level: 'error',
  messages: {
    deprecated: notExported,
    unsafe: notExported,
    removed: ({ name, arity }: Wildcard) =>
      `${show(name)}/${show(arity)} is said to be removed, but is exported`,
    malformed_deprecated: malformed,
    malformed_removed: malformed,
    malformed_unsafe: malformed,
  },
  compiler: {
    descriptors: {
      deprecated: '{bad_deprecated,{Name,Arity}}',
      removed: '{bad_removed,{Name,Arity}}',
      unsafe: '{bad_unsafe,{Name,Arity}}',
      malformed_deprecated: '{invalid_deprecated,Entry}',
      malformed_removed: '{invalid_removed,Entry}',
      malformed_unsafe: '{invalid_unsafe,Entry}',
    },
  },
  create: ({ model, release, report }) => {
    function isExported({ name, arity }: Wildcard): boolean {
      if (typeof arity !== 'number')
        return declaredExports(model).some(
          (other) => !isGenerated(other) && (name === '_' || name === other.name),
        );
      if (release.isBuiltIn(model.name, name, arity)) return true;
      return isDeclaredExport(model, { name, arity }) && !isGenerated({ name, arity });
    }

    function check(attribute: Attribute, kind: Kind, entry: Term): void {
      const wildcard = readEntry(entry, kind);
      if (wildcard === undefined) {
        report(attribute, `malformed_${kind}`, { entry });
        return;
      }
      const isEverything = wildcard.name === '_' && wildcard.arity === '_';
      const isUntrue = kind === 'removed' ? isExported(wildcard) : !isEverything && !isExported(wildcard);
      if (isUntrue) report(attribute, kind, wildcard);
    }

    return {
      module() {
        const kinds: Kind[] =
          release.number >= 29 ? ['deprecated', 'removed', 'unsafe'] : ['deprecated', 'removed'];
        for (const kind of kinds) {
          for (const attribute of model.attributes(kind)) {
            for (const entry of flattenTerm(attribute.value)) check(attribute, kind, entry);
          }
        }
      },
    };
  },
});

function readEntry(entry: Term, kind: Kind): Wildcard | undefined {
  if (isAtom(entry, 'module')) return { name: '_', arity: '_' };
  if (entry.type !== 'tuple' || entry.elements.length > 3) return undefined;
  const [name, arity, description] = entry.elements;
  if (name?.type !== 'atom' || (description !== undefined && !isDescription(description, kind)))
    return undefined;
  if (isAtom(arity, '_')) return { name: name.value, arity: '_' };
  return arity?.type === 'integer' && arity.value >= 0
    ? { name: name.value, arity: Number(arity.value) }
    : undefined;
}

function isDescription(term: Term, kind: Kind): boolean {
  return isAtom(term, ...FLAGS[kind]) || listElements(term)?.every(({ type }) => type === 'integer') === true;
}

function isGenerated({ name, arity }: NameArity): boolean {
  return name === 'module_info' ? arity <= 1 : name === 'behaviour_info' && arity === 1;
}
