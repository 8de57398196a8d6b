import { namesOf, promiseOf } from '../../analysis/dialect';
import type { FileContext } from '../../rules/rule';
import type { Variable } from '../../semantics';
import type { NamedSymbol } from '../../semantics/occurrences';
import type { NameToken } from './api';

function kindOf(symbol: NamedSymbol): NameToken['kind'] {
  switch (symbol.kind) {
    case 'type':
      return symbol.typeKind === 'delegate' ? 'type' : symbol.typeKind;
    case 'local':
      return 'variable';
    case 'field':
      return symbol.containingType.typeKind === 'enum' ? 'enumMember' : 'property';
    case 'property':
      return symbol.form === 'event' ? 'event' : 'property';
    case 'method':
      return symbol.containingMethod ? 'function' : 'method';
    default:
      return symbol.kind;
  }
}

/** By a promise, or by C#'s own rules. */
function isReadonlyVariable(variable: Variable): boolean {
  if (promiseOf(variable) || variable.refKind === 'in' || variable.refKind === 'refReadonly') return true;
  const isFixedByForm =
    variable.kind === 'local' && ['const', 'foreach', 'using', 'fixed', 'range'].includes(variable.form);
  return isFixedByForm && variable.refKind === 'none';
}

function isReadonly(symbol: NamedSymbol): boolean {
  switch (symbol.kind) {
    case 'type':
      return symbol.isPromisedImmutable || (symbol.typeKind === 'struct' && symbol.isReadonly);
    case 'local':
    case 'parameter':
      return isReadonlyVariable(symbol);
    case 'field':
      return symbol.isReadonly;
    case 'property':
      return symbol.form === 'property' && (symbol.backingField?.isReadonly ?? false);
    default:
      return false;
  }
}

/** The names that resolve, in source order. The grammar colours the rest. */
export function nameTokensOf({ file, analysis }: FileContext): NameToken[] {
  return namesOf(file, analysis).occurrences.flatMap(({ symbol, start, end, isDeclaration }) => {
    if (!symbol) return [];
    const traits: NameToken['traits'][number][] = [];
    if (isDeclaration) traits.push('declaration');
    if (isReadonly(symbol)) traits.push('readonly');
    if ('isStatic' in symbol && symbol.isStatic) traits.push('static');
    return [{ start, end, kind: kindOf(symbol), traits }];
  });
}
