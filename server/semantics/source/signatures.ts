import { type Constraint, Modifier, type Parameter, type Span, type TypeParameterSyntax } from '../../syntax/ast';
import { type ParameterInit, TypeParameter } from '../model/members';
import { resolveType } from '../names/resolve';
import type { Scope } from '../names/scope';
import type * as S from '../symbols';
import { NONE, UNKNOWN } from '../types';
import { has } from './modifiers';

export interface ConstraintSource {
  /** The `where` clauses, each with the scope that it is read in. */
  clauses(): readonly { readonly clause: Constraint; readonly scope: () => Scope }[];
  /** It is an override or an explicit implementation, which cannot repeat `allows ref struct`. */
  readonly inherits?: boolean;
  /** What such a method takes over. */
  inherited?(ordinal: number): Pick<S.TypeParameter, 'constraint' | 'constraintTypes'> | undefined;
}

const KINDS = ['unmanaged', 'struct', 'class'] as const;

export function declareTypeParameters(
  declared: readonly TypeParameterSyntax[],
  source: ConstraintSource,
): readonly S.TypeParameter[] {
  if (declared.length === 0) return NONE;
  return declared.map(({ name: { text }, variance }, ordinal) => {
    const own = (): ReturnType<ConstraintSource['clauses']> =>
      source.clauses().filter(({ clause }) => clause.name.text === text);
    const keyword = (): S.TypeParameter['constraint'] =>
      source.inherited?.(ordinal)?.constraint ??
      KINDS.find((kind) => own().some(({ clause }) => clause.keywords.includes(kind)));
    const bounds = (): readonly S.Type[] =>
      source.inherited?.(ordinal)?.constraintTypes ??
      own()
        .slice(0, 1)
        .flatMap(({ clause, scope }) => clause.types.map((type) => resolveType(type, scope())));
    const allowsRefStruct = source.inherits || own().some(({ clause }) => clause.keywords.includes('allowsRefStruct'));
    return new TypeParameter(text, variance, keyword, bounds, allowsRefStruct);
  });
}

/** `list` is read anew whenever a parameter is asked for its syntax. */
export function declareParameters(list: () => readonly Parameter[], scope: Scope): ParameterInit[] {
  const { file } = scope.environment;
  return list().map(({ name, type, refKind, defaultValue, modifiers }, i) => ({
    name: name.text,
    type: type ? resolveType(type, scope) : UNKNOWN,
    refKind,
    isOptional: defaultValue !== undefined || list()[i].attributes.some(isOptionalAttribute),
    isParams: has(modifiers, Modifier.Params),
    origin: { file, syntax: () => list()[i], nameSpan: (): Span => list()[i].name },
  }));
}

function isOptionalAttribute({ name }: Parameter['attributes'][number]): boolean {
  const { text } = name.kind === 'name' ? name : name.name;
  return text === 'Optional' || text === 'OptionalAttribute';
}
