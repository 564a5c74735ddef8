import type { Release } from '@erlint/otp';
import {
  forEachChild,
  type Case,
  type Expression,
  type Match,
  type MaybeMatch,
  type Node,
} from '@erlint/syntax';
import type { Declarations } from '../declarations.js';
import type { GuardEnvironment } from '../guard-syntax.js';
import type { Records } from '../records.js';
import type { Usage } from '../usage.js';
import { Variables } from './variables.js';

/** What the walk over a module's code reads and gathers. */
export class Analysis {
  readonly variables: Variables;
  readonly guardEnvironment: GuardEnvironment;
  readonly guardTests: Expression[] = [];
  /** The nodes that match patterns with an expression's value. */
  readonly matches: (Match | MaybeMatch | Case)[] = [];
  /** The filters of comprehensions that are guard tests. */
  readonly guardFilters = new Set<Node>();
  readonly unexamined = new Set<Node>();
  /** The defaults of native records that are being walked. */
  readonly openDefaults = new Set<Node>();
  /** In a record's default, outside any fun or comprehension qualifier. */
  inRecordDefault = false;
  /** How many have been walked. */
  maybes = 0;
  private malformed = 0;

  constructor(
    readonly release: Release,
    readonly features: ReadonlySet<string>,
    readonly declarations: Declarations,
    readonly records: Records,
    readonly usage: Usage,
  ) {
    this.variables = new Variables(declarations.options.warns('export_vars') === true);
    this.guardEnvironment = {
      release,
      records: records.defined,
      isOverridden: (name, arity) =>
        declarations.functions.has(name, arity) || declarations.imports.has(name, arity),
    };
  }

  /** Rises with every piece of code that cannot compile. */
  get flaws(): number {
    return this.malformed + this.variables.misuses;
  }

  noteFlaw(): void {
    this.malformed++;
  }

  skip(node: Node): void {
    this.unexamined.add(node);
  }

  skipInside(node: Node): void {
    forEachChild(node, (child) => {
      this.skip(child);
    });
  }

  /** For a node that cannot stand where it does. */
  reject(node: Node): void {
    this.noteFlaw();
    this.skipInside(node);
  }
}
