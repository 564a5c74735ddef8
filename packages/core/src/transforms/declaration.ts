import type { NameArity } from '@erlint/otp';
import { parseTerm, type Call } from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';
import { ArityMap } from '../model/arity-map.js';
import { withExports } from './added-code.js';
import { elementsOf, MISSING_FUNCTION, tagOf } from './descriptors.js';
import type { Transform } from './transform.js';
import { callsIn, exportsOf, functionsOf, localTarget, remoteTarget } from './trees.js';

/**
 * What a parse transform does to a module. Functions are written `name/arity` or
 * `module:name/arity`, and `*` stands for any text. `{}` says that it does nothing that matters.
 */
export interface TransformDeclaration {
  /** Functions of the module that it exports. */
  readonly exports?: readonly string[];
  /** Functions that it adds to the module. */
  readonly defines?: readonly string[];
  /** Calls that it replaces. Their arguments stay ordinary code. */
  readonly replaces?: readonly string[];
  /** Calls that it replaces, whose arguments are a language of its own. */
  readonly interprets?: readonly string[];
  /** Rules that cannot be trusted in a module that uses it. */
  readonly silences?: readonly string[];
}

export function declaredTransform(declaration: TransformDeclaration): Transform {
  const { exports = [], defines = [], replaces = [], interprets = [], silences = [] } = declaration;
  return (forms, { effects }) => {
    for (const rule of silences) effects.silencedRules.add(rule);
    if (defines.length > 0) {
      effects.addsFunctions = true;
      const isDefined = matcher(defines);
      effects.refute((errorInfo) => isDefined(missingFunction(errorInfo)));
    }
    const [isReplaced, isInterpreted, isExported] = [
      matcher(replaces),
      matcher(interprets),
      matcher(exports),
    ];
    for (const call of replaces.length + interprets.length > 0 ? forms.flatMap(callsIn) : []) {
      if (isInterpreted(nameOfCall(call))) effects.conceal(call);
      else if (isReplaced(nameOfCall(call))) effects.replaceCall(call);
    }
    const exported = new ArityMap(exportsOf(forms));
    const isAdded = (each: NameArity): boolean =>
      isExported(nameOf(each)) && !exported.has(each.name, each.arity);
    return withExports(forms, [...new ArityMap(functionsOf(forms))].filter(isAdded));
  };
}

function matcher(patterns: readonly string[]): (name: string | undefined) => boolean {
  const toSource = (pattern: string): string =>
    pattern
      .replaceAll("'", '')
      .replace(/[^\w*]/gu, (character) => `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`)
      .replace(/\*+/g, '[^:]*');
  const expression = new RegExp(`^(?:${patterns.map(toSource).join('|')})$`, 'u');
  return (name) => name !== undefined && expression.test(name);
}

function nameOf({ name, arity }: NameArity): string {
  return `${name}/${arity}`;
}

function nameOfCall(call: Call): string | undefined {
  const remote = remoteTarget(call);
  if (remote) return `${remote.module}:${nameOf(remote)}`;
  const local = localTarget(call);
  return local && nameOf(local);
}

function missingFunction(errorInfo: ErrorInfo): string | undefined {
  if (!MISSING_FUNCTION.has(tagOf(errorInfo))) return undefined;
  const [name, arity] = elementsOf(elementsOf(parseTerm(errorInfo.descriptor))[1]).slice(-2);
  return name?.type === 'atom' && arity?.type === 'integer' ? `${name.value}/${arity.value}` : undefined;
}
