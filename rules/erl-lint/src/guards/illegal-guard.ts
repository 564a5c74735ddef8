import {
  bifName,
  defaultsTaken,
  defineRule,
  forEachChild,
  formatName,
  isGuardFunction,
  isGuardOperator,
  type Call,
  type Model,
  type NameArity,
  type Node,
  type Release,
  type Role,
} from '@erlint/sdk';
import { oldTypeTests } from '../support/old-type-tests.js';
import { isListed } from '../support/options.js';
import { BODY_ONLY, isGuardLike, visiting } from '../support/trees.js';

type Fault = 'illegal' | 'localCall';

export default defineRule({
  docs: {
    summary: 'Something in a guard, or in a key or a size of a pattern, that a guard cannot evaluate.',
    reason:
      'A guard may use operators, terms and a fixed set of BIFs, so that it is quick and has no side effects.',
    bad: `f(X) when lists:member(X, [a, b]) -> ok.`,
    good: `f(X) when X =:= a; X =:= b -> ok.`,
  },
  level: 'error',
  messages: {
    illegal: () => 'this is not allowed in a guard',
    localCall: (target: NameArity) => `a guard cannot call ${formatName(target)}, which is not the BIF here`,
    illegalSize: () => 'this is not allowed as the size of a segment',
    localCallSize: (target: NameArity) =>
      `the size of a segment cannot call ${formatName(target)}, which is not the BIF here`,
    overridden: ({ name }: { name: string }) =>
      `the old test ${name} stands for is_${name}, which this module redefines`,
  },
  compiler: {
    descriptors: {
      illegal: 'illegal_guard_expr',
      localCall: '{illegal_guard_local_call,{Name,Arity}}',
      illegalSize: 'illegal_bitsize',
      localCallSize: '{illegal_bitsize_local_call,{Name,Arity}}',
      overridden: '{obsolete_guard_overridden,Name}',
    },
  },
  create: (context) => {
    const { model, release, ancestors, report } = context;

    function faultOf(node: Node, parent: Node | undefined): Fault | undefined {
      switch (node.type) {
        case 'call':
          return callFault(
            node,
            parent !== undefined && ('guards' in parent || 'qualifiers' in parent),
            model,
            release,
          );
        case 'binaryOp':
          return isGuardOperator(node.operator) ? undefined : 'illegal';
        case 'remote':
          return parent?.type === 'call' && parent.callee === node ? undefined : 'illegal';
        default:
          return node.type === 'match' || BODY_ONLY.includes(node.type) ? 'illegal' : undefined;
      }
    }

    function reportFault(target: Node, node: Node, fault: Fault, role: Role): void {
      const suffix = role === 'segmentSize' ? 'Size' : '';
      if (fault === 'illegal' || node.type !== 'call') report(target, `illegal${suffix}`);
      else report(target, `localCall${suffix}`, { name: bifName(node) ?? '', arity: node.args.length });
    }

    /** A default is evaluated where its record is built, so its faults are reported there. */
    function checkDefault(node: Node, parent: Node, record: Node, role: Role): void {
      const fault = faultOf(node, parent);
      if (fault !== undefined) reportFault(record, node, fault, role);
      const isEntered =
        fault === undefined ||
        node.type === 'binaryOp' ||
        (node.type === 'call' && bifName(node) !== undefined);
      if (!isEntered) return;
      forEachChild(node, (child) => {
        checkDefault(child, node, record, role);
      });
      if (node.type !== 'record') return;
      for (const value of defaultsTaken(node, model.records)) checkDefault(value, node, record, role);
    }

    return {
      ...visiting([...BODY_ONLY, 'call', 'remote', 'binaryOp', 'match'], (node) => {
        const { role } = context;
        const fault = isGuardLike(role) ? faultOf(node, ancestors.at(-1)) : undefined;
        if (fault !== undefined) reportFault(node, node, fault, role);
      }),
      module() {
        for (const { node, kind, role } of model.recordUses) {
          if (node.type !== 'record' || kind !== 'tuple' || !isGuardLike(role)) continue;
          for (const value of defaultsTaken(node, model.records)) checkDefault(value, node, node, role);
        }
        for (const { callee, arity } of oldTypeTests(model, release)) {
          if (model.functions.has(`is_${callee.value}`, arity))
            report(callee, 'overridden', { name: callee.value });
        }
      },
    };
  },
});

function callFault(node: Call, isWholeTest: boolean, model: Model, release: Release): Fault | undefined {
  const name = bifName(node);
  if (name === undefined) return 'illegal';
  const [, record, size] = node.args;
  const arity = node.args.length;
  const isLocal = node.callee.type === 'atom';
  const isOldTest = isWholeTest && isLocal && release.isOldTypeTest(name, arity);

  if (arity === 2 && (name === 'is_record' || (isOldTest && name === 'record'))) {
    return record?.type === 'atom' ? undefined : 'illegal';
  }
  if (arity === 3 && name === 'is_record') {
    const hasSize = size?.type === 'integer' || (size?.type === 'atom' && release.semantics.nativeRecords);
    if (record?.type !== 'atom' || !hasSize) return 'illegal';
    // The compiler looks for a clash here even when the call names `erlang`.
    return meansBif(name, arity, model) ? undefined : 'localCall';
  }
  if (!isLocal) return isGuardFunction(release, name, arity) ? undefined : 'illegal';
  if (isWholeTest && arity === 1 && name !== 'is_record' && release.isTypeTest(name, arity)) {
    return meansBif(name, arity, model) ? undefined : 'localCall';
  }
  if (release.isGuardBif(name, arity) && meansBif(name, arity, model)) return undefined;
  return model.functions.has(name, arity) || model.imports.has(name, arity) ? 'localCall' : 'illegal';
}

function meansBif(name: string, arity: number, model: Model): boolean {
  if (model.functions.has(name, arity)) return false;
  const imported = model.imports.get(name, arity);
  if (imported !== undefined) return imported.module === 'erlang';
  if (model.isAutoImported(name, arity)) return true;
  // An old type test is no BIF, yet can be named in `no_auto_import`.
  return !model.options.has('no_auto_import') && !isListed(model, 'no_auto_import', { name, arity });
}
