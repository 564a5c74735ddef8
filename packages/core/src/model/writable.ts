/** A fact that is still being gathered. */
export type Writable<Fact> = { -readonly [Key in keyof Fact]: Fact[Key] };
