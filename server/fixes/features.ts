import type { SourceFile } from '../semantics';
import type { FixContext } from './context';
import type { Target } from './fix';

const since =
  (version: number) =>
  (target: Target): boolean =>
    target.languageVersion >= version;

const FEATURES = {
  refLocals: since(7),
  patterns: since(7),
  /** With `ref readonly`, `ref this` and conditional `ref` expressions. */
  inParameters: since(7.2),
  readonlyStructs: since(7.2),
  refForeach: since(7.3),
  readonlyMembers: since(8),
  structWith: since(10),
  spans: (target) => target.hasStandard21 && target.languageVersion >= 7.2,
  hashCode: (target) => target.hasStandard21,
  unsafeUnbox: (target) => target.netVersion >= 5,
  listAsSpan: (target) => target.netVersion >= 5,
  dictionaryRefs: (target) => target.netVersion >= 6,
} satisfies Record<string, (target: Target) => boolean>;

export type Feature = keyof typeof FEATURES;

/** Whether the file's compiler and framework have it. */
export function supports(context: FixContext, file: SourceFile, feature: Feature): boolean {
  return FEATURES[feature](context.targetOf(file));
}
