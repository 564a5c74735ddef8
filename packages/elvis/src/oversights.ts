import { forEachChild, type Span, type WrittenFile, type WrittenNode } from '@erlint/syntax';

type Oversight = (finding: Span, file: WrittenFile) => boolean;

/** Of OTP's behaviours, those whose callbacks Elvis does not know. */
const UNKNOWN_BEHAVIOURS = ['gen_statem', 'gen_fsm'];
const NEAR = 80;

/** By rule, the cases that Elvis passes over wherever they are. */
export const OVERSIGHTS: Readonly<Record<string, Oversight>> = {
  consistent_ok_error_spec: (_, { forms }) =>
    forms.some(
      (form) =>
        form.type === 'attribute' &&
        /^behaviou?r$/.test(form.name) &&
        form.value.type === 'atom' &&
        UNKNOWN_BEHAVIOURS.includes(form.value.value),
    ),
  macro_definition_parentheses: (finding, file) =>
    isUnreadDefinition(finding, file) || isUnknownCall(finding),
  macro_naming_convention: isUnreadDefinition,
  no_catch_expressions: ({ source, start }) =>
    /(?<![\w@])_\s*=[\s(]*$/.test(source.text.slice(Math.max(start - NEAR, 0), start)),
  no_operation_on_same_value: (finding) =>
    ('type' in finding && finding.type === 'match') || /[\w']\(/.test(textOf(finding)),
  prefer_robot_butt: (finding) => /^\d/.test(textOf(finding)),
};

function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/** Elvis cannot parse a macro with parameters whose body uses a macro, or is no expression. */
function isUnreadDefinition(finding: Span, { forms }: WrittenFile): boolean {
  const definition = forms.find((form) => form === finding);
  return (
    definition?.type === 'define' &&
    definition.parameters !== undefined &&
    (definition.body.length === 0 || definition.body.some(isNoPlainExpression))
  );
}

function isNoPlainExpression(node: WrittenNode): boolean {
  return (
    ['guarded', 'clause', 'catchClause', 'function', 'segment', 'raw'].includes(node.type) || usesMacro(node)
  );
}

export function usesMacro(node: WrittenNode): boolean {
  let found = node.type === 'macroUse' || node.type === 'stringified' || node.type === 'concatenation';
  forEachChild(node, (child) => (found ||= usesMacro(child)));
  return found;
}

/** Elvis takes only `-define(NAME, name(...))` or `module:name(...)` for a call, and only with no `)` inside. */
function isUnknownCall(definition: Span): boolean {
  const [, name = '', body = ''] = /\(\s*([^,]*),(.*)\)/s.exec(textOf(definition)) ?? [];
  if (name.includes('(')) return false;
  return !/^[A-Z_]/.test(name) || !/^\s*\w+\s*(?::\s*\w+\s*)?\([^)]*\)\s*$/.test(body);
}
