import { lostText } from '../follow-ons/lost-code.js';
import type { Suppression } from '../rule/context.js';
import { covers } from '../rule/rule.js';
import { firstIndex } from '../sorted.js';
import type { Effects } from '../transforms/effects.js';
import type { ActiveRule } from './active-rule.js';
import type { LintJob } from './job.js';
import type { Silence } from './silences.js';
import type { Suppressions } from './suppressions.js';

/** Tells the rules that ask what came of each suppression comment in the module's own file. */
export function reviewSuppressions(
  suppressions: Suppressions,
  { module, release, rules }: LintJob,
  active: readonly ActiveRule[],
  effects: Effects | undefined,
): void {
  const reviewers = active.filter(({ visitors }) => visitors.suppression !== undefined);
  const silences = reviewers.length > 0 ? suppressions.silencesIn(module.source).all : [];
  if (silences.length === 0) return;
  const knownRules = rules.map(({ name }) => name);

  /** Whether the rule could have a finding here in another release. */
  const mayYetReport = (name: string): boolean => {
    const running = active.find((rule) => rule.name === name);
    if (running !== undefined) return running.failure !== undefined;
    const releases = rules.find((rule) => rule.name === name)?.rule.releases;
    return (
      effects?.silencedRules.has(name) === true || (releases !== undefined && !covers(releases, release))
    );
  };
  const unseen = [...module.written.skipped, ...lostText(module.forms)]
    .filter(({ source }) => source.text === module.source.text)
    .sort((left, right) => left.start - right.start);
  const coversSkippedCode = ({ start, end }: Silence): boolean => {
    const next = unseen[firstIndex(unseen, (span) => span.end > start)];
    return next !== undefined && next.start <= end;
  };

  const outcomeOf = (silence: Silence): Suppression['outcome'] => {
    const { rule, used } = silence;
    if (used) return 'used';
    if (rule !== undefined && !knownRules.includes(rule.name)) return 'unknownRule';
    return coversSkippedCode(silence) || (rule !== undefined && mayYetReport(rule.name))
      ? 'undecided'
      : 'unused';
  };

  // A comment can silence a reviewer, and is then used only once the reviewer has seen the others.
  const namesReviewer = ({ rule }: Silence): number =>
    Number(reviewers.some(({ name }) => name === rule?.name));
  for (const silence of silences.toSorted((left, right) => namesReviewer(left) - namesReviewer(right))) {
    const { comment, rule } = silence;
    const suppression = { comment, rule, outcome: outcomeOf(silence), knownRules };
    for (const reviewer of reviewers) reviewer.run(reviewer.visitors.suppression, suppression, comment);
  }
}
