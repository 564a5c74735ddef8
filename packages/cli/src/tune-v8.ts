/** V8's defaults suit a server that runs for hours. These suit a run of seconds that keeps every core busy. */
const FOR_A_LONG_RUN = [
  // The optimising compiler competes with the linting, so it takes on less.
  '--max-inlined-bytecode-size-cumulative=150',
  // A large module would have V8 take all trees for long-lived, though each goes with its file.
  '--no-allocation-site-pretenuring',
  '--no-parallel-scavenge',
];

/** Later releases decide in another way what to optimise. */
const FOR_NODE_20 = ['--interrupt-budget=200000'];

/** In a run of less than a second, mapping more memory costs more than collecting more often. */
const FOR_FEW_FILES = ['--semi-space-growth-factor=1'];
/** Left alone, the old generation grows to four times what is in use before V8 collects it. */
const FOR_MANY_FILES = ['--semi-space-growth-factor=2', '--heap-growing-percent=40'];
const FEW_FILES = 60;

/** V8 drops flags without notice, and complains on standard error of one that it does not know. */
const LATEST_NODE_TRIED = 24;

/** The flags hold for the whole process, so they are for a command to set and not for the API. */
export async function tuneV8(files: number): Promise<void> {
  const node = Number.parseInt(process.versions.node, 10);
  if (node > LATEST_NODE_TRIED) return;
  const { setFlagsFromString } = await import('node:v8');
  const flags = [
    ...FOR_A_LONG_RUN,
    ...(node === 20 ? FOR_NODE_20 : []),
    ...(files <= FEW_FILES ? FOR_FEW_FILES : FOR_MANY_FILES),
  ];
  for (const flag of flags) setFlagsFromString(flag);
}
