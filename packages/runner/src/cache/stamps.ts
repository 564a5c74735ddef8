import type { Input, Workspace } from '@erlint/project';
import { hashOf } from './hash.js';

/** Sums up all that goes into a file's result. It looks at contents alone, never at times or sizes. */
export class Stamps {
  private readonly answers = new Map<Input, string>();

  constructor(private readonly workspace: Workspace) {}

  of(content: Uint8Array, settings: string, inputs: readonly Input[]): string {
    return hashOf([settings, hashOf(content), ...inputs.map((input) => this.answerTo(input))].join());
  }

  private answerTo(input: Input): string {
    let hash = this.answers.get(input);
    if (hash === undefined) {
      const answer = this.workspace.answer(input);
      this.answers.set(input, (hash = answer === undefined ? '' : hashOf(answer)));
    }
    return hash;
  }
}
