import type { SourceFile } from '../../../semantics';
import type { Names } from '../../../semantics/occurrences';
import type { Declaration, Span } from '../../../syntax/ast';
import type { Platform } from '../initializers';

export interface Misplacement {
  readonly span: Span;
  readonly kind:
    | 'letAsType'
    | 'severalVariables'
    | 'needsWrittenType'
    | 'needsImplicitType'
    | 'valueWithoutType'
    | 'readonlyDeclaration'
    | 'readonlyOut'
    | 'referenceOutlivesCall'
    | 'referenceCaptured'
    | 'referenceOfKind'
    | 'referenceKeyword'
    | 'unlikeContract'
    | 'requiredMember'
    | 'unfreezableMember'
    | 'reservedName'
    | 'idleInitializer'
    | 'neededSetter'
    | 'copyOfUnknownType';
}

/** What each search is given. */
export interface Survey {
  readonly file: SourceFile;
  readonly platform: Platform;
  readonly names: Names;
  note(span: Span, kind: Misplacement['kind']): void;
}

/** A modifier of a declaration. */
export function wordIn({ tree }: SourceFile, declaration: Declaration, word: string): Span {
  const end = 'name' in declaration ? declaration.name.start : declaration.end;
  return tree.tokens({ start: declaration.start, end }).find(({ text }) => text === word) ?? declaration;
}
