import { forEachChild } from '@erlint/sdk';
import type { Expression, FunctionInfo, ModuleContext, Node, QualifiedName } from '@erlint/sdk';

/** OTP's functions that give what the installation and its configuration decide, and no request can. */
const SETTINGS =
  /^(code:\w+_dir|code:which|os:(getpid|type|version|getenv)|application:get_\w+|erlang:(node|system_info)|init:get_\w+)$/;
/** OTP's modules whose functions give nothing but what their arguments decide. */
const DERIVING_MODULES = new Set([
  'base64',
  'binary',
  'filename',
  'io_lib',
  'lists',
  'maps',
  'proplists',
  'string',
  'unicode',
]);
const DERIVING_FUNCTIONS =
  /^(erlang:(\w+_to_\w+|element|hd|tl|length)|os:find_executable|erl_scan:string|erl_parse:parse_\w+)$/;

/** Tells the values that the program fixes from those that may be data, following them back through the module. */
export class Origins {
  private readonly known = new Map<Node, boolean>();
  private sources: Map<Node, readonly Expression[]> | undefined;

  /** `isHarmless` names the functions whose result can do no harm, whatever they are given. */
  constructor(
    private readonly context: ModuleContext,
    private readonly isHarmless: (target: QualifiedName) => boolean = () => false,
  ) {}

  readonly isFixed = (node: Node): boolean => {
    const known = this.known.get(node);
    if (known !== undefined) return known;
    // A value that depends on itself, as in a loop, can grow without bound.
    this.known.set(node, false);
    const isFixed = this.inputsOf(node)?.every(this.isFixed) ?? false;
    this.known.set(node, isFixed);
    return isFixed;
  };

  /** What the value is made of. Absent where that is not in sight. */
  private inputsOf(node: Node): readonly Node[] | undefined {
    switch (node.type) {
      case 'var': {
        const bindings = this.context.model.bindingsOf(node);
        const sources = bindings.map((binding) => (this.sources ??= this.findSources()).get(binding.node));
        return sources.length > 0 && sources.every((each) => each !== undefined) ? sources.flat() : undefined;
      }
      case 'call':
        return this.inputsOfCall(node, node.args);
      case 'match':
        return [node.right];
      case 'case':
      case 'if':
        return node.clauses;
      case 'clause':
      case 'block':
        return node.body.slice(-1);
      case 'listComprehension':
        return node.templates;
      case 'receive':
      case 'try':
      case 'maybe':
      case 'localFun':
        return undefined;
      default: {
        const parts: Node[] = [];
        forEachChild(node, (part) => parts.push(part));
        return parts;
      }
    }
  }

  private inputsOfCall(call: Node, args: readonly Expression[]): readonly Node[] | undefined {
    const { model, resolveCall } = this.context;
    const target = resolveCall(call);
    if (target === undefined) return undefined;
    const name = `${target.module}:${target.name}`;
    if (this.isHarmless(target) || SETTINGS.test(name)) return [];
    if (DERIVING_MODULES.has(target.module) || DERIVING_FUNCTIONS.test(name)) return args;
    return target.module === model.name
      ? model.functions.get(target.name, target.arity)?.definition.clauses
      : undefined;
  }

  /** For each variable of a pattern, the expressions that it can be a part of. */
  private findSources(): Map<Node, readonly Expression[]> {
    const sources = new Map<Node, readonly Expression[]>();
    const take = (pattern: Node, values: readonly Expression[]): void => {
      const [value] = values;
      if (pattern.type === 'var') sources.set(pattern, values);
      else if (pattern.type === 'tuple' && values.length === 1 && value?.type === 'tuple') {
        pattern.elements.forEach((part, index) => take(part, value.elements.slice(index, index + 1)));
      } else forEachChild(pattern, (part) => take(part, values));
    };
    const visit = (node: Node): void => {
      if (node.type === 'match' || node.type === 'maybeMatch') take(node.left, [node.right]);
      if (node.type === 'generator') take(node.pattern, [node.input]);
      if (node.type === 'case')
        for (const pattern of node.clauses.flatMap(({ patterns }) => patterns)) take(pattern, [node.subject]);
      if (node.type === 'clause' || node.type === 'catchClause') node.body.forEach(visit);
      else if (node.type === 'match') visit(node.right);
      else forEachChild(node, visit);
    };

    const argumentLists = this.argumentsOfPrivateFunctions();
    for (const info of this.context.model.functions) {
      visit(info.definition);
      const lists = argumentLists.get(info);
      for (const { patterns } of lists ? info.definition.clauses : []) {
        patterns.forEach((pattern, index) =>
          take(pattern, lists?.flatMap((args) => args.slice(index, index + 1)) ?? []),
        );
      }
    }
    return sources;
  }

  /** Of the functions whose every caller is in sight. */
  private argumentsOfPrivateFunctions(): Map<FunctionInfo, (readonly Expression[])[]> {
    const { calls, functions, isComplete } = this.context.model;
    const lists = new Map<FunctionInfo, (readonly Expression[])[]>();
    const escaped = new Set<FunctionInfo>();
    for (const { via, name, arity, node } of isComplete ? calls : []) {
      const callee = via === 'local' ? functions.get(name, arity) : undefined;
      if (callee === undefined || callee.exported) continue;
      if (node.type !== 'call') escaped.add(callee);
      else if (lists.get(callee)?.push(node.args) === undefined) lists.set(callee, [node.args]);
    }
    for (const callee of escaped) lists.delete(callee);
    return lists;
  }
}
