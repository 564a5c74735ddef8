import picocolors from 'picocolors';

export type Paint = (text: string) => string;

export type Palette = Readonly<
  Record<'error' | 'warning' | 'success' | 'removed' | 'note' | 'strong' | 'faint', Paint>
>;

export function createPalette(colour: boolean): Palette {
  const { bold, cyan, dim, green, red, yellow } = picocolors.createColors(colour);
  return {
    error: (text) => bold(red(text)),
    warning: (text) => bold(yellow(text)),
    success: green,
    removed: red,
    note: cyan,
    strong: bold,
    faint: dim,
  };
}
