// Generated from schema/ by `npm run generate`.

/**
 * `name/arity` or `module:name/arity`, where `*` stands for any text.
 */
export type FunctionName = string;

/**
 * What a plugin exports. JSON Schema cannot describe functions, so erlint checks those itself.
 */
export interface PackData {
  /**
   * The prefix of its rules and configurations: `team` in `team/no-sleep`.
   */
  name: string;
  /**
   * The oldest version of the SDK that it runs on.
   */
  sdk?: number;
  rules: {
    [k: string]: RuleData;
  };
  /**
   * Configurations that others can name in `extends`. Each follows config.schema.json.
   */
  configs?: {
    [k: string]: {};
  };
  /**
   * What parse transforms do, by the names of their modules.
   */
  transforms?: {
    [k: string]: Transform;
  };
}
export interface RuleData {
  docs: {
    /**
     * One sentence.
     */
    summary: string;
    /**
     * Why it matters, in Markdown.
     */
    reason?: string;
    /**
     * What its fix does, if it has one.
     */
    fix?: string;
    /**
     * Erlang that the rule reports.
     */
    bad?: string;
    /**
     * Erlang that the rule accepts.
     */
    good?: string;
  };
  /**
   * The level where nothing sets one, or a function from the release to it.
   */
  level?: {
    [k: string]: unknown;
  };
  /**
   * The OTP releases that the rule applies to. Both ends are included.
   */
  releases?: {
    from?: number;
    until?: number;
  };
  /**
   * A JSON Schema for the rule's options.
   */
  options?: {
    type: 'object';
  };
  /**
   * Functions that give the text of each finding.
   */
  messages: {};
  /**
   * The view of a file that the rule is shown.
   */
  reads?: 'expanded' | 'written' | 'terms' | 'text';
  /**
   * Globs for the files that the rule reads, which match at any depth.
   */
  files?: string[];
  /**
   * A function from the context to the rule's visitors.
   */
  create: {
    [k: string]: unknown;
  };
}
/**
 * What a parse transform does to a module. `{}` says that it does nothing that matters.
 */
export interface Transform {
  /**
   * Functions of the module that it exports.
   */
  exports?: FunctionName[];
  /**
   * Functions that it adds to the module.
   */
  defines?: FunctionName[];
  /**
   * Calls that it replaces. Their arguments stay ordinary code.
   */
  replaces?: FunctionName[];
  /**
   * Calls that it replaces, whose arguments are a language of its own.
   */
  interprets?: FunctionName[];
  /**
   * Rules that cannot be trusted in a module that uses it.
   */
  silences?: string[];
}
