import type { NeedlessLocal } from '../../analysis/costs/needless-locals';
import type { BoundDeclaration, BoundForeach } from '../../semantics';
import type { FixContext } from '../context';
import { insert, withParentheses } from '../edit/text';
import { supports } from '../features';
import type { Fix } from '../fix';
import type { Step } from '../repairs/scope';
import { safetyOf } from '../safety';
import { arrayAsSpan, listAsSpan, type SpanEdits } from './spans';

const AS_IT_IS: SpanEdits = { around: [], imports: [] };

export const keywordsOf = (refKind: NeedlessLocal['refKind']): string => (refKind === 'ref' ? 'ref' : 'ref readonly');

/** Turns a local or a `foreach` variable into a reference to what it copied. */
export function aliasLocal(local: NeedlessLocal, context: FixContext): Fix | undefined {
  const { node, variable, source } = local;
  const step = node.kind === 'foreach' ? aliasElement(node, local, context) : aliasInitializer(node, local, context);
  return step && { ...step, ...safetyOf({ kind: 'reference', node, variable, source }, context) };
}

function aliasInitializer(node: BoundDeclaration, local: NeedlessLocal, context: FixContext): Step | undefined {
  const { file } = context;
  const { source, home, variable, refKind } = local;
  const { syntax } = node.variable;
  if (syntax.kind !== 'localDeclaration' || syntax.variables.length > 1 || syntax.promise) return undefined;
  const list = home === 'list' && source.kind === 'property' ? source.receiver : undefined;
  const span = list ? listAsSpan(list, context) : AS_IT_IS;
  if (!span || !supports(context, file, 'inParameters')) return undefined;
  const edits = [
    ...span.imports,
    insert(file, syntax.type.start, `${keywordsOf(refKind)} `),
    insert(file, withParentheses(file, source.syntax).start, 'ref '),
    ...span.around,
  ];
  return { title: `Make '${variable.name}' a ${keywordsOf(refKind)} local`, edits };
}

function aliasElement(node: BoundForeach, local: NeedlessLocal, context: FixContext): Step | undefined {
  const { file } = context;
  const { syntax, collection } = node;
  if (syntax.kind !== 'foreach' || !syntax.type || !supports(context, file, 'refForeach')) return undefined;
  const isArray = collection.type.kind === 'array';
  const isList = local.home === 'list';
  const span = isList ? listAsSpan(collection, context) : isArray ? arrayAsSpan(collection, context) : AS_IT_IS;
  if (!span) return undefined;
  const keywords = keywordsOf(local.refKind);
  const edits = [...span.imports, insert(file, syntax.type.start, `${keywords} `), ...span.around];
  return { title: `Use 'foreach (${keywords} …)'`, edits };
}
