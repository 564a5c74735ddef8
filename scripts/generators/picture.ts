// The README's picture: what erlint prints for demo/, drawn as a terminal shows it.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Generator } from './generator.js';

const [CELL_WIDTH, LINE_HEIGHT, PADDING] = [8.4, 17, 20];
const CLASSES = new Map([
  ['1', 'bold'],
  ['2', 'faint'],
  ['31', 'red'],
  ['32', 'green'],
  ['33', 'yellow'],
  ['36', 'cyan'],
]);
const STYLE = `
text { font: 14px ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace; fill: #e6edf3; white-space: pre }
.bold { font-weight: bold } .faint { fill: #8b949e }
.red { fill: #ff7b72 } .green { fill: #7ee787 } .yellow { fill: #e3b341 } .cyan { fill: #79c0ff }
`;
// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[(\d+)m/g;

/** From the last build. */
function demoOutput(): string {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve('dist/lib/cli.js'), '--no-cache', '--otp-root', 'none'],
    {
      cwd: 'demo',
      env: { FORCE_COLOR: '1' },
      encoding: 'utf8',
    },
  );
  if (status !== 1 || stderr !== '') throw new Error(`erlint failed on the demo: ${stderr}`);
  return stdout;
}

/** erlint closes each colour that it opens, in order and on the same line. */
function markup(line: string): string {
  return line
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(COLOUR_CODE, (_, code: string) =>
      CLASSES.has(code) ? `<tspan class="${CLASSES.get(code) ?? ''}">` : '</tspan>',
    );
}

function picture(lines: readonly string[]): string {
  const columns = Math.max(...lines.map((line) => line.replace(COLOUR_CODE, '').length));
  const [width, height] = [
    Math.ceil(columns * CELL_WIDTH) + 2 * PADDING,
    lines.length * LINE_HEIGHT + 2 * PADDING,
  ];
  const rows = lines.map(
    (line, row) => `<text x="${PADDING}" y="${PADDING + (row + 0.75) * LINE_HEIGHT}">${markup(line)}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve">`,
    `<style>${STYLE}</style>`,
    '<rect width="100%" height="100%" rx="8" fill="#0d1117"/>',
    ...rows,
    '</svg>\n',
  ].join('\n');
}

export default {
  generate: () => ({
    'docs/demo.generated.svg': picture(['\x1b[2m$\x1b[22m erlint', ...demoOutput().trimEnd().split('\n')]),
  }),
} satisfies Generator;
