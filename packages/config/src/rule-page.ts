import { covers, type Level, type Rule } from '@erlint/core';
import { loadRelease, RELEASES } from '@erlint/otp';
import { isObject } from './objects.js';

/** A rule's documentation, in Markdown that also reads well as plain text. */
export function rulePage(name: string, rule: Rule, headingLevel = 1): string {
  const { summary, reason, bad, good } = rule.docs;
  const options = optionLines(rule.options, '');
  const blocks = [
    `${'#'.repeat(headingLevel)} ${name}`,
    summary,
    reason?.trim(),
    factLines(rule).join('\n'),
    options.length > 0 ? `Options:\n\n${options.join('\n')}` : undefined,
    bad === undefined ? undefined : `Reported:\n\n${erlangBlock(bad)}`,
    good === undefined ? undefined : `Accepted:\n\n${erlangBlock(good)}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** An index of the rules, then the page of each. With `recommended`, the index says which are among those. */
export function ruleReference(
  rules: ReadonlyMap<string, Rule>,
  headingLevel: number,
  recommended?: ReadonlySet<string>,
): string {
  const sorted = [...rules].sort(([left], [right]) => (left < right ? -1 : 1));
  const rows = sorted.map(([name, rule]) => {
    const summary = rule.docs.summary.replaceAll('|', '\\|').replaceAll(/\s+/g, ' ');
    const level = defaultLevels(rule).at(-1)?.level ?? 'off';
    return `| [${name}](#${ruleAnchor(name)}) | ${level === 'off' && recommended?.has(name) ? 'off, recommended' : level} | ${summary} |`;
  });
  const index = ['| Rule | Default | Summary |', '| --- | --- | --- |', ...rows].join('\n');
  return [`${index}\n`, ...sorted.map(([name, rule]) => rulePage(name, rule, headingLevel))].join('\n');
}

/** The fragment that leads to a rule's heading, as GitHub and npm make it. */
export function ruleAnchor(name: string): string {
  return name.toLowerCase().replaceAll(/[^\w-]/g, '');
}

interface LevelRun {
  readonly level: Level;
  readonly from: number;
  until: number;
}

/** Over the releases that the rule applies to, oldest first. */
function defaultLevels({ level = 'off', releases = {} }: Rule): LevelRun[] {
  const runs: LevelRun[] = [];
  for (const release of RELEASES.map(loadRelease).filter((each) => covers(releases, each))) {
    const inForce = typeof level === 'function' ? level(release) : level;
    const last = runs.at(-1);
    if (last?.level === inForce) last.until = release.number;
    else runs.push({ level: inForce, from: release.number, until: release.number });
  }
  return runs;
}

function factLines(rule: Rule): string[] {
  const runs = defaultLevels(rule);
  const levels = runs.map((run) => (runs.length > 1 ? `${run.level} ${describeReleases(run)}` : run.level));
  const lines = [`- Default: ${levels.join(', ') || 'off'}`];
  if (rule.releases) lines.push(`- Applies ${describeReleases(rule.releases)}`);
  const option = rule.compiler?.option;
  if (option !== undefined) lines.push(`- Compiler options: \`warn_${option}\`, \`nowarn_${option}\``);
  if (rule.files) lines.push(`- Reads: ${rule.files.map((glob) => `\`${glob}\``).join(', ')}`);
  if (rule.docs.fix !== undefined) lines.push(`- Fix: ${rule.docs.fix}`);
  return lines;
}

function describeReleases({ from, until }: NonNullable<Rule['releases']>): string {
  if (until === undefined || until === RELEASES.at(-1)) return `from OTP ${from ?? Math.min(...RELEASES)}`;
  if (from === until) return `in OTP ${until}`;
  return from === undefined || from === RELEASES[0] ? `up to OTP ${until}` : `in OTP ${from} to ${until}`;
}

/** One line for each property, and those of the objects within it. */
function optionLines(schema: unknown, prefix: string): string[] {
  if (!isObject(schema)) return [];
  if (schema.type === 'array') return optionLines(schema.items, prefix.replace(/\.$/, '[].'));
  const required: unknown[] = Array.isArray(schema.required) ? schema.required : [];
  return Object.entries(isObject(schema.properties) ? schema.properties : {}).flatMap(([name, property]) => {
    const { description, default: fallback } = isObject(property) ? property : {};
    const facts = [describeType(property)];
    if (fallback !== undefined) facts.push(`default \`${JSON.stringify(fallback)}\``);
    else if (required.includes(name)) facts.push('required');
    const meaning = typeof description === 'string' ? `: ${description}` : '';
    return [
      `- \`${prefix}${name}\` (${facts.join(', ')})${meaning}`,
      ...optionLines(property, `${prefix}${name}.`),
    ];
  });
}

function describeType(schema: unknown): string {
  if (!isObject(schema)) return 'any value';
  const choices = schema.anyOf ?? schema.oneOf;
  if (Array.isArray(choices)) return choices.map(describeType).join(' or ');
  if (Array.isArray(schema.enum))
    return schema.enum.map((value) => `\`${JSON.stringify(value)}\``).join(' or ');
  if (schema.type === 'array') return `list of ${describeType(schema.items)}`;
  return [schema.type ?? 'any value'].flat().map(String).join(' or ');
}

function erlangBlock(code: string): string {
  const fence = code.includes('```') ? '````' : '```';
  return `${fence}erlang\n${code.replace(/^\s*\n/, '').trimEnd()}\n${fence}`;
}
