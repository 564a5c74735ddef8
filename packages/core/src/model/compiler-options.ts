import type { Release } from '@erlint/otp';
import { flattenTerm, type Attribute, type Form, type Term } from '@erlint/syntax';
import type { CompilerOptions } from './model.js';

export function isCompileAttribute(form: Form): form is Attribute {
  return form.type === 'attribute' && form.name === 'compile';
}

/** The options of a module's `-compile` attributes. */
export function optionsInFile(forms: readonly Form[]): Term[] {
  return forms.filter(isCompileAttribute).flatMap(({ value }) => flattenTerm(value));
}

export function orderOptions(given: readonly Term[], inFile: readonly Term[], release: Release): Term[] {
  return release.semantics.fileOptionsWin ? [...given, ...inFile] : [...inFile, ...given];
}

/** Each warning that the options switch, and whether it ends up on. */
export function warningSwitches(options: readonly Term[]): Map<string, boolean> {
  const switches = new Map<string, boolean>();
  for (const option of options) {
    if (option.type === 'atom') {
      const [, no, name] = /^(no)?warn_(.+)$/.exec(option.value) ?? [];
      if (name !== undefined) switches.set(name, no === undefined);
    } else if (valueOfOption(option, 'warn_format') !== undefined) {
      // The only warning that takes a level.
      switches.set('format', true);
    }
  }
  return switches;
}

/** The value of `{name, Value}`. */
export function valueOfOption(option: Term, name: string): Term | undefined {
  if (option.type !== 'tuple' || option.elements.length !== 2) return undefined;
  const [key, value] = option.elements;
  return key?.type === 'atom' && key.value === name ? value : undefined;
}

/** `warnings` says which are on where a configuration has had its say too. */
export function compilerOptions(all: readonly Term[], warnings = warningSwitches(all)): CompilerOptions {
  const flags = new Set<string>();
  const values = new Map<string, Term[]>();
  for (const option of all) if (option.type === 'atom') flags.add(option.value);
  return {
    all,
    has: (name) => flags.has(name),
    values(name) {
      const known = values.get(name) ?? valuesOf(all, name);
      values.set(name, known);
      return known;
    },
    warns: (name) => warnings.get(name),
  };
}

function valuesOf(options: readonly Term[], name: string): Term[] {
  return options
    .map((option) => valueOfOption(option, name))
    .filter((value) => value !== undefined)
    .flatMap(flattenTerm);
}
