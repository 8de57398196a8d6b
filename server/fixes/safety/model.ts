import type { ReadonlyPlan } from '../../analysis/design/readonly-struct';
import type {
  BoundBody,
  BoundDeclaration,
  BoundExpression,
  BoundForeach,
  BoundNode,
  BoundProperty,
  LocalSymbol,
  MethodSymbol,
  ParameterSymbol,
  TypeDefinition,
} from '../../semantics';

/** A local or a `foreach` variable becomes a reference to what it copied. */
export interface ReferenceEdit {
  readonly kind: 'reference';
  readonly node: BoundDeclaration | BoundForeach;
  readonly variable: LocalSymbol;
  /** The initializer, or the element. */
  readonly source: BoundExpression;
}

/** Several reads of one property become one, which is made before the statement `start`. */
export interface ReadOnceEdit {
  readonly kind: 'readOnce';
  readonly body: BoundBody;
  readonly start: BoundNode;
  readonly accesses: readonly BoundProperty[];
}

/** The kinds of edit that can be safe. Every other is not. */
export type Edit =
  | { readonly kind: 'readonlyMembers'; readonly members: readonly MethodSymbol[] }
  | { readonly kind: 'readonlyStruct'; readonly type: TypeDefinition; readonly plan: ReadonlyPlan }
  /** The parameter, with its like in each override, implementation and project. */
  | { readonly kind: 'inParameter'; readonly parameters: readonly ParameterSymbol[] }
  | ReferenceEdit
  | ReadOnceEdit;

/**
 * - `visible`: we see all the code that the edit rests on.
 * - `unreachable`: nothing but that code can reach what is changed.
 * - `unchanged`: the original cannot change while it is read in place of a copy.
 * - `equivalent`: the new form evaluates the same things as often, and fails in the same way.
 */
export type Condition = 'visible' | 'unreachable' | 'unchanged' | 'equivalent';

/** They are tested in their order, and only until one fails. */
export type Conditions = Partial<Record<Condition, () => boolean>>;
