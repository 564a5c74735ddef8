import {
  atomIn,
  defineRule,
  forEachChild,
  formatName,
  type Clause,
  type Expression,
  type FunctionInfo,
  type ModuleContext,
  type Node,
} from '@erlint/sdk';
import { dutiesIn, type Duty } from './shared/duties.js';
import { possibilitiesOf } from './shared/known-results.js';
import { followed } from './shared/literals.js';
import { shapeOfOutline, showOutline, type Outline } from './shared/outlines.js';
import { resultsOf } from './shared/results.js';
import { anyOf } from './shared/wording.js';

export default defineRule({
  docs: {
    summary:
      'A callback of `gen_server`, `gen_statem`, `gen_event` or `supervisor` returns what the behaviour refuses.',
    reason:
      'The process crashes when that clause runs, and often it is the clause for errors, which no test reaches. ' +
      'The rule follows variables, and private functions that only give the callback its result. ' +
      'It is silent in tests, which return such values on purpose. ' +
      'It is wrong where the module declares one behaviour and another module starts it with a variant that accepts more.',
    bad: `-behaviour(gen_server).\nhandle_call(count, _From, State) -> {reply, length(State)}.`,
    good: `-behaviour(gen_server).\nhandle_call(count, _From, State) -> {reply, length(State), State}.`,
  },
  messages: {
    refused: ({ callback, behaviour, outlines }: Duty) => ({
      text: `${behaviour} does not accept this result from ${formatName(callback)}`,
      help: `return ${anyOf(outlines.map(showOutline))}`,
    }),
  },
  create: (context) => ({
    module() {
      const { model, report } = context;
      if (model.unknownTransforms.length > 0 || context.isTest) return;
      for (const [info, duties] of dutiesIn(context)) {
        const [duty] = duties;
        const accepted = duties.flatMap(({ outlines }) => outlines).map(shapeOfOutline);
        for (const result of resultsOf(info, context)) {
          const values = possibilitiesOf(result, context)?.shapes ?? [model.shapeOf(result)];
          if (!duty || values.some((value) => accepted.some((asked) => model.fits(asked, value) !== false)))
            continue;
          if (isMeantToCrash(result) || isPassedOn(result, info, context)) continue;
          report(result, 'refused', { ...duty, outlines: closestTo(followed(result, model), duty.outlines) });
        }
      }
    },
  }),
});

function isMeantToCrash(result: Expression): boolean {
  return result.type === 'tuple' && atomIn(result.elements[0]) === 'shutdown';
}

/** `{ok, State} -> {ok, State}` hands on what an unknown module gave, which may never give it. */
function isPassedOn(result: Expression, { definition }: FunctionInfo, { textOf }: ModuleContext): boolean {
  const inkOf = (node: Expression): string => textOf(node).replaceAll(/\s/g, '');
  const isEcho = ({ patterns, body }: Clause): boolean =>
    body[0] === result && patterns.map(inkOf)[0] === inkOf(result);
  let found = false;
  forEachChild(definition, function visit(node: Node) {
    found ||= node.type === 'case' && callsUnknownModule(node.subject) && node.clauses.some(isEcho);
    forEachChild(node, visit);
  });
  return found;
}

function callsUnknownModule(node: Expression): boolean {
  return node.type === 'call' && node.callee.type === 'remote' && node.callee.module.type === 'var';
}

/** The outlines with the result's own tag, or else the shortest of each tag. */
function closestTo(result: Expression, outlines: readonly Outline[]): Outline[] {
  const tagOf = (outline: Outline): Outline | undefined =>
    typeof outline === 'string' ? outline : outline[0];
  const tag = atomIn(result.type === 'tuple' ? result.elements[0] : result);
  const alike = outlines.filter((outline) => tagOf(outline) === tag);
  if (alike.length > 0) return alike;
  return outlines.filter(
    (outline, index) => outlines.findIndex((other) => tagOf(other) === tagOf(outline)) === index,
  );
}
