interface Flag {
  readonly tuned: string;
  /** What Node runs with, which `--v8-options` does not always tell. */
  readonly usual: string;
  readonly suits: (run: { node: number; work: Work }) => boolean;
}

type Work = 'few files' | 'many files' | 'edits';

/** V8's defaults suit code that is hot for hours. These suit work that is to be quick from its first seconds. */
const FLAGS: readonly Flag[] = [
  // The optimising compiler competes with the linting, so it takes on less, and later.
  {
    tuned: '--max-inlined-bytecode-size-cumulative=150',
    usual: '--max-inlined-bytecode-size-cumulative=920',
    suits: ({ node }) => node < 24,
  },
  {
    tuned: '--interrupt-budget=200000',
    usual: '--interrupt-budget=67584',
    suits: ({ node, work }) => node === 20 && work !== 'many files',
  },
  {
    tuned: '--interrupt-budget=1200000',
    usual: '--interrupt-budget=67584',
    suits: ({ node, work }) => node === 20 && work === 'many files',
  },
  {
    tuned: '--invocation-count-for-turbofan=40000',
    usual: '--invocation-count-for-turbofan=3000',
    suits: ({ node }) => node === 22,
  },
  // Node 24 has a quicker compiler before that one, which is good enough for most code.
  {
    tuned: '--invocation-count-for-maglev=3000 --invocation-count-for-turbofan=100000',
    usual: '--invocation-count-for-maglev=400 --invocation-count-for-turbofan=10000',
    suits: ({ node }) => node === 24,
  },
  // A large module would have V8 take all trees for long-lived, though each goes with its file.
  {
    tuned: '--no-allocation-site-pretenuring',
    usual: '--allocation-site-pretenuring',
    suits: ({ node, work }) => node === 20 && work === 'many files',
  },
  // In a run of less than a second, mapping more memory costs more than collecting more often.
  {
    tuned: '--semi-space-growth-factor=1',
    usual: '--semi-space-growth-factor=2',
    suits: ({ work }) => work === 'few files',
  },
  // A long run would drop the code of start-up, and the compiled code that it saves would lack just that.
  {
    tuned: '--no-flush-bytecode',
    usual: '--flush-bytecode',
    suits: ({ work }) => work === 'many files',
  },
  // Left alone, the old generation grows to four times what is in use before V8 collects it.
  {
    tuned: '--heap-growing-percent=40',
    usual: '--heap-growing-percent=0',
    suits: ({ work }) => work === 'many files',
  },
];

/** V8 drops flags without notice, and complains on standard error of one that it does not know. */
const LATEST_NODE_TRIED = 24;

let restore = (): void => {};

/** The flags hold for the whole process, so they are for a command to set and not for the API. */
export async function tuneV8(work: Work): Promise<void> {
  const node = Number.parseInt(process.versions.node, 10);
  if (node > LATEST_NODE_TRIED) return;
  const { setFlagsFromString } = await import('node:v8');
  const flags = FLAGS.filter(({ suits }) => suits({ node, work }));
  process.off('exit', restore);
  restore();
  for (const { tuned } of flags) setFlagsFromString(tuned);
  restore = () => flags.forEach(({ usual }) => setFlagsFromString(usual));
  // Compiled code is saved at exit, and V8 takes it back only under the flags that it was saved under.
  process.prependListener('exit', restore);
}
