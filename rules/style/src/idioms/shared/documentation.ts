/** Whether EDoc would take the text's comments to document what follows, or to leave it out. */
export function hasEdocComment(text: string): boolean {
  return /^[ \t]*%+[ \t]*@(?:doc|equiv|private|hidden)\b/m.test(text);
}

/** Common Test and EUnit find their modules by these names. */
export function isTestModule(name: string): boolean {
  return name.endsWith('_SUITE') || name.endsWith('_tests');
}
