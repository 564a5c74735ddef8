import { LIMITS, type Limit } from '../limits.js';
import { formatTerm } from '../terms/format.js';
import { listElements, textOf } from '../terms/lists.js';
import { quoteString } from '../terms/quote.js';
import type { Term } from '../terms/term.js';

export interface Explanation {
  readonly message: string;
  readonly help?: string;
}

/** Is given the descriptor's arguments as plain text. */
type Explain = (...args: string[]) => Explanation | string;

const ILLEGAL_TOKENS: Record<string, Explanation | string> = {
  atom: 'this atom is longer than 255 characters',
  var: 'this variable name is longer than 255 characters',
  character: 'this character or escape is not allowed here',
  integer: 'this integer is malformed or too large',
  float: 'this float is malformed or out of range',
  base: 'the base of a number must be from 2 to 36',
  string: { message: 'a sigil needs a delimiter here', help: 'use one of ( [ { < / | # ` \' "' },
  sigil_prefix: 'this sigil name is longer than 255 characters',
  sigil_suffix: 'this sigil suffix is longer than 255 characters',
};

const DIRECTIVE_SHAPES: Record<string, string> = {
  define: '-define(NAME, Body). or -define(NAME(Arg), Body).',
  undef: '-undef(NAME).',
  ifdef: '-ifdef(NAME).',
  ifndef: '-ifndef(NAME).',
  if: '-if(Condition). with one guard expression as the condition',
  else: '-else.',
  endif: '-endif.',
  include: '-include("file.hrl").',
  include_lib: '-include_lib("application/include/file.hrl").',
  file: '-file("name", Line).',
  feature: '-feature(name, enable). or -feature(name, disable).',
  error: '-error(Term). with a literal term',
  warning: '-warning(Term). with a literal term',
  doc: '-doc({file, "path"}).',
  moduledoc: '-moduledoc({file, "path"}).',
};

const count = (limit: number): string => limit.toLocaleString('en');

const LIMIT_MESSAGES: Record<Limit, () => string> = {
  fileBytes: () => `this file is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`,
  tokens: () => `this module and its headers have more than ${count(LIMITS.tokens)} tokens`,
  macroExpansion: () => `expanding this macro takes the module past ${count(LIMITS.tokens)} tokens`,
  nesting: () => `this is nested more than ${count(LIMITS.nesting)} levels deep`,
  includes: () => `this module includes more than ${count(LIMITS.includes)} headers`,
  problems: () => `this module has more than ${count(LIMITS.problems)} forms that cannot be read`,
  constants: () => `the constants of this module take more than ${count(LIMITS.constants)} steps to work out`,
};

const macro = (name: string, arity: string = 'none'): string =>
  arity === 'none' ? `?${name}` : `?${name}/${arity}`;

const docFile =
  (attribute: string): Explain =>
  (problem, name) =>
    problem === 'invalid'
      ? `a tuple in -${attribute} must be {file, "path"}`
      : `cannot read the -${attribute} file ${quoteString(name)}`;

const EXPLANATIONS: Record<string, Record<string, Explain>> = {
  erl_scan: {
    illegal: (what) => lookUp(ILLEGAL_TOKENS, what) ?? `this ${what} is malformed`,
    base: (base) => `the base of a number must be from 2 to 36, not ${base}`,
    char: () => 'the file ends inside this character literal',
    string: (quote) => `this ${quote === '39' ? 'quoted atom' : 'string'} is never closed`,
    unterminated: (what) =>
      what === 'char'
        ? 'the file ends inside this character literal'
        : `this ${what === 'atom' ? 'quoted atom' : 'string'} is never closed`,
    indentation: () => 'this line is not indented as far as the closing quotes of its string',
    white_space: () => 'the text of a triple-quoted string must start on the next line',
    string_concat: () => ({
      message: 'this string touches the one before it',
      help: 'put a space between them, or join them',
    }),
  },
  epp: {
    cannot_parse: () => 'the rest of this file cannot be read',
    bad: (name) => {
      const shape = lookUp(DIRECTIVE_SHAPES, name);
      return { message: `this -${name} is malformed`, help: shape && `write it as ${shape}` };
    },
    duplicated_argument: (name) => `this macro already has a parameter named ${name}`,
    missing_parenthesis: () => "this -define lacks its closing ')'",
    missing_comma: () => "expected ',' between the macro's parameters and its body",
    premature_end: () => 'the file ends inside this -define',
    call: () => "expected a macro's name after '?'",
    undefined: (name, arity) => `macro ${macro(name, arity)} is not defined`,
    mismatch: (name) => `no definition of ${macro(name)} takes these arguments`,
    arg_error: (name) => `an argument of ${macro(name)} is empty or never closed`,
    redefine: (name) => ({
      message: `macro ${macro(name)} is already defined`,
      help: `put -undef(${name}). before this definition, or guard it with -ifndef`,
    }),
    redefine_predef: (name) => `${macro(name)} is a predefined macro and cannot be defined`,
    circular: (name, arity) => `macro ${macro(name, arity)} is defined in terms of itself`,
    depth: (directive) => ({
      message: `this -${directive} is more than ${LIMITS.includeDepth} headers deep`,
      help: 'a header that includes itself needs an -ifndef guard',
    }),
    include: (_kind, name) => `cannot find the header ${quoteString(name)}`,
    doc: docFile('doc'),
    moduledoc: docFile('moduledoc'),
    illegal: (how, directive) => {
      if (how === 'unterminated') return `the file ends before the -endif of an -${directive}`;
      if (how === 'repeated') return 'this conditional already has an -else';
      return `this -${directive} belongs to no open -if, -ifdef or -ifndef`;
    },
    elif_after_else: () => 'an -elif must come before the -else',
    illegal_function: (name) => `${macro(name)} has no value outside a function`,
    illegal_function_usage: (name) => `${macro(name)} cannot name the function that it is in`,
    error: (text) => `-error: ${text}`,
    warning: (text) => `-warning: ${text}`,
    ftr_after_prefix: () => ({
      message: 'this -feature comes too late',
      help: 'move it to just after -module',
    }),
  },
  erl_features: {
    invalid_features: (names) => `this release has no feature named ${names}`,
  },
  file_io_server: {
    invalid_unicode: () => ({
      message: 'this file is not valid UTF-8',
      help: 'save it as UTF-8, or start it with the comment "%% coding: latin-1"',
    }),
  },
  erl_lint: {
    old_abstract_code: () => 'these forms give the types of a record as releases before OTP 19 did',
  },
  compile: {
    epp: (reason) => `the macros given as options clash: ${reason}`,
  },
  erlint: {
    limit: (name) => ({
      message: lookUp(LIMIT_MESSAGES, name)?.() ?? name,
      help: 'erlint stops at this limit; if the module is generated, add it to "ignores" in the configuration',
    }),
  },
};

/** The message for a descriptor of the scanner, the preprocessor or the parser, if it is one of theirs. */
export function describeProblem(module: string, descriptor: Term): string | undefined {
  return findExplanation(module, descriptor)?.message;
}

export function explain(module: string, descriptor: Term): Explanation {
  return findExplanation(module, descriptor) ?? { message: formatTerm(descriptor) };
}

function findExplanation(module: string, descriptor: Term): Explanation | undefined {
  // The parser's descriptor is its message.
  if (module === 'erl_parse') return { message: plainText(descriptor) };
  const [tag, ...args] = descriptor.type === 'tuple' ? descriptor.elements.map(unwrapToken) : [descriptor];
  const explainTag = tag?.type === 'atom' ? lookUp(lookUp(EXPLANATIONS, module) ?? {}, tag.value) : undefined;
  if (!explainTag || args.length < explainTag.length) return undefined;
  const explanation = explainTag(...args.map(plainText));
  return typeof explanation === 'string' ? { message: explanation } : explanation;
}

/** `{atom, Location, Name}` stands for `Name` in some descriptors. */
function unwrapToken(term: Term): Term {
  const [tag, , name] = term.type === 'tuple' ? term.elements : [];
  return tag?.type === 'atom' && tag.value === 'atom' && name ? name : term;
}

function plainText(term: Term): string {
  if (term.type === 'atom') return term.value;
  return textOf(term) ?? listElements(term)?.map(plainText).join(', ') ?? formatTerm(term, 'unicode');
}

function lookUp<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
