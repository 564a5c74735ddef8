import {
  defineRule,
  firstNode,
  isAtom,
  readFormat,
  valueOfOption,
  type Call,
  type Expression,
  type Model,
  type Node,
  type Release,
} from '@erlint/sdk';

interface Fault {
  readonly node: Node;
  /** 1 for a certain mistake, 2 for what cannot be checked. */
  readonly level: number;
  readonly problem: string;
}

export default defineRule({
  docs: {
    summary:
      'A call to `io:format` or its kin whose format string is invalid, or does not fit the arguments.',
    reason:
      'The call crashes, often in the error handling that it was meant to serve. Level 2, or `{warn_format, 2}`, also reports calls that cannot be checked.',
    bad: `log(Key, Value) -> io:format("~p: ~p~n", [{Key, Value}]).`,
    good: `log(Key, Value) -> io:format("~p: ~p~n", [Key, Value]).`,
  },
  level: 'warn',
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      level: { enum: [1, 2], description: '2 also reports formats and arguments that are not literal.' },
    },
  },
  messages: { fault: ({ problem }: { problem: string }) => problem },
  compiler: {
    option: 'format',
    readsOptions: ['{warn_format, Level}'],
    descriptors: { fault: '{format_error,{"~ts",["Problem"]}}' },
  },
  create: ({ model, release, options, report }) => ({
    module() {
      const level = options.level ?? compilerLevel(model);
      for (const { module, name, node, role } of model.calls) {
        if (name !== 'format' && name !== 'fwrite') continue;
        if ((module !== 'io' && module !== 'io_lib') || node.type !== 'call' || role !== 'body') continue;
        // A local call is none to `io`, even inside that module.
        if (node.callee.type === 'atom' && !model.imports.has(name, node.args.length)) continue;
        const fault = faultOf(node, release);
        if (fault !== undefined && fault.level <= level) report(fault.node, 'fault', fault);
      }
    },
  }),
});

function compilerLevel({ options }: Model): number {
  const last = options.all.findLast(
    (option) => isAtom(option, 'warn_format') || valueOfOption(option, 'warn_format'),
  );
  const level = last && valueOfOption(last, 'warn_format');
  if (level === undefined) return 1;
  // Any term but a number is greater than every level.
  return level.type === 'integer' || level.type === 'float' ? Number(level.value) : Infinity;
}

function faultOf(call: Call, release: Release): Fault | undefined {
  const [format, args] = call.args.length === 3 ? call.args.slice(1) : call.args;
  if (format === undefined || call.args.length > 3) {
    return { node: call, level: 1, problem: 'a format call takes one, two or three arguments' };
  }
  if (format.type !== 'string' && format.type !== 'atom') {
    return {
      node: firstNode(format),
      level: 2,
      problem: 'the format is not a literal string, so it cannot be checked',
    };
  }
  const given = args === undefined ? 0 : countArguments(args);
  if (typeof given !== 'number') return given;
  const read = readFormat(format.value, release);
  if ('invalid' in read)
    return { node: format, level: 1, problem: `${read.invalid} is not a valid control sequence` };
  if (read.arguments === given) return undefined;
  const wanted = `${read.arguments} ${read.arguments === 1 ? 'argument' : 'arguments'}`;
  return { node: args ?? format, level: 1, problem: `the format takes ${wanted} but is given ${given}` };
}

function countArguments(args: Expression): number | Fault {
  if (args.type === 'string') return Array.from(args.value).length;
  let count = 0;
  let rest: Expression | undefined = args;
  for (; rest?.type === 'list'; rest = rest.tail) count += rest.elements.length;
  if (rest === undefined) return count;
  return rest.type === 'atom' || rest.type === 'integer' || rest.type === 'float'
    ? { node: args, level: 1, problem: 'the arguments of a format must be a list' }
    : {
        node: firstNode(args),
        level: 2,
        problem: 'the arguments are not a literal list, so they cannot be checked',
      };
}
