import { formatName, matchesWildcard, type WrittenContext, type WrittenNodeOf } from '@erlint/sdk';
import { optionsOf, strings } from '../shared/schemas.js';

type Calls = ReturnType<typeof strings>;

export function callOptions(byDefault: readonly string[]): ReturnType<typeof optionsOf<{ calls: Calls }>> {
  return optionsOf({
    calls: strings(
      'Each as `Module:Function/Arity`, where `*` stands for any text. The arity may be left out.',
      byDefault,
    ),
  });
}

/** Gives the function that a call names, if it is one of those listed. */
export function listedCalls(
  calls: readonly string[],
  resolveCall: WrittenContext['resolveCall'],
): (node: WrittenNodeOf<'call'>) => string | undefined {
  const listed = calls.map((text) => /^([^:]*):([^/]*)(?:\/(.*))?$/.exec(text.replaceAll("'", '')) ?? []);
  const byModule = new Map<string, typeof listed>();
  return (node) => {
    const target = resolveCall(node);
    if (!target || target.via === 'local') return undefined;
    let candidates = byModule.get(target.module);
    if (!candidates)
      byModule.set(
        target.module,
        (candidates = listed.filter(([, module = '']) => matchesWildcard(target.module, module))),
      );
    const isListed = candidates.some(
      ([, , name = '', arity = '*']) =>
        matchesWildcard(target.name, name) && matchesWildcard(String(target.arity), arity),
    );
    return isListed ? formatName(target) : undefined;
  };
}
