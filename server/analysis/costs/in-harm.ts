import {
  type BoundBody,
  type BoundExpression,
  type BoundNode,
  type NamedType,
  type ParameterSymbol,
  type Type,
  typeIn,
  walkBound,
} from '../../semantics';
import { mentions } from '../flow/variables';
import { instanceFields } from '../layout';
import { storageOf } from '../storage/access';

/** Where an `in` parameter would make code slower: it keeps in memory what could lie in registers. */

const REGISTER = /^System\.(Numerics\.Vector`1|Runtime\.Intrinsics\.Vector\d+`1)$/;
const ACCELERATED =
  /^(System\.Numerics\.(Vector[234]|Matrix\dx\d|Quaternion|Plane)|Unity\.Mathematics\.[a-z]+\d(x\d)?|Unity\.Burst\.Intrinsics\.v\d+)$/;
/** The JIT gives each field a register in a struct of up to this many. */
const MOST_PROMOTED_FIELDS = 4;

const isRegister = (type: Type): boolean => type.kind === 'named' && REGISTER.test(type.definition.fullName);

/** `Vector512<float>`, `Matrix4x4`, or `struct Wide { Vector256<float> X, Y, Z; }` */
export function isSimd(type: NamedType): boolean {
  if (isRegister(type) || ACCELERATED.test(type.definition.fullName)) return true;
  const fields = instanceFields(type.definition).map((field) => typeIn(type, field.type));
  return fields.length > 0 && fields.length <= MOST_PROMOTED_FIELDS && fields.every(isRegister);
}

/**
 * `for (…) all[i] = body.Y / body.Z;` divides once when `body` is the method's own. Through a reference, any store or
 * call in the loop might change it, so it is loaded and divided on each pass.
 */
export function blocksHoisting(parameter: ParameterSymbol, body: BoundBody): boolean {
  let isBlocked = false;
  walkBound(body.block, (node) => {
    if (node.kind !== 'loop' && node.kind !== 'foreach') return !isBlocked;
    const repeated = node.kind === 'loop' ? [node.condition ?? [], node.body, node.increments].flat() : [node.body];
    isBlocked ||=
      repeated.some((part) => mentions(part, parameter)) && repeated.some((part) => mayWriteMemory(part, body));
    return false;
  });
  return isBlocked;
}

function mayWriteMemory(root: BoundNode, body: BoundBody): boolean {
  const isLocal = (target: BoundExpression): boolean => {
    const { root } = storageOf(target, body.method);
    return root.kind === 'variable' && root.variable.refKind === 'none';
  };
  let writes = false;
  walkBound(root, (node) => {
    if (node.kind === 'assignment' || node.kind === 'compound') writes ||= !isLocal(node.target);
    else writes ||= node.kind === 'unknown' || (node.kind === 'call' && !isArithmetic(node.method.containingType.name));
    return !writes;
  });
  return writes;
}

function isArithmetic(typeName: string): boolean {
  return typeName === 'Math' || typeName === 'MathF';
}
