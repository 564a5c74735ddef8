/** What a macro's body wrote would be reported at each use of the macro, where it cannot be changed. */
export const AS_WRITTEN = { notInside: 'macro' } as const;
