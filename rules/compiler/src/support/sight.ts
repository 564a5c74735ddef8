import { forEachChild, type ModuleContext, type Node } from '@erlint/sdk';
import { deadPartsOf, type DeadCode } from './dead-code.js';
import { isInDoubt } from './doubt.js';

/**
 * How far the compiler gets before it warns of a fault: `translation` sees all code, `skimming` some of what is
 * dead, `finishing` only what is left, and `matching` that too, unless inlining has taken its positions away.
 */
export type Stage = 'translation' | 'skimming' | 'finishing' | 'matching';

interface Place {
  readonly fate: DeadCode['fate'] | undefined;
  /** Inside `_ = …`, which says that the author knows. */
  readonly isUnwanted: boolean;
}

const PLAIN: Place = { fate: undefined, isUnwanted: false };

/** Whether the compiler would come upon a fault. Only a function that has one is looked through. */
export class Sight {
  private readonly places = new Map<Node, Place>();
  private readonly doubted = new Map<Node, boolean>();

  constructor(private readonly context: ModuleContext) {}

  reaches(node: Node, stage: Stage, form = this.context.ancestors[0] ?? node): boolean {
    const { model } = this.context;
    if (form.type !== 'function' || this.doubts(form)) return false;
    if (stage === 'translation') return true;
    if (model.options.has('no_copt') || model.options.has('no_fold')) return false;
    if (stage === 'matching' && model.options.has('inline')) return false;
    const { fate } = this.placeOf(node, form);
    return fate === undefined || (fate === 'skimmed' && stage === 'skimming');
  }

  isUnwanted(node: Node, form = this.context.ancestors[0] ?? node): boolean {
    return this.placeOf(node, form).isUnwanted;
  }

  private doubts(form: Node): boolean {
    const isDoubted = this.doubted.get(form) ?? isInDoubt(form, this.context);
    this.doubted.set(form, isDoubted);
    return isDoubted;
  }

  private placeOf(node: Node, form: Node): Place {
    if (!this.places.has(form)) this.survey(form, PLAIN);
    return this.places.get(node) ?? PLAIN;
  }

  private survey(node: Node, place: Place): void {
    this.places.set(node, place);
    const fates = new Map(deadPartsOf(node, this.context).map((dead) => [dead.node, dead.fate]));
    const isUnwanted =
      place.isUnwanted ||
      (node.type === 'match' && node.left.type === 'var' && node.left.name.startsWith('_'));
    forEachChild(node, (child) => {
      const fate = place.fate === 'unread' ? place.fate : (fates.get(child) ?? place.fate);
      // The compiler binds the value of an `after` to `_`.
      this.survey(child, {
        fate,
        isUnwanted: isUnwanted || (node.type === 'try' && child === node.after.at(-1)),
      });
    });
  }
}
