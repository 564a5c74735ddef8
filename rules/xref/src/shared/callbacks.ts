import { matchesWildcard, type Model, type NameArity } from '@erlint/sdk';

/** What OTP and the test tools call by name, with no behaviour to say so. */
// prettier-ignore
const CALLED_BY_CONVENTION = [
  'main/1', 'parse_transform/2', 'core_transform/2', 'format_error/1', 'format_error/2', 'behaviour_info/1',
  'system_continue/3', 'system_terminate/4', 'system_code_change/4', 'system_get_state/1', 'system_replace_state/2',
  '$handle_undefined_function/2', 'test/0', '*_test/0', '*_test_/0', 'prop_*/0',
];

/** These behaviours call the function that is named after the present state. */
const ARITIES_OF_STATES: Readonly<Record<string, readonly number[]>> = { gen_statem: [3], gen_fsm: [2, 3] };

/** Whether a behaviour, OTP or a test tool may call an export. With a behaviour that is not known, any may be called. */
export function callbackTest({ behaviours }: Model): (exported: NameArity) => boolean {
  if (behaviours.some(({ info }) => info.status !== 'defined')) return () => true;
  const callbacks = behaviours.flatMap(({ info }) => (info.status === 'defined' ? info.callbacks : []));
  const stateArities = behaviours.flatMap(({ attribute: { value } }) =>
    value.type === 'atom' && Object.hasOwn(ARITIES_OF_STATES, value.value)
      ? (ARITIES_OF_STATES[value.value] ?? [])
      : [],
  );
  return ({ name, arity }) =>
    callbacks.some((callback) => callback.name === name && callback.arity === arity) ||
    stateArities.includes(arity) ||
    CALLED_BY_CONVENTION.some((wildcard) => matchesWildcard(`${name}/${arity}`, wildcard));
}
