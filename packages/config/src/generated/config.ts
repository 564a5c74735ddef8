// Generated from schema/ by `npm run generate`.

/**
 * The OTP release that the code is for.
 */
export type Release = 25 | 26 | 27 | 28 | 29;
/**
 * Compiler options as erlc's flags, such as `-I`, `headers`, `-DLIMIT=3` and `+nowarn_export_all`. They add to the build's. Paths start from this file's folder.
 */
export type ErlcFlags = string[];
/**
 * A level, or a level and the rule's options.
 */
export type RuleEntry =
  | Level
  | [
      Level,
      {
        [k: string]: unknown;
      },
    ];
export type Level = 'off' | 'warn' | 'error';
/**
 * A glob, from this file's folder. One without a slash matches at any depth, and a leading `!` takes files out again.
 */
export type Glob = string;
/**
 * `name/arity` or `module:name/arity`, where `*` stands for any text.
 */
export type FunctionName = string;

/**
 * A configuration of erlint.
 */
export interface Config {
  /**
   * The schema that an editor completes this file from.
   */
  $schema?: string;
  /**
   * Configurations to start from: `recommended`, `all`, `pack/name`, or the path of a file. Later ones win.
   */
  extends?: string | string[];
  /**
   * Rule packs: npm packages, or paths from this file's folder. A configuration in code can also give the pack itself.
   */
  plugins?: (string | object)[];
  otp?: Release;
  erlc?: ErlcFlags;
  rules?: Rules;
  /**
   * Rules written as Erlang with holes. Each is the rule `pattern/NAME`, and is a warning unless its `level` or `rules` says otherwise.
   */
  patterns?: {
    [k: string]: Pattern;
  };
  /**
   * Settings for some of the files. Later ones win.
   */
  overrides?: Override[];
  /**
   * Files that are not linted.
   */
  ignores?: Glob[];
  /**
   * For a project that comes from Elvis. Extending an `elvis.config` sets both.
   */
  elvis?: {
    /**
     * Whether `-elvis(...)` in a module holds.
     */
    attributes?: boolean;
    /**
     * Whether the rules that Elvis has too look only where it looks.
     */
    blindSpots?: boolean;
  };
  /**
   * What parse transforms do, by the names of their modules.
   */
  transforms?: {
    [k: string]: Transform;
  };
}
export interface Rules {
  [k: string]: RuleEntry;
}
export interface Pattern {
  /**
   * Erlang in which `_@X` stands for one node and `_@@Xs` for several. Of a list, any may match.
   */
  match: string | string[];
  /**
   * What the finding says. Holes in it are filled.
   */
  message: string;
  level?: Level;
  /**
   * A line of advice under the finding.
   */
  help?: string;
  /**
   * What to write in place of the match.
   */
  fix?: string;
  /**
   * The fix needs a look, so only `--unsafe-fixes` applies it.
   */
  unsafe?: boolean;
  /**
   * A header that the fix needs, such as `kernel/include/logger.hrl`. It is added where it is lacking.
   */
  include?: string;
  /**
   * With `written` the pattern also matches in macros' bodies, in their arguments and in headers, as those stand.
   */
  reads?: 'expanded' | 'written';
  /**
   * Conditions on holes, by the hole's name.
   */
  where?: {
    [k: string]: HoleCondition;
  };
  /**
   * What must surround the match.
   */
  inside?: string | string[];
  /**
   * What must not surround the match.
   */
  notInside?: string | string[];
}
export interface HoleCondition {
  /**
   * The kinds of node that the hole takes.
   */
  kind?: string | string[];
  /**
   * The kinds of node that the hole refuses.
   */
  notKind?: string | string[];
  /**
   * A regular expression that the hole's text must match.
   */
  text?: string;
  /**
   * A regular expression that the hole's text must not match.
   */
  notText?: string;
}
export interface Override {
  /**
   * The files that these settings are for.
   *
   * @minItems 1
   */
  files: Glob[];
  /**
   * Switches `rules` off for only these functions of those files: `name` or `name/arity`, where `*` stands for any text.
   *
   * @minItems 1
   */
  functions?: string[];
  rules?: Rules;
  erlc?: ErlcFlags;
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
