import { formatName, nameAritiesOf, type WrittenContext, type WrittenNodeOf } from '@erlint/sdk';

type Written = WrittenContext['written'];

/** The behaviours whose callbacks pass a state on. */
const SERVERS = ['gen_server', 'gen_event', 'gen_fsm', 'gen_statem', 'supervisor_bridge'];

export const PREDEFINED_MACROS: readonly string[] = [
  'BASE_MODULE',
  'BASE_MODULE_STRING',
  'BEAM',
  'FEATURE_AVAILABLE',
  'FEATURE_ENABLED',
  'FILE',
  'FUNCTION_ARITY',
  'FUNCTION_NAME',
  'LINE',
  'MACHINE',
  'MODULE',
  'MODULE_STRING',
  'OTP_RELEASE',
];

export interface BehaviourAttribute {
  readonly name: string;
  readonly node: WrittenNodeOf<'attribute' | 'unexpandedAttribute'>;
}

export function isBehaviourAttribute({ name }: { readonly name: string }): boolean {
  return name === 'behaviour' || name === 'behavior';
}

/** One that a macro names has the name `?`. */
export function behavioursOf({ forms }: Written): BehaviourAttribute[] {
  return forms.flatMap((node) => {
    if ((node.type !== 'attribute' && node.type !== 'unexpandedAttribute') || !isBehaviourAttribute(node))
      return [];
    return { node, name: node.type === 'attribute' && node.value.type === 'atom' ? node.value.value : '?' };
  });
}

export function serverBehaviourOf(written: Written): BehaviourAttribute | undefined {
  return behavioursOf(written).find(({ name }) => SERVERS.includes(name));
}

/** Each as `name/arity`. */
export function exportedFunctions({ forms }: Written): Set<string> {
  return new Set(
    forms.flatMap((form) => (form.type === 'exportAttribute' ? form.functions.map(formatName) : [])),
  );
}

export function exportedTypes({ forms }: Written): Set<string> {
  const lists = forms.flatMap((form) =>
    form.type === 'attribute' && form.name === 'export_type' ? form.value : [],
  );
  return new Set(lists.flatMap((list) => nameAritiesOf(list) ?? []).map(formatName));
}

export function nameOfType({ name, parameters }: WrittenNodeOf<'typeDefinition'>): string {
  return formatName({ name, arity: parameters.length });
}

export function isHeader({ path }: { readonly path: string }): boolean {
  return path.endsWith('.hrl');
}
