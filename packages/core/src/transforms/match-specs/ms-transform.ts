import {
  atom,
  forEachChild,
  integer,
  tuple,
  type Call,
  type FunctionDefinition,
  type Node,
  type RecordDefinition,
  type Variable,
} from '@erlint/syntax';
import type { Effects } from '../effects.js';
import { withObjections, type Objection } from '../problems.js';
import type { Transform } from '../transform.js';
import { callsIn, descendantsOf, remoteTarget } from '../trees.js';
import { MatchSpecCheck, type Flavour } from './check.js';

const SHADOWED_VARIABLE = 50;

/** Binaries go into the match specification as they are, and so do variables from outside the fun. */
// prettier-ignore
const FOUND_IN_HEAD: ReadonlySet<string> = new Set([
  'bad_bitsize', 'bittype_mismatch', 'bittype_unit', 'non_integer_bitsize', 'undefined_bittype',
  'utf_bittype_size_or_unit',
]);
const FOUND_ELSEWHERE = new Set([
  ...FOUND_IN_HEAD,
  'illegal_bitsize',
  'unbound_var',
  'unsafe_var',
  'exported_var',
]);

/** Turns the fun in `ets:fun2ms(…)` and `dbg:fun2ms(…)` into data. */
export const msTransform: Transform = (forms, { release, effects }) => {
  const records = new Map<string, RecordDefinition>();
  const objections = new Map<FunctionDefinition, Objection[]>();
  for (const form of forms) {
    if (form.type === 'recordDefinition') records.set(form.name, form);
    if (form.type !== 'function') continue;
    for (const call of callsIn(form)) {
      const flavour = flavourOf(call);
      if (!flavour || effects.isReplaced(call)) continue;
      const check = new MatchSpecCheck(flavour, records, release);
      check.call(call);
      const found = [...check.objections, ...shadowedIn(call, form)];
      objections.set(form, [...(objections.get(form) ?? []), ...found]);
      conceal(call, effects);
    }
  }
  return withObjections(forms, 'ms_transform', (definition) => objections.get(definition) ?? []);
};

function flavourOf(node: Node): Flavour | undefined {
  const { module, name } = remoteTarget(node) ?? {};
  return name === 'fun2ms' && (module === 'ets' || module === 'dbg') ? module : undefined;
}

function conceal(call: Call, effects: Effects): void {
  effects.conceal(call, FOUND_ELSEWHERE);
  for (const node of descendantsOf(call)) if (node.type === 'var' && node.name === '_') effects.conceal(node);
  // In the head every variable is a new one, even where a pattern would have to read it.
  for (const pattern of headsOf(call)) effects.conceal(pattern, FOUND_IN_HEAD);
}

function headsOf({ args: [fun] }: Call): Node[] {
  return fun?.type === 'fun' ? fun.clauses.flatMap((clause) => clause.patterns) : [];
}

function shadowedIn(call: Call, definition: FunctionDefinition): Objection[] {
  const outer = namesBefore(call, definition);
  return headsOf(call)
    .flatMap((pattern) => descendantsOf(pattern))
    .filter((node): node is Variable => node.type === 'var' && outer.has(node.name))
    .map((variable) => ({
      node: variable,
      severity: 'warning',
      descriptor: tuple(integer(SHADOWED_VARIABLE), atom(variable.name)),
      message: `variable ${variable.name} shadows one from outside the match specification`,
      help: 'to match on the outer one, use another name here and compare the two in the guard',
    }));
}

/** The variables that the transform takes to be bound at a call: roughly, those mentioned on the way to it. */
function namesBefore(call: Call, definition: FunctionDefinition): ReadonlySet<string> {
  let found: ReadonlySet<string> = new Set();
  const visit = (node: Node, names: Set<string>): void => {
    if (node === call) found = new Set(names);
    if (flavourOf(node)) return;
    if (node.type === 'var' && node.name !== '_') names.add(node.name);
    if (node.type === 'match') {
      visit(node.right, names);
      visit(node.left, names);
    } else if (node.type === 'case') {
      visit(node.subject, names);
      const [first = [], ...others] = node.clauses.map((clause) => branch(clause, names));
      for (const name of first) if (others.every((other) => other.has(name))) names.add(name);
    } else {
      const scope = node.type === 'fun' ? new Set(names) : names;
      forEachChild(node, (child) => {
        visit(child, scope);
      });
    }
  };
  const branch = (clause: Node, names: ReadonlySet<string>): Set<string> => {
    const own = new Set(names);
    visit(clause, own);
    return own;
  };
  for (const clause of definition.clauses) branch(clause, new Set());
  return found;
}
