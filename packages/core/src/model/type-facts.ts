import type { NameArity, QualifiedName } from '@erlint/otp';
import type { NamedType, RemoteType, TypeDefinition, TypeVariable } from '@erlint/syntax';

export interface TypeInfo extends NameArity {
  readonly definition: TypeDefinition;
  readonly exported: boolean;
  /** Whether an export, a spec, a callback or a record leads here. */
  readonly reachable: boolean;
}

/** A mention of a named type. One without a module has this module's. */
export interface TypeUse extends QualifiedName {
  readonly node: NamedType | RemoteType;
}

/** A type variable within one type definition, signature or record. */
export interface TypeVariableUse {
  readonly name: string;
  readonly first: TypeVariable;
  readonly mentions: number;
  /** The most mentions that hold at once, which those in different members of a union do not. */
  readonly together: number;
}
