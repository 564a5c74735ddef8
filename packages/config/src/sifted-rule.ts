import type { FileContext, Rule } from '@erlint/core';
import { matchesWildcard } from '@erlint/sdk';
import { parseWritten, type Source, type Span, type WrittenNodeOf } from '@erlint/syntax';

/** Is given what a rule reports on, the other places that it names, and the rule's context. */
type Sieve = (target: Span, related: readonly Span[], context: FileContext) => boolean;

/** The same rule, less the findings that `drops`. */
export function sifted(rule: Rule, drops: Sieve): Rule {
  return {
    ...rule,
    create(context) {
      const { report, placeOf } = context;
      const sifting: Pick<FileContext, 'report' | 'placeOf'> = {
        report(target, message, args, details) {
          const related = details?.related?.map((place) => place.target) ?? [];
          if (!('source' in target && drops(target, related, context)))
            report(target, message, args, details);
        },
        placeOf: (target) =>
          drops(target, [], context) ? { ...placeOf(target), suppressed: true } : placeOf(target),
      };
      // A context belongs to one rule, and a copy would lack its getters.
      return rule.create(Object.assign(context, sifting));
    },
  };
}

const functionsBySource = new WeakMap<Source, WrittenNodeOf<'function'>[]>();

/** The same rule, but not for these functions, each `name` or `name/arity` with `*` for any text. */
export function withoutFunctions(rule: Rule, exempt: readonly string[]): Rule {
  const wildcards = exempt.map((text) => (text.includes('/') ? text : `${text}/*`));
  const isExempt = ({ source, start }: Span): boolean => {
    let functions = functionsBySource.get(source);
    if (!functions)
      functionsBySource.set(
        source,
        (functions = parseWritten(source).forms.filter((form) => form.type === 'function')),
      );
    const around = functions.find((form) => form.start <= start && start < form.end);
    return (
      around !== undefined &&
      wildcards.some((wildcard) => matchesWildcard(`${around.name}/${around.arity}`, wildcard))
    );
  };
  // Code that repeats only what is in such a function is exempt too.
  return sifted(
    rule,
    (target, related) => isExempt(target) || (related.length > 0 && related.every(isExempt)),
  );
}
