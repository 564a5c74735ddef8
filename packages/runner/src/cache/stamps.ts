import { hashOf, isBundle, memoize, type Bundles, type Input, type Workspace } from '@erlint/project';

/** Sums up all that goes into a file's result. It looks at contents alone, never at times or sizes. */
export class Stamps {
  constructor(
    private readonly workspace: Workspace,
    private readonly bundles: Bundles,
  ) {}

  of(content: Uint8Array, settings: string, inputs: readonly Input[]): string {
    return hashOf([settings, hashOf(content), ...inputs.map((input) => this.answerTo(input))].join());
  }

  private answerTo(input: Input): string {
    if (!isBundle(input)) return this.answerToOne(input);
    const members = this.bundles.get(input);
    // A bundle is on record while a result is made, so no stamp was made of this answer.
    return members ? this.answerToAll(members) : 'lost';
  }

  private readonly answerToAll = memoize((members: readonly Input[]): string =>
    hashOf(members.map((input) => this.answerTo(input)).join()),
  );

  private readonly answerToOne = memoize((input: Input): string => {
    const answer = this.workspace.answer(input);
    return answer === undefined ? '' : hashOf(answer);
  });
}
