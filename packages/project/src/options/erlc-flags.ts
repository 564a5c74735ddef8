import { resolve } from 'node:path';
import { ErlintError } from '@erlint/core';
import { atom, string, tuple, type Term } from '@erlint/syntax';
import { readTerm } from './consult.js';

export interface ErlcFlags {
  /** As erlc would hand them to the compiler. Include folders are absolute. */
  readonly options: readonly Term[];
  /** Absolute, in the order that they are searched. */
  readonly codePath: readonly string[];
  /** False after `-W0`. */
  readonly reportsWarnings: boolean;
  /** Files, and flags that are not erlc's, in their order. */
  readonly rest: readonly string[];
}

/** A flag whose value is attached to it or is the next word. */
const FLAG_WITH_VALUE = /^-(I|D|o|b|pa|pz|MF|MT|MQ|enable-feature|disable-feature)(.*)$/s;
/** Flags that change nothing in what the front end reports. */
const WITHOUT_EFFECT = /^-(v|d|E|P|S|O\d*|M|MD|MMD|MG|MP|smp|server|no-server)$/;

/** Reads erlc's flags. A folder is taken from `cwd`. */
export function parseErlcFlags(words: readonly string[], cwd: string): ErlcFlags {
  const options: Term[] = [];
  const codePath: string[] = [];
  const rest: string[] = [];
  let reportsWarnings = true;

  const remaining = words.values();
  for (const word of remaining) {
    const [, flag, attached] = FLAG_WITH_VALUE.exec(word) ?? [];
    if (flag !== undefined) {
      const value = attached || remaining.next().value;
      if (value === undefined) throw new ErlintError(`${word} needs a value`);
      if (flag === 'pa') codePath.unshift(resolve(cwd, value));
      else if (flag === 'pz') codePath.push(resolve(cwd, value));
      else options.push(...optionsOf(flag, value, cwd));
    } else if (word === '--') rest.push(...remaining);
    else if (word.startsWith('+')) options.push(termIn(word.slice(1), word));
    else if (word === '-Werror') options.push(atom('warnings_as_errors'));
    else if (/^-W(all|\d*)$/.test(word)) reportsWarnings = !/^-W0+$/.test(word);
    else if (!WITHOUT_EFFECT.test(word)) rest.push(word);
  }
  return { options, codePath, reportsWarnings, rest };
}

function optionsOf(flag: string, value: string, cwd: string): Term[] {
  switch (flag) {
    case 'I':
      return [tuple(atom('i'), string(resolve(cwd, value)))];
    case 'D':
      return [macroOption(value)];
    case 'enable-feature':
      return [tuple(atom('feature'), atom(value), atom('enable'))];
    case 'disable-feature':
      return [tuple(atom('feature'), atom(value), atom('disable'))];
    default:
      return [];
  }
}

/** The option for `NAME` or `NAME=TERM`. */
export function macroOption(definition: string): Term {
  const [, name = '', value] = /^([^=]*)=?(.*)$/s.exec(definition) ?? [];
  return tuple(atom('d'), atom(name), ...(value ? [termIn(value, `-D${definition}`)] : []));
}

function termIn(text: string, word: string): Term {
  const term = readTerm(text);
  if (term === undefined) throw new ErlintError(`${word}: ${text} is not an Erlang term`);
  return term;
}
