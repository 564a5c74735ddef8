import { show, type Message, type Problem, type RuleContext, type Visitors } from '@erlint/sdk';

type Stage = 'reader' | 'preprocessor' | 'transform' | 'limit';

/** By the module that a problem names. Any other is a parse transform. */
const STAGES = new Map<string, Stage>([
  ['erl_scan', 'reader'],
  ['erl_parse', 'reader'],
  ['file_io_server', 'reader'],
  // Reading the abstract format finds a few mistakes that are `erl_lint`'s to name.
  ['erl_lint', 'reader'],
  ['epp', 'preprocessor'],
  ['erl_features', 'preprocessor'],
  ['compile', 'preprocessor'],
  ['erlint', 'limit'],
]);

/** The front end words its own problems, so their rules pass on what it says. */
export const PROBLEM_MESSAGES = {
  problem: ({ message, help }: Problem): Message => ({ text: message, help }),
};

/** The `create` of a rule that reports the problems of some stages. */
export function reportingProblems(
  severity: Problem['severity'],
  ...stages: Stage[]
): (context: RuleContext<unknown, typeof PROBLEM_MESSAGES>) => Visitors<never> {
  return ({ report }) => ({
    problem(node) {
      const stage = STAGES.get(node.module) ?? 'transform';
      if (node.severity !== severity || !stages.includes(stage)) return;
      const errorInfo =
        stage === 'limit' ? undefined : { module: node.module, descriptor: show(node.descriptor) };
      report(node, 'problem', node, { errorInfo });
    },
  });
}
