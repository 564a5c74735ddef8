import {
  defineRule,
  formatName,
  nameArityOf,
  nearestName,
  show,
  type NameArity,
  type Value,
} from '@erlint/sdk';
import { isDefined, wellPlaced } from '../support/declarations.js';
import { didYouMean, withGuess } from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: '`-on_load` must appear once, and name a function of this module that takes no arguments.',
    reason: 'The runtime calls it as the module is loaded, and has nothing to pass it.',
    bad: `-on_load(init/1).\ninit(_Path) -> ok.`,
    good: `-on_load(init/0).\ninit() -> ok.`,
  },
  level: 'error',
  messages: {
    malformed: ({ value }: { value: Value }) => `-on_load takes Name/0, not ${show(value)}`,
    arity: (loader: NameArity) => `${formatName(loader)} takes arguments, so it cannot be called on load`,
    several: () => 'a module can have only one -on_load',
    undefined: (loader: NameArity & { guess: string | undefined }) => ({
      text: `-on_load names ${formatName(loader)}, which is not defined`,
      help: didYouMean(loader.guess && formatName({ name: loader.guess, arity: 0 })),
    }),
  },
  compiler: {
    descriptors: {
      malformed: '{bad_on_load,Value}',
      arity: '{bad_on_load_arity,{Name,Arity}}',
      several: 'multiple_on_loads',
      undefined: withGuess('{undefined_on_load,{Name,Arity}}'),
    },
  },
  create: ({ model, report }) => ({
    module() {
      const [first, ...others] = wellPlaced(model, 'on_load').flatMap((attribute) => {
        const loader = nameArityOf(attribute.value);
        if (loader === undefined) report(attribute, 'malformed', { value: attribute.value });
        return loader === undefined ? [] : { attribute, loader };
      });
      for (const { attribute } of others) report(attribute, 'several');
      if (first === undefined) return;

      const { attribute, loader } = first;
      if (loader.arity !== 0) {
        report(attribute, 'arity', loader);
      } else if (others.length === 0 && !isDefined(model, loader)) {
        const candidates = [...model.functions].flatMap(({ name, arity }) => (arity === 0 ? name : []));
        report(attribute, 'undefined', { ...loader, guess: nearestName(loader.name, candidates) });
      }
    },
  }),
});
