// What rebar3 runs before it compiles.
import type { Term } from '@erlint/syntax';
import { elementsOf, namesOf, valuesOf } from '../../options/proplists.js';
import { listIn, type RebarConfig } from './config.js';

const BEFORE_COMPILING = /^((erlc_|app_)?compile|eunit|ct)$/;
/** These build code in other languages, or only read the project. */
const WRITES_NO_ERLANG = /c_src|\b(pc|cargo|cmake|clean|fmt|format|lint|xref)\b/;
/** The providers of plugins that write modules and headers, and leave the options alone. */
const GENERATORS = /^(asn1?|diameter|erlydtl|grpc|neotoma|protobuf|thrift)$/;

/** Whether a command or a plugin runs that may write headers. */
export function runsGenerators(config: RebarConfig): boolean {
  return [...listIn(config, 'pre_hooks'), ...providerHooks(config)].some(
    (hook) => actionOf(hook) !== undefined,
  );
}

/** A plugin's provider that runs first. It is handed the whole configuration, and may change it. */
export function unknownProviderIn(config: RebarConfig): string | undefined {
  return providerHooks(config)
    .map(actionOf)
    .find((provider) => provider !== undefined && !GENERATORS.test(provider));
}

function providerHooks(config: RebarConfig): Term[] {
  return valuesOf(listIn(config, 'provider_hooks'), 'pre').flatMap(elementsOf);
}

/** A hook is `{Stage, Action}` or `{Platform, Stage, Action}`. */
function actionOf(hook: Term): string | undefined {
  const [stage = '', action] = hook.type === 'tuple' ? namesOf(hook.elements.slice(-2)) : [];
  return BEFORE_COMPILING.test(stage) && !WRITES_NO_ERLANG.test(action ?? '') ? action : undefined;
}
