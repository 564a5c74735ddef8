import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './folder.js';

export interface CodeBlock {
  /** The first word after the opening fence. */
  language: string;
  /** The rest of that line, such as a file's name. */
  label: string;
  /** The nearest heading above the block. */
  heading: string;
  code: string;
}

const HEADING_OR_BLOCK =
  /^#+ (?<title>.*)$|^(?<indent> *)(?<fence>`{3,})(?<info>.*)\n(?<body>[^]*?)^ *\k<fence>$/gm;

function blocksOf(markdown: string) {
  const blocks: CodeBlock[] = [];
  let heading = '';
  for (const { groups = {} } of markdown.matchAll(HEADING_OR_BLOCK)) {
    if (groups.fence === undefined) {
      heading = groups.title;
      continue;
    }
    const [language, ...label] = groups.info.trim().split(/\s+/);
    const code = groups.body.replace(new RegExp(`^${groups.indent}`, 'gm'), '');
    blocks.push({ language, label: label.join(' '), heading, code });
  }
  return blocks;
}

/** A page's fenced blocks that match `filter`. Throws if there are none, so that a test cannot pass on nothing. */
export function codeBlocks(page: string, filter: Partial<CodeBlock> = {}) {
  const blocks = blocksOf(readFileSync(join(REPOSITORY, page), 'utf8')).filter((block) =>
    Object.entries(filter).every(([key, value]) => block[key] === value),
  );
  if (blocks.length === 0) throw new Error(`${page} has no code block like ${JSON.stringify(filter)}`);
  return blocks;
}

/** The code of the first such block. */
export function codeBlock(page: string, filter: Partial<CodeBlock> = {}) {
  return codeBlocks(page, filter)[0].code;
}
