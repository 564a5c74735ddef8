import { forEachChild, type Span, type WrittenFile, type WrittenNode } from '@erlint/syntax';
import { OVERSIGHTS, usesMacro } from './oversights.js';
import { ELVIS_NAMES, ELVIS_RULES, type ElvisRule } from './rules.js';

type Search = NonNullable<ElvisRule['searches']>;

/** Elvis finds these among a file's tokens, and any other operator in its tree. */
const PUNCTUATION = new Set(['=', '&&', ',', ';', '.', '->', ':', '::', '|', '||']);

const spotsByForm = { forms: new WeakMap<WrittenNode, Span[]>(), bodies: new WeakMap<WrittenNode, Span[]>() };

/** Tells whether Elvis would miss a finding of one of our rules. Nothing if it misses none. */
export function blindSpotsOf(rule: string): ((finding: Span, file: WrittenFile) => boolean) | undefined {
  const name = ELVIS_NAMES.get(rule) ?? '';
  const [search, overlooks] = [ELVIS_RULES[name]?.searches, OVERSIGHTS[name]];
  if (!search && !overlooks) return undefined;
  return (finding, file) => {
    const { source, start, end } = finding;
    if (name === 'operator_spaces' && PUNCTUATION.has(source.text.slice(start, end))) return false;
    if (overlooks?.(finding, file)) return true;
    const form = around(finding, file.forms);
    return search !== undefined && form !== undefined && around(finding, spotsOf(form, search)) !== undefined;
  };
}

function around<Outer extends Span>({ start, end }: Span, sorted: readonly Outer[]): Outer | undefined {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle]?.start ?? 0) <= start) low = middle + 1;
    else high = middle;
  }
  const last = sorted[low - 1];
  return last && end <= last.end ? last : undefined;
}

function spotsOf(form: WrittenNode, search: Search): readonly Span[] {
  const known = spotsByForm[search].get(form);
  if (known) return known;
  const spots: Span[] = [];
  const visit = (node: WrittenNode): void =>
    forEachChild(node, (child) => {
      if (isKeptAside(child, node) || (search === 'bodies' && isOffTheMainPath(child, node)))
        spots.push(child);
      else visit(child);
    });
  if (form.type === 'function' || (search === 'forms' && isTakenApart(form))) visit(form);
  else spots.push(form);
  spotsByForm[search].set(
    form,
    spots.sort((left, right) => left.start - right.start),
  );
  return spots;
}

/** Elvis keeps any other attribute, and a type or spec with a macro in it, as one opaque value. */
function isTakenApart(form: WrittenNode): boolean {
  if (form.type !== 'recordDefinition' && usesMacro(form)) return false;
  if (form.type === 'typeDefinition') return form.kind === 'type';
  return form.type === 'spec' ? form.module === undefined : form.type === 'recordDefinition' && !form.native;
}

/** No search of Elvis's enters these, nor a record that a macro names. */
function isKeptAside(child: WrittenNode, parent: WrittenNode): boolean {
  if (parent.type === 'fieldDefinition')
    return parent.annotation !== undefined && child !== parent.annotation;
  return (
    parent.type === 'zip' || parent.type === 'remoteFun' || ('macros' in child && child.macros !== undefined)
  );
}

/** Its usual search goes from a function's body to the steps, operands and elements there, and no further. */
function isOffTheMainPath(child: WrittenNode, parent: WrittenNode): boolean {
  switch (parent.type) {
    case 'clause':
    case 'catchClause':
      return child.start < (parent.body[0]?.start ?? 0);
    case 'call':
      return child === parent.callee;
    case 'mapUpdate':
    case 'recordUpdate':
    case 'recordAccess':
      return child === parent.base;
    case 'try':
      return child.start < (parent.clauses[0]?.start ?? 0);
    case 'receive':
      return child === parent.timeout;
    default:
      return ['mapField', 'recordField', 'segment', 'generator'].includes(parent.type);
  }
}
