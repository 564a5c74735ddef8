import { defineRule } from '@erlint/sdk';
import type { Call, Expression, ModuleContext, Node, ProposedFix, Segment, Variable } from '@erlint/sdk';
import { calledBy, originOf } from './shared/values.js';

type Measure = 'byte_size' | 'tuple_size';

const MEASURE_AFTER_TEST: Readonly<Record<string, Measure>> = {
  'erlang:is_binary': 'byte_size',
  'erlang:is_tuple': 'tuple_size',
};

const MEASURE_OF_RESULT: Readonly<Record<string, Measure>> = {
  'erlang:atom_to_binary': 'byte_size',
  'erlang:integer_to_binary': 'byte_size',
  'erlang:iolist_to_binary': 'byte_size',
  'erlang:list_to_binary': 'byte_size',
  'erlang:term_to_binary': 'byte_size',
  'erlang:list_to_tuple': 'tuple_size',
  'erlang:make_tuple': 'tuple_size',
  'erlang:setelement': 'tuple_size',
};

export default defineRule({
  docs: {
    summary: '`size/1` is called, which takes both tuples and binaries.',
    reason:
      '`byte_size/1` and `tuple_size/1` tell the compiler, Dialyzer and the reader which is meant, and the ' +
      'compiler makes better code of them. The rule is wrong in the rare function that takes both.',
    fix: 'calls one of the two, where a guard, a pattern or the binding shows which.',
    bad: 'is_short(Data) when is_binary(Data) -> size(Data) < 64.',
    good: 'is_short(Data) when is_binary(Data) -> byte_size(Data) < 64.',
  },
  messages: {
    generic: ({ measure }: { measure: Measure | undefined }) => ({
      text: 'size/1 leaves open whether this is a tuple or a binary',
      help: `use ${measure ?? 'byte_size/1 or tuple_size'}/1`,
    }),
  },
  create(context) {
    const { model } = context;
    const binaries = new Set<Node>();

    function measureOf(subject: Expression): Measure | undefined {
      const origin = originOf(subject, context);
      if (origin.type !== 'var') return MEASURE_OF_RESULT[calledBy(origin, context)];
      const bindings = model.bindingsOf(origin);
      const isMatched = bindings.length > 0 && bindings.every(({ node }) => binaries.has(node));
      return isMatched ? 'byte_size' : measureFromGuards(origin, context);
    }

    return {
      segment(segment) {
        if (context.role === 'pattern' && isWholeBytes(segment)) binaries.add(segment.value);
      },
      call(node) {
        const [subject] = node.args;
        if (!subject || node.args.length > 1 || node.macro) return;
        const target = context.resolveCall(node);
        if (target?.name !== 'size' || target.module !== 'erlang') return;
        const measure = measureOf(subject);
        const fix = measure && canName(measure, node, context) ? renaming(node, measure) : undefined;
        context.report(node, 'generic', { measure }, { fix });
      },
    };
  },
});

/** `size/1` rounds the size of a bitstring down, and `byte_size/1` up. */
function isWholeBytes({ specifiers }: Segment): boolean {
  return specifiers.length === 1 && specifiers.some(({ name }) => name === 'binary' || name === 'bytes');
}

/** From a type test that must have passed, or must pass, for the node being visited to matter. */
function measureFromGuards(subject: Variable, context: ModuleContext): Measure | undefined {
  const [binding] = context.model.bindingsOf(subject);
  const isSubject = (node: Node | undefined): boolean =>
    binding !== undefined && node?.type === 'var' && context.model.bindingsOf(node).includes(binding);
  return context.ancestors
    .flatMap((outer) => (outer.type === 'clause' && outer.guards.length === 1 ? outer.guards.flat() : []))
    .flatMap(conjunctsOf)
    .map((test) =>
      test.type === 'call' && isSubject(test.args[0])
        ? MEASURE_AFTER_TEST[calledBy(test, context)]
        : undefined,
    )
    .find((measure) => measure !== undefined);
}

function conjunctsOf(test: Expression): Expression[] {
  const isConjunction = test.type === 'binaryOp' && test.operator === 'andalso';
  return isConjunction ? [...conjunctsOf(test.left), ...conjunctsOf(test.right)] : [test];
}

function canName(measure: Measure, { callee }: Call, { model }: ModuleContext): boolean {
  if (callee.type === 'remote') return true;
  return (
    model.isAutoImported(measure, 1) && !model.functions.get(measure, 1) && !model.imports.get(measure, 1)
  );
}

function renaming({ callee }: Call, measure: Measure): ProposedFix {
  const target = callee.type === 'remote' ? callee.name : callee;
  return { title: `Call ${measure}/1`, safe: true, edits: [{ target, text: measure }] };
}
