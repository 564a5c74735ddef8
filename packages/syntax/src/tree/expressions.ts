import type { Located } from './located.js';

export interface Variable extends Located {
  readonly type: 'var';
  readonly name: string;
}

export interface AtomLiteral extends Located {
  readonly type: 'atom';
  readonly value: string;
}

export interface IntegerLiteral extends Located {
  readonly type: 'integer';
  readonly value: bigint;
}

export interface FloatLiteral extends Located {
  readonly type: 'float';
  readonly value: number;
}

export interface CharLiteral extends Located {
  readonly type: 'char';
  readonly value: number;
}

export interface StringLiteral extends Located {
  readonly type: 'string';
  readonly value: string;
}

/** `[]`, `[A, B]` or `[A | Tail]`. One node stands for a whole chain of cells. */
export interface List extends Located {
  readonly type: 'list';
  readonly elements: readonly Expression[];
  readonly tail: Expression | undefined;
  /** The offset that the compiler gives the closing bracket. */
  readonly closeAt: number;
}

export interface Tuple extends Located {
  readonly type: 'tuple';
  readonly elements: readonly Expression[];
}

export interface MapExpression extends Located {
  readonly type: 'map';
  readonly fields: readonly MapField[];
}

export interface MapUpdate extends Located {
  readonly type: 'mapUpdate';
  readonly base: Expression;
  readonly fields: readonly MapField[];
}

export interface MapField extends Located {
  readonly type: 'mapField';
  readonly operator: '=>' | ':=';
  readonly key: Expression;
  readonly value: Expression;
}

/** `#name{…}` */
export interface RecordExpression extends Located {
  readonly type: 'record';
  /** Present in `#module:name`. */
  readonly module: string | undefined;
  /** Absent in `#_`. */
  readonly name: string | undefined;
  readonly fields: readonly RecordField[];
}

/** `Base#name{…}` */
export interface RecordUpdate extends Located {
  readonly type: 'recordUpdate';
  readonly base: Expression;
  /** Present in `#module:name`. */
  readonly module: string | undefined;
  /** Absent in `#_`. */
  readonly name: string | undefined;
  readonly fields: readonly RecordField[];
}

/** `Base#name.field` */
export interface RecordAccess extends Located {
  readonly type: 'recordAccess';
  readonly base: Expression;
  /** Present in `#module:name`. */
  readonly module: string | undefined;
  /** Absent in `#_`. */
  readonly name: string | undefined;
  readonly field: AtomLiteral;
}

/** `#name.field` */
export interface RecordIndex extends Located {
  readonly type: 'recordIndex';
  readonly name: string;
  readonly field: AtomLiteral;
}

export interface RecordField extends Located {
  readonly type: 'recordField';
  readonly field: AtomLiteral | Variable;
  readonly value: Expression;
}

export interface Binary extends Located {
  readonly type: 'binary';
  readonly segments: readonly Segment[];
}

export interface Segment extends Located {
  readonly type: 'segment';
  readonly value: Expression;
  readonly size: Expression | undefined;
  readonly specifiers: readonly SegmentSpecifier[];
}

export interface UnaryOperation extends Located {
  readonly type: 'unaryOp';
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface BinaryOperation extends Located {
  readonly type: 'binaryOp';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Match extends Located {
  readonly type: 'match';
  readonly left: Expression;
  readonly right: Expression;
}

/** `Left ?= Right` */
export interface MaybeMatch extends Located {
  readonly type: 'maybeMatch';
  readonly left: Expression;
  readonly right: Expression;
}

export interface Call extends Located {
  readonly type: 'call';
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** `Module:Name`, which is legal only as a callee. */
export interface Remote extends Located {
  readonly type: 'remote';
  readonly module: Expression;
  readonly name: Expression;
}

export interface Fun extends Located {
  readonly type: 'fun';
  /** The variable that a named fun calls itself by. */
  readonly name: string | undefined;
  readonly clauses: readonly Clause[];
}

/** `fun name/1` */
export interface LocalFun extends Located {
  readonly type: 'localFun';
  readonly name: string;
  readonly arity: number;
}

/** `fun Module:Name/Arity` */
export interface RemoteFun extends Located {
  readonly type: 'remoteFun';
  readonly module: AtomLiteral | Variable;
  readonly name: AtomLiteral | Variable;
  readonly arity: IntegerLiteral | Variable;
}

export interface Block extends Located {
  readonly type: 'block';
  readonly body: readonly Expression[];
}

export interface If extends Located {
  readonly type: 'if';
  readonly clauses: readonly Clause[];
}

export interface Case extends Located {
  readonly type: 'case';
  readonly subject: Expression;
  readonly clauses: readonly Clause[];
}

export interface Receive extends Located {
  readonly type: 'receive';
  readonly clauses: readonly Clause[];
  readonly timeout: Expression | undefined;
  readonly after: readonly Expression[];
}

export interface Try extends Located {
  readonly type: 'try';
  readonly body: readonly Expression[];
  readonly clauses: readonly Clause[];
  readonly handlers: readonly CatchClause[];
  readonly after: readonly Expression[];
}

export interface Catch extends Located {
  readonly type: 'catch';
  readonly expression: Expression;
}

export interface Maybe extends Located {
  readonly type: 'maybe';
  readonly body: readonly Expression[];
  readonly else: Else | undefined;
}

export interface Else extends Located {
  readonly type: 'else';
  readonly clauses: readonly Clause[];
}

export interface Clause extends Located {
  readonly type: 'clause';
  readonly patterns: readonly Expression[];
  /** Alternatives, each a list of tests that must all hold. */
  readonly guards: readonly (readonly Expression[])[];
  readonly body: readonly Expression[];
}

/** `Class:Reason:Stacktrace when … -> …` */
export interface CatchClause extends Located {
  readonly type: 'catchClause';
  readonly class: AtomLiteral | Variable | undefined;
  readonly reason: Expression;
  readonly stacktrace: Variable | undefined;
  /** Alternatives, each a list of tests that must all hold. */
  readonly guards: readonly (readonly Expression[])[];
  readonly body: readonly Expression[];
}

export interface ListComprehension extends Located {
  readonly type: 'listComprehension';
  readonly templates: readonly Expression[];
  readonly qualifiers: readonly Qualifier[];
}

export interface BinaryComprehension extends Located {
  readonly type: 'binaryComprehension';
  readonly template: Expression;
  readonly qualifiers: readonly Qualifier[];
}

export interface MapComprehension extends Located {
  readonly type: 'mapComprehension';
  readonly templates: readonly MapField[];
  readonly qualifiers: readonly Qualifier[];
}

export interface Generator extends Located {
  readonly type: 'generator';
  readonly kind: 'list' | 'binary' | 'map';
  readonly strict: boolean;
  readonly pattern: Expression | MapField;
  readonly input: Expression;
}

/** Generators joined by `&&`. The grammar lets filters in too. */
export interface Zip extends Located {
  readonly type: 'zip';
  readonly members: readonly (Generator | Expression)[];
}

/** `binary` or `unit:8` after a segment's slash. */
export interface SegmentSpecifier {
  readonly name: string;
  readonly value: number | undefined;
}

export type UnaryOperator = '+' | '-' | 'bnot' | 'not';

// prettier-ignore
export type BinaryOperator =
  | '!' | 'orelse' | 'andalso' | '==' | '/=' | '=<' | '<' | '>=' | '>' | '=:=' | '=/=' | '++' | '--'
  | '+' | '-' | 'bor' | 'bxor' | 'bsl' | 'bsr' | 'or' | 'xor' | '/' | '*' | 'div' | 'rem' | 'band' | 'and';

export type Qualifier = Generator | Zip | Expression;

/** Patterns and guards are expressions too. The model tells which role a node plays. */
export type Expression =
  | Variable
  | AtomLiteral
  | IntegerLiteral
  | FloatLiteral
  | CharLiteral
  | StringLiteral
  | List
  | Tuple
  | MapExpression
  | MapUpdate
  | RecordExpression
  | RecordUpdate
  | RecordAccess
  | RecordIndex
  | Binary
  | UnaryOperation
  | BinaryOperation
  | Match
  | MaybeMatch
  | Call
  | Remote
  | Fun
  | LocalFun
  | RemoteFun
  | Block
  | If
  | Case
  | Receive
  | Try
  | Catch
  | Maybe
  | ListComprehension
  | BinaryComprehension
  | MapComprehension;

export type ExpressionPart = MapField | RecordField | Segment | Else | Clause | CatchClause | Generator | Zip;
