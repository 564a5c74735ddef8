import {
  evaluate,
  isAtom,
  type Call,
  type Clause,
  type Expression,
  type Form,
  type FunctionDefinition,
  type Term,
} from '@erlint/syntax';
import { optionsInFile } from '../model/compiler-options.js';
import type { BehaviourInfo } from '../model/environment.js';
import { nameAritiesOf } from '../model/name-arity.js';
import { behaviourFrom, type Answer } from './answers.js';

const RAISING = new Set(['error', 'exit', 'throw']);
const MAX_CALL_DEPTH = 8;

/** What a module would answer as a behaviour, were it compiled. */
export function behaviourInSource(forms: readonly Form[]): BehaviourInfo {
  // A form that was lost may have been a callback.
  const isWhole = !forms.some((form) => form.type === 'problem' && form.severity === 'error');
  const callbacks = forms.flatMap((form) =>
    form.type === 'callback' ? [{ name: form.name, arity: form.arity }] : [],
  );
  if (callbacks.length > 0) {
    const optional = forms.flatMap((form) =>
      form.type === 'attribute' && form.name === 'optional_callbacks'
        ? (nameAritiesOf(form.value) ?? [])
        : [],
    );
    return { status: 'defined', callbacks, optional };
  }

  const functions = forms.filter((form) => form.type === 'function');
  const info = functions.find(isBehaviourInfo);
  if (info === undefined || !exportsBehaviourInfo(forms)) return { status: isWhole ? 'missing' : 'unknown' };
  return behaviourFrom((question) => new Interpreter(functions, question).choose(info.clauses));
}

function isBehaviourInfo({ name, arity }: { readonly name: string; readonly arity: number }): boolean {
  return name === 'behaviour_info' && arity === 1;
}

function exportsBehaviourInfo(forms: readonly Form[]): boolean {
  return (
    forms.some((form) => form.type === 'exportAttribute' && form.functions.some(isBehaviourInfo)) ||
    optionsInFile(forms).some((option) => isAtom(option, 'export_all'))
  );
}

/** Runs as much Erlang as `behaviour_info/1` is written in: a choice on its argument, then a constant. */
class Interpreter {
  private depth = 0;

  constructor(
    private readonly functions: readonly FunctionDefinition[],
    private readonly question: string,
  ) {}

  choose(clauses: readonly Clause[]): Answer {
    for (const { patterns, guards, body } of clauses) {
      const [pattern] = patterns;
      if (pattern?.type === 'atom' && pattern.value !== this.question) continue;
      if (guards.length > 0 || (pattern?.type !== 'atom' && pattern?.type !== 'var')) return 'unknown';
      return this.run(body, pattern.type === 'var' ? pattern.name : undefined);
    }
    return 'raises';
  }

  private run(body: readonly Expression[], argument?: string): Answer {
    const [only] = body;
    if (only === undefined || body.length > 1) return 'unknown';
    if (only.type === 'case' && only.subject.type === 'var' && only.subject.name === argument) {
      return this.choose(only.clauses);
    }
    if (only.type === 'call' && raises(only)) return 'raises';
    const call = (node: Call): Term | undefined => {
      const answer = this.callHelper(node);
      return typeof answer === 'string' ? undefined : answer;
    };
    return evaluate(only, { call }) ?? 'unknown';
  }

  private callHelper({ callee, args }: Call): Answer {
    if (callee.type !== 'atom' || args.length > 0 || ++this.depth > MAX_CALL_DEPTH) return 'unknown';
    const helper = this.functions.find(({ name, arity }) => name === callee.value && arity === 0);
    return this.run(helper?.clauses[0]?.body ?? []);
  }
}

function raises({ callee }: Call): boolean {
  const isErlang =
    callee.type === 'remote' && callee.module.type === 'atom' && callee.module.value === 'erlang';
  const name = isErlang ? callee.name : callee;
  return name.type === 'atom' && RAISING.has(name.value);
}
