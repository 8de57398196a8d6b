import { type BoundBody, type BoundExpression, type FieldSymbol, type Variable, walkBound } from '../../semantics';
import { demandsIn } from '../storage/demands';
import { constructs } from '../storage/traits';
import { methodsOf } from '../uses/reach';

/** Whether it is a new array, or a local or a readonly field that only ever gets new ones. */
export function isNeverNull(array: BoundExpression): boolean {
  if (array.kind === 'variable') {
    const { variable } = array;
    const isPlain = variable.kind === 'local' && variable.form === 'local' && variable.refKind === 'none';
    return isPlain && getsOnlyNewArrays(variable, variable.owner.body);
  }
  if (array.kind !== 'field') return array.kind === 'aggregate';
  const { field } = array;
  // A struct's `default` runs no initializer.
  const isInitialized = field.hasInitializer && (field.isStatic || field.containingType.typeKind === 'class');
  if (!field.isReadonly || !isInitialized) return false;
  return methodsOf(field.containingType).every(
    (method) => !constructs(method) || getsOnlyNewArrays(field, method.body),
  );
}

function getsOnlyNewArrays(holder: Variable | FieldSymbol, body: BoundBody | undefined): boolean {
  if (!body) return true;
  const filled = new Set<BoundExpression>();
  let startsOtherwise = false;
  walkBound(body.block, (node) => {
    if (node.kind === 'assignment' && node.value.kind === 'aggregate') filled.add(node.target);
    if (node.kind === 'declaration' && node.variable === holder)
      startsOtherwise = node.initializer?.kind !== 'aggregate';
  });
  const isHolder = (target: BoundExpression): boolean =>
    target.kind === 'field' ? target.field === holder : target.kind === 'variable' && target.variable === holder;
  return !startsOtherwise && demandsIn(body).every(({ expression }) => !isHolder(expression) || filled.has(expression));
}
