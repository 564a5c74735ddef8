import type { ExitStatus } from '../exit-status.js';

export interface CommandModule {
  /** Takes the arguments after the command's name. */
  readonly run: (args: readonly string[]) => ExitStatus | Promise<ExitStatus>;
}

interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  readonly load: () => Promise<CommandModule>;
}

/** In the order of `erlint --help`. Each is loaded only when it runs; any other first argument means `lint`. */
export const COMMANDS: readonly CommandEntry[] = [
  { name: 'erlc', summary: 'Check files as erlc would, with its flags', load: () => import('./erlc.js') },
  {
    name: 'elvis',
    summary: 'Check files as elvis rock would, with its configuration',
    load: () => import('./elvis.js'),
  },
  { name: 'ast', summary: "Show a file's syntax tree", load: () => import('./ast.js') },
  { name: 'rules', summary: 'List the rules and their levels', load: () => import('./rules.js') },
  { name: 'explain', summary: 'Show what a rule reports, and why', load: () => import('./explain.js') },
  { name: 'search', summary: 'Find the code that matches a pattern', load: () => import('./search.js') },
  {
    name: 'baseline',
    summary: "Record today's findings, so that only new ones are reported",
    load: () => import('./baseline.js'),
  },
  { name: 'init', summary: 'Write a starting configuration', load: () => import('./init.js') },
  {
    name: 'print-config',
    summary: 'Show the settings of a file, and where each came from',
    load: () => import('./print-config.js'),
  },
  { name: 'new', summary: 'Start a rule, or a pack to publish', load: () => import('./new.js') },
  {
    name: 'test-rules',
    summary: "Run the examples and fixtures of the project's own rules",
    load: () => import('./test-rules.js'),
  },
  { name: 'lsp', summary: 'Serve an editor over standard input and output', load: () => import('./lsp.js') },
];
