import type { Expression, ExpressionPart } from './expressions.js';
import type { Form, FormPart } from './forms.js';
import type { Type, TypePart } from './types.js';

export type Node = Form | FormPart | Expression | ExpressionPart | Type | TypePart;

export type NodeType = Node['type'];

export type NodeOf<T extends NodeType> = Extract<Node, { type: T }>;
