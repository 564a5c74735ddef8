import {
  bifName,
  defineRule,
  show,
  type Call,
  type Expression,
  type Model,
  type ModuleContext,
  type QualifiedName,
  type Term,
} from '@erlint/sdk';
import { faultsOf } from './support/binaries.js';
import { functionOf, nameInText, type Operation } from './support/calls.js';
import { inMatching, inTranslation } from './support/passes.js';
import { isNative } from './support/record-updates.js';
import { constantOf, neverReturns } from './support/shapes.js';
import { Sight } from './support/sight.js';

/** The compiler has put the BIF in the place of these by the time that it tries them. */
const STAND_INS = new Map([
  ['maps:get', 'map_get'],
  ['maps:is_key', 'is_map_key'],
]);

/** As far as the compiler warns. */
const NEVER_FAIL = new Set(['andalso', 'orelse', '!', '==', '/=', '=<', '<', '>=', '>', '=:=', '=/=']);

const BOOLEAN_OPERATORS = new Set(['not', 'and', 'or', 'xor']);

export default defineRule({
  docs: {
    summary: 'An operation must raise an exception.',
    reason:
      'Its operands are known, and it does not take them: arithmetic, a BIF, a call, or building a map or a binary.',
    bad: `greeting() -> "Hello, " + "world".`,
    good: `greeting() -> "Hello, " ++ "world".`,
  },
  level: 'warn',
  messages: {
    raises: (call: QualifiedName & { reason: Term }) =>
      `${nameInText(call)} always raises ${show(call.reason)} here`,
    notFun: () => 'this call always fails: what it calls is not a function',
    notName: () => 'this call always fails: the names of a module and a function must be atoms',
    notMap: () => 'this update always fails: what it updates is not a map',
    notRecord: () => 'this update always fails: what it updates is not a record',
    badBinary: () =>
      'building this binary always fails: a value or a size is of the wrong type for its segment',
    tooShort: () => 'building this binary always fails: a value is shorter than its segment',
    unit: ({ unit, size }: { unit: number; size: number }) =>
      `building this binary always fails: ${size} bits are no multiple of the unit, ${unit}`,
    unicode: () => 'building this binary always fails: a value is not a code point',
    floatSize: () => 'building this binary always fails: a float takes 16, 32 or 64 bits',
    segmentSize: () => 'building this binary always fails: a size must be an integer that is not negative',
  },
  compiler: {
    option: 'failed',
    switches: ['nowarn_opportunistic'],
    module: 'sys_core_fold',
    descriptors: {
      raises: '{failed,{eval_failure,{Module,Name,Arity},Reason}}',
      notFun: '{failed,bad_call}',
      notName: inMatching('{failed,bad_call}'),
      notMap: '{failed,bad_map_update}',
      notRecord: '{failed,bad_record_update}',
      badBinary: inTranslation('{failed,bad_binary}'),
      tooShort: '{failed,embedded_binary_size}',
      unit: '{failed,{embedded_unit,Unit,Size}}',
      unicode: '{failed,bad_unicode}',
      floatSize: '{failed,bad_float_size}',
      segmentSize: inMatching('{failed,bad_segment_size}'),
    },
  },
  create(context) {
    const { model, report } = context;
    const sight = new Sight(context);
    const isCode = (): boolean => context.role === 'body' || context.role === 'guard';
    const operation = (node: Operation): void => {
      const shape = isCode() ? model.shapeOf(node) : undefined;
      const reason = shape?.kind === 'none' ? shape.reason : undefined;
      const target = reason && functionOf(node, context);
      // In a guard, these compare their operands with `true` or `false` first.
      if (target && context.role === 'guard' && BOOLEAN_OPERATORS.has(target.name)) return;
      if (!target || !sight.reaches(node, 'skimming') || sight.isUnwanted(node)) return;
      const standIn = STAND_INS.get(`${target.module}:${target.name}`);
      report(node, 'raises', { ...target, ...(standIn && { module: 'erlang', name: standIn }), reason });
    };
    return {
      unaryOp: operation,
      binaryOp(node) {
        if (!NEVER_FAIL.has(node.operator)) operation(node);
      },
      call(node) {
        operation(node);
        const fault = faultOfCallee(node, context);

        if (fault && sight.reaches(node, fault === 'notFun' ? 'skimming' : 'matching')) report(node, fault);
      },
      mapUpdate(node) {
        if (isCode() && neverReturns(node, model) && sight.reaches(node, 'skimming')) report(node, 'notMap');
      },
      recordUpdate(node) {
        if (isNative(node, model) && constantOf(node.base, model) && sight.reaches(node, 'skimming'))
          report(node.base, 'notRecord');
      },
      binary(node) {
        for (const fault of isCode() ? faultsOf(node, model) : []) {
          if (fault.kind === 'badBinary') {
            if (sight.reaches(node, 'translation')) report(node, fault.kind);
          } else if (fault.kind === 'segmentSize') {
            if (sight.reaches(node, 'matching')) report(fault.segment, fault.kind);
          } else if (sight.reaches(node, 'skimming') && !sight.isUnwanted(node)) {
            if (fault.kind === 'unit') report(node, fault.kind, fault);
            else report(node, fault.kind);
          }
        }
      },
    };
  },
});

function faultOfCallee(node: Call, context: ModuleContext): 'notFun' | 'notName' | undefined {
  const { callee, args } = node;
  const { model } = context;
  if (callee.type === 'remote' && (isNot('atom', callee.module, model) || isNot('atom', callee.name, model)))
    return 'notName';
  if (callee.type !== 'atom' && callee.type !== 'remote')
    return isNot('fun', callee, model) ? 'notFun' : undefined;
  const [fun, list] = args;
  const isApply = args.length === 2 && list?.type === 'list' && !list.tail && bifName(node) === 'apply';
  return isApply && fun && functionOf(node, context) && isNot('fun', fun, model) ? 'notFun' : undefined;
}

function isNot(type: Term['type'], node: Expression, model: Model): boolean {
  if (node.type === 'atom') return type !== 'atom';
  return node.type === 'tuple' || node.type === 'list' || (constantOf(node, model)?.type ?? type) !== type;
}
