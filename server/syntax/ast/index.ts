import type { Identifier } from './common';
import type * as D from './declarations';
import type * as E from './expressions';
import type * as P from './patterns';
import type * as S from './statements';
import type { TypeSyntax } from './types';

export * from './common';
export type * from './declarations';
export type * from './expressions';
export type * from './patterns';
export type * from './statements';
export type * from './types';

export type Node =
  | Identifier
  | TypeSyntax
  | E.Expression
  | E.Argument
  | E.Spread
  | E.SwitchArm
  | E.QueryClause
  | P.Pattern
  | P.Subpattern
  | P.TupleDesignation
  | S.Statement
  | S.LocalVariable
  | S.SwitchSection
  | S.SwitchLabel
  | S.Catch
  | D.Declaration
  | D.CompilationUnit
  | D.NamespaceDeclaration
  | D.UsingDirective
  | D.Attribute
  | D.TypeParameterSyntax
  | D.Constraint
  | D.Parameter
  | D.FieldVariable
  | D.ConstructorInitializer;
