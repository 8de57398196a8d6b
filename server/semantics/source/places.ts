import { parseTypeSyntax } from '../../syntax';
import type { Declaration } from '../../syntax/ast';
import { displayType } from '../display';
import type { Definition } from '../model/definition';
import { resolveType } from '../names/resolve';
import { InnerScope, type Scope } from '../names/scope';
import type { NamedType, SourceFile, Type, TypeDefinition } from '../symbols';
import { nullablePayload, sameType, tupleElements } from '../types';
import type { File } from './file';
import { scopeInside } from './type-scope';

/** What names mean at a place in a file, for code that is not there yet. */

export function scopeAt(source: SourceFile, offset: number): Scope {
  const file = source as File;
  const holds = (node: Pick<Declaration, 'start' | 'end'> | undefined): boolean =>
    node !== undefined && node.start <= offset && offset < node.end;
  const type: Definition | undefined = file.types.findLast(({ parts }) =>
    parts.some((part) => part.file === file && holds(part.syntax)),
  );
  if (!type) return file.namespaceScopeAt(offset);
  const scope = scopeInside(type, { file, node: { start: offset } });
  const method = type.methods.find((m) => m.typeParameters.length > 0 && m.location?.file === file && holds(m.syntax));
  return method ? new InnerScope(scope, method.typeParameters) : scope;
}

/** The shortest text that names a type at a place. Absent for a type that has no name there. */
export function typeNameAt(type: Type, file: SourceFile, offset: number): string | undefined {
  return nameIn(type, scopeAt(file, offset));
}

function nameIn(type: Type, scope: Scope): string | undefined {
  switch (type.kind) {
    case 'named':
      return namedIn(type, scope);
    case 'array': {
      let ranks = '';
      let element: Type = type;
      for (; element.kind === 'array'; element = element.element) ranks += `[${','.repeat(element.rank - 1)}]`;
      return nameIn(element, scope)?.concat(ranks);
    }
    case 'pointer':
      return nameIn(type.element, scope)?.concat('*');
    case 'typeParameter':
      return type.name;
    default:
      return type.kind === 'dynamic' ? type.kind : undefined;
  }
}

function namedIn(type: NamedType, scope: Scope): string | undefined {
  const { special } = type.definition;
  if (special && special === special.toLowerCase()) return displayType(type);
  const payload = nullablePayload(type);
  if (payload) return nameIn(payload, scope)?.concat('?');
  const elements = tupleElements(type);
  const isTuple = elements !== undefined && elements.length > 1;
  const args = (isTuple ? elements : type.args).map((arg) => nameIn(arg, scope));
  if (args.includes(undefined)) return undefined;
  if (isTuple) return `(${args.map((arg, i) => [arg, type.tupleNames?.[i]].filter(Boolean).join(' ')).join(', ')})`;
  const parts: string[] = [];
  for (let each: TypeDefinition | undefined = type.definition; each; each = each.containingType) {
    const own = args.splice(args.length - each.typeParameters.length);
    parts.unshift(own.length > 0 ? `${each.name}<${own.join(', ')}>` : each.name);
  }
  const { namespace } = type.definition;
  const full = [...(namespace ? [namespace] : []), ...parts].join('.');
  const candidates = [...parts.map((_, i) => parts.slice(-1 - i).join('.')), full, `global::${full}`];
  return candidates.find((text) => {
    const syntax = parseTypeSyntax(text);
    return syntax !== undefined && sameType(resolveType(syntax, scope), type);
  });
}
