import { show, type Message, type Problem, type ReportDetails } from '@erlint/sdk';

const PREPROCESSOR = new Set(['epp', 'erl_features', 'compile']);
/** Reading the abstract format finds a few mistakes that are `erl_lint`'s to name. */
const READER = new Set(['erl_scan', 'erl_parse', 'file_io_server', 'erl_lint']);

export function isFromPreprocessor({ module }: Problem): boolean {
  return PREPROCESSOR.has(module);
}

export function isFromReader({ module }: Problem): boolean {
  return READER.has(module);
}

export function isFromTransform(problem: Problem): boolean {
  return !isFromPreprocessor(problem) && !isFromReader(problem) && problem.module !== 'erlint';
}

/** The front end words its own problems, so their rules pass on what it says. */
export const PROBLEM_MESSAGES = {
  problem: ({ message, help }: Problem): Message => ({ text: message, help }),
};

export function problemDetails({ module, descriptor }: Problem): ReportDetails {
  return { errorInfo: { module, descriptor: show(descriptor) } };
}
