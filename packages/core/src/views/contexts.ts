import type { Expression, WrittenFile, WrittenNode } from '@erlint/syntax';
import type { ActiveRule } from '../engine/active-rule.js';
import { BaseContext, evaluateNode, type FileCheck } from '../engine/context.js';
import type { Traversal } from '../engine/traversal.js';
import type { CallTarget, Role } from '../model/model.js';
import type { Line, TermsContext, TextContext, WrittenContext } from '../rule/views.js';
import type { FileViews } from './file-views.js';

export class Written extends BaseContext implements WrittenContext {
  readonly written: WrittenFile;
  readonly ancestors: readonly WrittenNode[];
  readonly resolveCall = (node: WrittenNode): CallTarget | undefined => this.#views.calls.resolve(node);
  readonly #views: FileViews;
  readonly evaluate = evaluateNode;
  readonly #traversal: Traversal<WrittenNode>;

  constructor(check: FileCheck, rule: ActiveRule, views: FileViews, traversal: Traversal<WrittenNode>) {
    super(check, rule);
    this.#traversal = traversal;
    this.written = views.written;
    this.ancestors = traversal.ancestors;
    this.#views = views;
  }

  get role(): Role {
    return this.#traversal.role;
  }
}

export class Terms extends BaseContext implements TermsContext {
  readonly terms: readonly Expression[];
  readonly ancestors: readonly Expression[];
  readonly evaluate = evaluateNode;
  readonly #views: FileViews;

  constructor(check: FileCheck, rule: ActiveRule, views: FileViews, traversal: Traversal<Expression>) {
    super(check, rule);
    this.#views = views;
    this.terms = views.terms.terms;
    this.ancestors = traversal.ancestors;
  }

  get written(): TermsContext['written'] {
    return this.#views.terms.lexemes();
  }
}

export class Text extends BaseContext implements TextContext {
  readonly #views: FileViews;

  constructor(check: FileCheck, rule: ActiveRule, views: FileViews) {
    super(check, rule);
    this.#views = views;
  }

  get lines(): readonly Line[] {
    return this.#views.lines;
  }

  get written(): TextContext['written'] {
    return this.#views.written;
  }
}
