import { defineRule, show, type Node, type RuleContext, type Term } from '@erlint/sdk';
import { headSpan, removal } from './support/arms.js';
import { choicesOf, isClause, onChoices, type Arm, type Choice } from './support/choice.js';
import { closedFilterOf, type Comprehension } from './support/filters.js';
import { mayLoseArms } from './support/first-look.js';
import { neighboursIn } from './support/neighbours.js';
import { outcomeOf, type Loss, type Outcome } from './support/outcome.js';
import { inMatching, inTranslation } from './support/passes.js';
import { placeOfUpdate } from './support/record-updates.js';
import { flawIn, type SegmentFlaw } from './support/segments.js';
import { ANY, neverReturns } from './support/shapes.js';
import { Sight, type Stage } from './support/sight.js';
import { isMatchedInSteps, isSplitBetween } from './support/splits.js';
import { asCompiled } from './support/subject.js';

interface Shadow {
  readonly line: number;
  readonly name?: string;
  readonly arity?: number;
}

interface Misfit {
  readonly value: Term;
  readonly type: string;
  readonly sign: string;
  readonly bits: number;
}

const messages = {
  caughtAll: ({ line }: Shadow) => `this clause is never reached: the one on line ${line} takes everything`,
  covered: ({ line }: Shadow) =>
    `this clause is never reached: the one on line ${line} takes all that it matches`,
  booleansTaken: () =>
    'this clause is never reached: the value is a boolean, and the clauses above have taken it',
  misfit: () => 'this pattern never matches: the value has another type or size',
  guard: () => 'this never matches: its condition is always false',
  noClause: () => 'nothing here can match, so this always fails',
  contradiction: () => 'no value matches this pattern: its parts contradict each other',
  size: ({ value }: Misfit) => `this segment never matches: ${show(value)} is not a size`,
  type: ({ value, type }: Misfit) =>
    `this segment never matches: its type is ${type}, and ${show(value)} is not one`,
  negative: ({ value }: Misfit) => ({
    text: `an unsigned segment never matches ${show(value)}`,
    help: 'add /signed',
  }),
  truncated: ({ value, sign, bits }: Misfit) =>
    `this segment never matches: ${show(value)} does not fit in ${bits} ${sign} bits`,
  unicode: ({ value }: Misfit) => `this segment never matches: ${show(value)} is not a code point`,
};

type Context = RuleContext<unknown, typeof messages>;

export default defineRule({
  docs: {
    summary: 'A clause or a pattern can never match.',
    reason:
      'An earlier clause takes all its values, its guard is always false, or the value is known to be of another ' +
      'kind. Usually the clauses are in the wrong order, or a pattern has lost a part.',
    fix: 'removes a shadowed clause. It is safe only for a copy of the clause that shadows it.',
    bad: `retry({error, _}) -> stop;\nretry({error, timeout}) -> again.`,
    good: `retry({error, timeout}) -> again;\nretry({error, _}) -> stop.`,
  },
  level: 'warn',
  messages,
  compiler: {
    option: 'nomatch',
    switches: ['nowarn_opportunistic'],
    module: 'sys_core_fold',
    descriptors: {
      caughtAll: ['{nomatch,{shadow,Line,{Name,Arity}}}', '{nomatch,{shadow,Line}}'],
      covered: inMatching('{nomatch,{shadow,Line}}'),
      booleansTaken: '{nomatch,shadow}',
      misfit: '{nomatch,clause_type}',
      guard: '{nomatch,guard}',
      noClause: '{nomatch,no_clause}',
      contradiction: inTranslation('{nomatch,pattern}'),
      size: '{nomatch,{bit_syntax_size,Value}}',
      type: '{nomatch,{bit_syntax_type,Value,Type}}',
      negative: '{nomatch,{bit_syntax_unsigned,Value}}',
      truncated: '{nomatch,{bit_syntax_truncated,Sign,Value,Bits}}',
      unicode: '{nomatch,{bit_syntax_unicode,Value}}',
    },
  },
  create(context) {
    const { model, report } = context;
    const sight = new Sight(context);
    const comprehension = (node: Comprehension): void => {
      judgeComprehension(node, sight, context);
    };
    return {
      ...onChoices((node) => {
        if (context.role === 'pattern') return;
        for (const written of choicesOf(node)) {
          const choice = asCompiled(written, context);
          if (mayLoseArms(choice, context)) judge(choice, sight, context);
        }
      }),
      listComprehension: comprehension,
      binaryComprehension: comprehension,
      mapComprehension: comprehension,
      recordUpdate(node) {
        const place = neverReturns(node, model) ? placeOfUpdate(node, context) : undefined;
        if (!place || !sight.reaches(node, 'skimming')) return;
        if (model.shapeOf(node.base).kind !== 'constant') report(place, 'misfit');
        report(place, 'noClause');
      },
    };
  },
});

function judge(choice: Choice, sight: Sight, context: Context): void {
  const { node, arms } = choice;
  const { model } = context;
  const outcome = outcomeOf(choice, context);
  const [first = node] = arms;
  // Clauses can be dead where their construct is not, as the handlers of a `try` that cannot fail are.
  const isSeen = (stage: Stage): boolean =>
    sight.reaches(
      node.type === 'try' || node.type === 'fun' ? first : node,
      stage,
      context.ancestors[0] ?? node,
    );
  for (const loss of outcome.lost) {
    if (isSeen(loss.why === 'contradiction' ? 'translation' : 'skimming'))
      reportLoss(loss, outcome, choice, context);
  }
  const isHopeless = outcome.open.length === 0 && outcome.lost.some(({ why }) => why !== 'contradiction');
  if (isHopeless && node.type !== 'else' && isSeen('skimming')) {
    context.report(first.type === 'catchClause' ? first : node, 'noClause');
  }
  if (outcome.open.length < 2) return;
  for (const [upper, lower] of neighboursIn(outcome.open, context)) {
    const covers = upper.asked.every((shape, index) => model.fits(shape, lower.asked[index] ?? ANY));
    if (!covers || isMatchedInSteps(lower.arm, model) || !isSeen('matching')) continue;
    reportShadow('covered', lower.arm, upper.arm, choice, context);
  }
}

function judgeComprehension(node: Comprehension, sight: Sight, context: Context): void {
  const { model, report } = context;
  for (const one of node.qualifiers) {
    if (one.type !== 'generator') continue;
    const patterns = one.pattern.type === 'mapField' ? [one.pattern.key, one.pattern.value] : [one.pattern];
    const asked = patterns.flatMap((pattern) => model.shapesAskedBy(pattern));
    const flaw = flawIn(asked, model);
    if (flaw && sight.reaches(node, 'skimming')) reportFlaw(flaw, context);
    if (asked.some(({ kind }) => kind === 'none') && sight.reaches(node, 'translation'))
      report(node, 'contradiction');
  }
  const closed = closedFilterOf(node, model);
  if (!closed || !sight.reaches(node, 'skimming')) return;
  if (closed.isGuard) report(closed.place, 'guard');
  if (closed.place !== node) report(closed.place, 'noClause');
}

function reportFlaw({ kind, segment, value, layout }: SegmentFlaw, { report }: Context): void {
  const sign = layout.signed ? 'signed' : 'unsigned';
  report(segment, kind, { value, type: layout.type, sign, bits: Number(layout.bits) });
}

function reportLoss(loss: Loss, { isOnConstant }: Outcome, choice: Choice, context: Context): void {
  const { arm } = loss;
  if (isOnConstant && (loss.why === 'misfit' || loss.why === 'caughtAll')) return;
  if (loss.why === 'caughtAll') {
    reportShadow('caughtAll', arm, loss.by, choice, context);
  } else if (loss.why === 'segment') {
    reportFlaw(loss.flaw, context);
  } else {
    const place: Node = isClause(arm) ? arm : choice.node;
    const at = place === arm ? headSpan(arm) : undefined;
    context.report(place, loss.why === 'notBoolean' ? 'misfit' : loss.why, undefined, { at });
  }
}

function reportShadow(
  message: 'caughtAll' | 'covered',
  arm: Arm,
  by: Arm,
  choice: Choice,
  context: Context,
): void {
  const { node } = choice;
  if (isSplitBetween(by, arm, choice, context.model)) return;
  const owner = node.type === 'function' ? { name: node.name, arity: node.arity } : undefined;
  context.report(
    arm,
    message,
    { line: context.positionOf(by).line, ...owner },
    {
      at: headSpan(arm),
      related: [{ target: headSpan(by), message: 'this clause matches first' }],
      fix: removal(arm, by, choice, context),
    },
  );
}
