import type { NameArity, QualifiedName } from '@erlint/otp';
import type {
  Attribute,
  Call,
  Callback,
  ExportAttribute,
  Expression,
  Form,
  FunctionDefinition,
  FunctionName,
  ImportAttribute,
  ImportRecordAttribute,
  LocalFun,
  ModuleAttribute,
  Node,
  RemoteFun,
  Spec,
  Term,
  Variable,
} from '@erlint/syntax';
import type { TransformUse } from '../transforms/apply-transforms.js';
import type { ArityTable } from './arity-map.js';
import type { BehaviourInfo, Missing, Obstacle } from './environment.js';
import type { FlowFacts } from './flow/flow-facts.js';
import type { RecordInfo, RecordUse } from './record-facts.js';
import type { TypeInfo, TypeUse, TypeVariableUse } from './type-facts.js';
import type { ValueFacts } from './values/value-facts.js';
import type { Binding, Occurrence } from './variable-facts.js';

export type { Shape } from './values/shape.js';

/** The part that a node plays. A `mapKey` or a `segmentSize` is one in a pattern, and follows a guard's rules. */
export type Role = 'declaration' | 'body' | 'pattern' | 'guard' | 'mapKey' | 'segmentSize' | 'type';

export interface CallTarget extends QualifiedName {
  /** How the name was resolved. A `local` function need not exist. */
  readonly via: 'local' | 'import' | 'autoImport' | 'remote';
}

/** A call, or a `fun` that names a function. */
export interface CallSite extends CallTarget {
  readonly node: Call | LocalFun | RemoteFun;
  readonly role: Role;
  /** Absent in a record's default. */
  readonly caller: FunctionInfo | undefined;
}

export interface FunctionInfo extends NameArity {
  /** The first, if there are several. */
  readonly definition: FunctionDefinition;
  /** By name, or by `export_all`. */
  readonly exported: boolean;
  /** Whether a chain of calls leads here from an exported function or from `-on_load`. */
  readonly reachable: boolean;
  /** Whether `-doc false` or `-moduledoc false` leaves it out of the documentation. */
  readonly hidden: boolean;
}

export interface Export extends NameArity {
  readonly node: FunctionName;
  readonly attribute: ExportAttribute;
}

export interface Import extends QualifiedName {
  readonly node: FunctionName;
  readonly attribute: ImportAttribute;
  readonly used: boolean;
}

export interface Behaviour {
  readonly attribute: Attribute;
  readonly info: BehaviourInfo;
}

/** Where erlint cannot see the module as its build does. */
export interface Gap extends Obstacle {
  /** Absent when it is the build's options that are not known. */
  readonly missing: Missing | undefined;
  readonly place: Form | undefined;
}

/** The options that the module is compiled with: those given, and those of its `-compile` attributes. */
export interface CompilerOptions {
  /** Later ones win. */
  readonly all: readonly Term[];
  /** Whether the atom is among them. */
  has(name: string): boolean;
  /** The values of every `{name, Values}`, flattened. */
  values(name: string): readonly Term[];
  /** Whether the warning behind `warn_NAME` is on, if anything says. */
  warns(name: string): boolean | undefined;
}

/** What is known of a module. It states facts and judges nothing. */
export interface Model extends FlowFacts, ValueFacts {
  /** Empty when the module has no `-module` attribute in first place. */
  readonly name: string;
  readonly moduleAttribute: ModuleAttribute | undefined;
  /** After parse transforms, with those of headers in their place. */
  readonly forms: readonly Form[];
  readonly options: CompilerOptions;
  readonly features: ReadonlySet<string>;

  /** Attributes that come after a function and may not. The tables below leave them out. */
  readonly misplaced: ReadonlySet<Form>;
  /** Every attribute of this name that has no node type of its own, misplaced or not. */
  attributes(name: string): readonly Attribute[];
  /** The form that had already declared what this one declares. */
  redeclares(form: Form): Form | undefined;
  readonly behaviours: readonly Behaviour[];

  readonly functions: ArityTable<FunctionInfo>;
  /** The first mention of each name in `-export`. */
  readonly exports: ArityTable<Export>;
  readonly imports: ArityTable<Import>;
  readonly specs: ArityTable<Spec>;
  readonly callbacks: ArityTable<Callback>;
  /** Whether a call by this name alone would reach a BIF, were there no local function or import. */
  isAutoImported(name: string, arity: number): boolean;
  readonly calls: readonly CallSite[];
  /** The tests of every guard, and the filters of comprehensions that count as such. */
  readonly guardTests: readonly Expression[];

  readonly records: ReadonlyMap<string, RecordInfo>;
  readonly importedRecords: ReadonlyMap<string, ImportRecordAttribute>;
  readonly recordUses: readonly RecordUse[];

  readonly types: ArityTable<TypeInfo>;
  readonly typeUses: readonly TypeUse[];
  readonly typeVariables: readonly TypeVariableUse[];

  readonly bindings: readonly Binding[];
  /** Every mention of a variable that does not bind it. */
  readonly occurrences: readonly Occurrence[];
  /** The binding that this node makes, or those that it refers to: one for each branch that binds the name. */
  bindingsOf(variable: Variable): readonly Binding[];

  /** False for a subtree that the compiler passes over because of a mistake around it. */
  isExamined(node: Node): boolean;
  /** False when a form is lost to a mistake or a missing header, or an unknown transform may change the module. */
  readonly isComplete: boolean;
  /** What is missing for a reason, such as the header of a dependency that has not been fetched. */
  readonly gaps: readonly Gap[];
  /** The module's parse transforms. The attributes that name them are not among `forms`. */
  readonly transforms: readonly TransformUse[];
  /** Those of them that are neither built in nor declared. */
  readonly unknownTransforms: readonly TransformUse[];
  /** Whether a parse transform replaces this call, as lager's does `lager:info/1`, so that it is never made. */
  isReplaced(call: Node): boolean;
}
