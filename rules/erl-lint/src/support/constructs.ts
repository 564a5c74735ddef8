import type { Construct, Occurrence, Position, ReportDetails, RuleContext } from '@erlint/sdk';

/** A variable, and the construct that it came out of. */
export interface Escape extends Position {
  readonly name: string;
  readonly construct: string;
}

export function escapeShapes(tag: string): string[] {
  return [`{${tag},Name,{Construct,{Line,Column}}}`, `{${tag},Name,{Construct,Line}}`];
}

/** The arguments and the related place of a report on a variable that was bound inside a construct. */
export function escapeOf(
  context: Pick<RuleContext, 'positionOf'>,
  { node, bindings }: Occurrence,
  by: Construct,
): [Escape, ReportDetails] {
  const related = bindings.slice(0, 3).map((binding) => ({ target: binding.node, message: 'bound here' }));
  return [{ name: node.name, construct: by.name, ...context.positionOf(by.node) }, { related }];
}
