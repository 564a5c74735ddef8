import type { WrittenContext } from '@erlint/core';
import type { Comment, Node, Span, WrittenNode } from '@erlint/syntax';
import { isFromLibraryMacro } from '../macros.js';
import type { ModuleContext } from '../module-context.js';
import { argumentsIn, expansionsOf } from './expansions.js';
import { macroNamedBy } from './holes.js';

export type WrittenFileContext = Omit<WrittenContext, 'options' | 'report'>;

/** A use of a macro that a pattern names. */
export interface Use {
  readonly span: Span;
  readonly arity: number | undefined;
  /** Those that are in the tree. */
  args(): readonly WrittenNode[];
}

/** What a pattern needs of either view of a module. */
export interface Scene {
  readonly context: Pick<
    WrittenContext,
    'ancestors' | 'role' | 'release' | 'resolveCall' | 'evaluate' | 'textOf'
  >;
  readonly isWritten: boolean;
  readonly moduleName: string | undefined;
  readonly forms: readonly WrittenNode[];
  comments(): readonly Comment[];
  /** The use of the macro `name` that the node is, or that it is the expansion of. */
  useAt(node: WrittenNode, name: string): Use | undefined;
  isFromLibrary(node: WrittenNode): boolean;
}

export function sceneOf(context: ModuleContext | WrittenFileContext): Scene {
  return 'model' in context ? expandedScene(context) : writtenScene(context);
}

/** The use at `node` of the macro that `pattern` names, if it names one. */
export function useFor(pattern: WrittenNode, node: WrittenNode, scene: Scene): Use | undefined {
  const name = macroNamedBy(pattern);
  const use = name === undefined ? undefined : scene.useAt(node, name);
  return use && (pattern.type === 'call') === (use.arity !== undefined) ? use : undefined;
}

/** Only nodes of the expanded tree are ever handed back to it, which is what the casts say. */
function expandedScene(context: ModuleContext): Scene {
  return {
    context: context as Scene['context'],
    isWritten: false,
    moduleName: context.model.name,
    forms: context.model.forms,
    comments: () => context.written.comments,
    useAt(node, name) {
      const use = expansionsOf(name, context).get(node as Node);
      return use && { span: use, arity: use.arity, args: () => argumentsIn(node as Node, use) };
    },
    isFromLibrary: (node) => isFromLibraryMacro(node as Node, context),
  };
}

function writtenScene(context: WrittenFileContext): Scene {
  const { written } = context;
  return {
    context,
    isWritten: true,
    moduleName: written.moduleName ?? '',
    forms: written.forms,
    comments: () => written.comments,
    useAt: (node, name) =>
      node.type === 'macroUse' && node.name === name
        ? { span: node, arity: node.args?.length, args: () => node.args ?? [] }
        : undefined,
    isFromLibrary: () => false,
  };
}
