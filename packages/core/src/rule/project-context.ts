import type { NameArity, Release } from '@erlint/otp';
import type { Term } from '@erlint/syntax';
import type { AnyMessages, ProposedFix, ReportArguments } from './context.js';

/** Somewhere to report later, from `context.placeOf`. It is plain data, and can be kept among a module's facts. */
export interface Place {
  /** The module's file, or a header of it. */
  readonly file: string;
  readonly line: number;
  readonly column: number | null;
  readonly endLine: number;
  readonly endColumn: number | null;
  /** The file that was being checked. */
  readonly owner: string;
  /** Whether a comment silences the rule here. */
  readonly suppressed?: true;
  /** Its offsets, when a fix may replace it. */
  readonly editable?: readonly [start: number, end: number];
  /** Whether another build of the module may differ from the one that was seen. A fix here is then not safe. */
  readonly varies?: true;
}

export interface Deprecation {
  /** What to use instead, in the words of the module. */
  readonly advice: string | undefined;
}

/** A module as others see it. Its source is read only when its exports are asked about. */
export interface ModuleInfo {
  readonly name: string;
  readonly origin: 'project' | 'dependency' | 'otp';
  readonly application: string | undefined;
  /** Absent for a module of OTP. */
  readonly file: string | undefined;
  readonly isTest: boolean;
  /** False when erlint cannot follow its build, which may then give it any macro, or build it apart from others. */
  readonly isBuildKnown: boolean;
  /** False when it is generated, changed by an unknown transform, short of a header, or one of two of its name. */
  readonly isComplete: boolean;
  /** The exported ones. */
  readonly functions: readonly NameArity[];
  /** The exported ones. */
  readonly types: readonly NameArity[];
  readonly callbacks: readonly NameArity[];
  /** The entries of rebar3's `xref_ignores` that hold for it. */
  readonly xrefIgnores: readonly Term[];
  /** Undefined when it cannot be told. */
  exportsFunction(name: string, arity: number): boolean | undefined;
  /** Undefined when it cannot be told. */
  exportsType(name: string, arity: number): boolean | undefined;
  /** Whether another build might export this name, as one for tests does what is under `-ifdef(TEST)`. */
  mayExport(name: string): boolean;
  deprecationOf(name: string, arity: number): Deprecation | undefined;
}

/** A `{Name, Value}` in a file of terms. */
export interface Key {
  readonly name: string;
  readonly value: Term;
  /** Of its name. */
  readonly place: Place;
  /** Those in its value, when that is a list, as the value of `env` is. */
  readonly keys: readonly Key[];
}

export interface TermFileInfo {
  readonly file: string;
  /** Of `rebar.config`, its terms. Of `sys.config`, its applications. Of an `.app.src`, the application's keys. */
  readonly keys: readonly Key[];
}

/** An application, as its `.app.src` describes it. */
export interface ApplicationInfo extends TermFileInfo {
  readonly name: string;
  /** Its `applications`, `included_applications` and `optional_applications`. */
  readonly dependencies: readonly string[];
}

/** What the project, its dependencies and the chosen release hold, whichever files are being linted. */
export interface ProjectIndex {
  module(name: string): ModuleInfo | undefined;
  /** The project's own modules. Two may have one name. */
  readonly modules: readonly ModuleInfo[];
  /** The paths of the project's own headers. */
  readonly headers: readonly string[];
  /** The project's own `.app.src` files, and each `.config` in its root, in an application's folder or in their `config`. */
  readonly termFiles: readonly TermFileInfo[];
  /** Whether a module that the index lacks might be there for `caller`, as in a dependency that was not fetched. */
  mayExist(name: string, caller: ModuleInfo): boolean;
  /** One of the project's own applications, if it has an `.app.src`. */
  application(name: string): ApplicationInfo | undefined;
}

export interface Gathered<Facts> {
  /** Of a header or another file that is no module, `file`, `application` and `isTest` are all that holds. */
  readonly module: ModuleInfo;
  readonly facts: Facts;
}

export interface ConclusionDetails {
  /** Takes the place of the message's own help. */
  readonly help?: string | undefined;
  readonly related?: readonly { readonly target: Place; readonly message: string }[] | undefined;
  readonly fix?: ProposedFix<Place> | undefined;
}

/** What a rule's `conclude` is given, once every module has been seen. */
export interface ProjectContext<Options = unknown, Messages = AnyMessages, Facts = unknown> {
  readonly options: Options;
  readonly release: Release;
  readonly project: ProjectIndex;
  /** What `gather` returned for each module, in the order of their paths. */
  readonly gathered: readonly Gathered<Facts>[];
  /** At a place, or on the whole of the file with this path. A finding outside what is being linted is dropped. */
  readonly report: <Id extends keyof Messages>(
    target: Place | string,
    message: Id,
    ...rest: ReportArguments<Messages[Id], ConclusionDetails>
  ) => void;
}
