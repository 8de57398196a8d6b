import type { Definition } from '../model/definition';
import { InnerScope, type Scope } from '../names/scope';
import type { Part } from './type';

/** The scope inside the braces of `type`, for the part of it that holds `site`. */
export function scopeInside(type: Definition, site: Pick<Part, 'file'> & { node: { start: number } }): Scope {
  return new InnerScope(scopeAround(type, site), type.typeParameters, type);
}

export function scopeAround(type: Definition, site: Parameters<typeof scopeInside>[1]): Scope {
  return type.containingType ? scopeInside(type.containingType, site) : site.file.namespaceScopeAt(site.node.start);
}
