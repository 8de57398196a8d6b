import type {
  BoundBody,
  BoundExpression,
  Location,
  MethodSymbol,
  SourceFile,
  Type,
  TypeParameter,
  Variable,
} from '../../semantics';
import type { Analysis } from '../analysis';
import type { Change, ChangedPart } from '../effects/change-walker';
import type { Effects } from '../effects/model';
import type { Target } from '../effects/target';
import type { Definition } from '../flow/graph';
import type { Cause, Storage } from '../storage/access';
import type { Invocation } from '../storage/invocation';
import { likelyWrites } from './candidates/likely-writes';

/** Why a member that we cannot read is taken to write. */
export type Presumption =
  | { readonly kind: 'signature' }
  /** It does when the struct `type` stands for `parameter`. */
  | { readonly kind: 'implementation'; readonly parameter: TypeParameter; readonly type: Type };

export interface LossBase {
  /** The call or the assignment; for a method group, the group. */
  readonly node: BoundExpression;
  /** What is assigned, or the receiver or `ref` argument that is lent to `method`. */
  readonly expression: BoundExpression;
  /** The member that makes the change. Absent for an assignment to a field. */
  readonly method: MethodSymbol | undefined;
  readonly invocation: Invocation | undefined;
  /** Never empty. */
  readonly writes: readonly ChangedPart[];
  readonly isResultUsed: boolean;
  /** The method, lambda or local function that holds it directly. */
  readonly owner: MethodSymbol;
  /** Absent when the write is certain. */
  readonly presumption: Presumption | undefined;
}

/** The change goes to a temporary: a defensive copy when `storage` is read-only, and else a value. */
export interface TemporaryLoss extends LossBase {
  readonly kind: 'temporary';
  /** What was copied: the receiver of a call, or an element of a fresh array. */
  readonly copied: BoundExpression;
  readonly storage: Storage;
  readonly cause: Cause;
}

/** The change goes to a variable, and never from there to the original. */
export interface UnreadLoss extends LossBase {
  readonly kind: 'unread';
  readonly variable: Variable;
  /** Where it got its value. Absent for a parameter that holds its argument. */
  readonly definition: Pick<Definition, 'node' | 'source' | 'out'> | undefined;
  /** The assignment or call that stored a copy of the variable before the change. */
  readonly storedBy: BoundExpression | undefined;
  /** The first place where the change is read, if there is one. */
  readonly firstRead: BoundExpression | undefined;
}

/** The change goes to a copy that lives on apart from its original. */
export interface DetachedLoss extends LossBase {
  readonly kind: 'detached';
  /** `staleUsing` is the reverse of `using`: the original is changed, and the copy that is disposed is not. */
  readonly how: 'async' | 'iterator' | 'using' | 'staleUsing' | 'methodGroup' | 'box' | 'defaultMethod';
  /** The original. Absent where that is `this`, in an `async` method or an iterator. */
  readonly copied: BoundExpression | undefined;
}

export type LostWrite = TemporaryLoss | UnreadLoss | DetachedLoss;

/** A piece of evidence that was found, with the code that shows it where there is some. */
export interface Ground {
  readonly name: string;
  readonly location: Location | undefined;
}

/** `lost`: it was meant to last. `spare`: it does nothing, and no harm. */
export interface Verdict<Loss extends LostWrite = LostWrite> {
  readonly loss: Loss;
  readonly outcome: 'lost' | 'spare';
  readonly grounds: readonly Ground[];
}

/** One search of one body for lost writes. */
export interface Inquiry {
  readonly body: BoundBody;
  readonly file: SourceFile;
  readonly analysis: Analysis;
  /** With the writes that a signature makes likely. */
  readonly effectsOf: (target: Target) => Effects;
  /** The instance of a generic body that is searched. */
  readonly context: Target | undefined;
  /** Hears of each copy that is lent to code which we cannot see. */
  readonly onUnseen: (expression: BoundExpression, callee: MethodSymbol) => void;
}

export function lossOf({ node, expression, call, writes, isResultUsed, owner }: Change): LossBase {
  const method = call?.target.method;
  const presumption = method && likelyWrites(method) ? ({ kind: 'signature' } as const) : undefined;
  return { node, expression, method, invocation: call?.invocation, writes, isResultUsed, owner, presumption };
}

export function detached(change: Change, how: DetachedLoss['how'], copied: BoundExpression | undefined): DetachedLoss {
  return { ...lossOf(change), kind: 'detached', how, copied };
}
