import { storageOf } from '../../analysis';
import { isInline } from '../../analysis/storage/traits';
import type { BoundConversion, BoundDelegate, BoundExpression, BoundResource, MethodSymbol } from '../../semantics';
import { findImplementation, typeIn } from '../../semantics';
import { ancestorsAt } from '../../syntax';
import { FreeNames } from '../edit/names';
import { isConditionalSite, isInExpressionTree, siteOf } from '../edit/sites';
import { surround } from '../edit/statements';
import { blockText, endOfLineAfter, indentAt, startsLine, styleOf } from '../edit/style';
import { hasComment, insert, replace, textOf } from '../edit/text';
import { spellType } from '../edit/type-names';
import { inPlace, withoutCast } from './in-place';
import { Repeatable } from './repeatable';
import { allOf, canAccess, canCapture, type Scope, type Step } from './scope';

/** Whether `receiver.Name(…)` calls what the method is on that type, with no box. */
function isCallable(method: MethodSymbol, receiver: BoundExpression, scope: Scope): boolean {
  if (method.containingType.typeKind !== 'interface')
    return !method.explicitInterface && canAccess(method, receiver, scope);
  if (receiver.type.kind === 'typeParameter') return method.isAbstract;
  const own = findImplementation(receiver.type, method);
  return !!own && own.containingType.typeKind === 'struct' && !own.explicitInterface;
}

/** `using (x) …` becomes `try … finally { x.Dispose(); }`. */
export function disposeInFinally(
  { syntax, resource }: BoundResource,
  dispose: MethodSymbol,
  scope: Scope,
): Step[] | undefined {
  const { file, body } = scope;
  if (syntax.kind !== 'using' || !resource || !isCallable(dispose, resource, scope)) return undefined;
  const close = file.tree.tokens({ start: syntax.expression!.end, end: syntax.body.start })[0];
  const head = { start: syntax.start, end: close.end };
  const isSteady = new Repeatable(scope, syntax).hasPath(resource);
  const inner = siteOf(file, body, syntax.body);
  if (!isSteady || hasComment(file, head) || !inner || isConditionalSite(inner)) return undefined;

  const call = `${syntax.isAwait ? 'await ' : ''}${textOf(file, syntax.expression!)}.${dispose.name}();`;
  const { lineEnd, breaksBeforeBrace } = styleOf(file);
  const indent = indentAt(file, syntax.start);
  const end = startsLine(file, syntax.start) ? endOfLineAfter(file, syntax.end) : undefined;
  const isAttached = !breaksBeforeBrace && end === syntax.end;
  const handler =
    end === undefined
      ? ` finally { ${call} }`
      : `${isAttached ? ' ' : lineEnd + indent}finally${blockText(file, indent, [call])}`;
  const braces =
    syntax.body.kind === 'block' && file.tree.text[syntax.body.start] === '{'
      ? []
      : surround(inner, { needsBraces: true });
  const edits = braces && [replace(file, head, 'try'), ...braces, insert(file, end ?? syntax.end, handler)];
  return edits && allOf([{ title: "Dispose it in a 'finally' block", edits }], inPlace(resource, scope));
}

const KEYWORDS = { none: '', ref: 'ref ', out: 'out ', in: 'in ', refReadonly: 'ref readonly ' };

/** `x.Change` becomes `() => x.Change()`, which works on `x` itself. */
export function callInLambda({ syntax, receiver, type, method }: BoundDelegate, scope: Scope): Step[] | undefined {
  const { file, body } = scope;
  if (!receiver || !isInline(receiver.type) || !canCapture(receiver, scope) || type.kind !== 'named') return undefined;
  const invoke = type.definition.methods.find(({ name }) => name === 'Invoke');
  if (!invoke || invoke.refKind !== 'none' || isInExpressionTree(body, syntax)) return undefined;
  // Only a `ref` would take a change of a loop variable or of another copy further, and that cannot be captured.
  const steps = inPlace(receiver, scope);
  if (!steps || (storageOf(receiver, scope.owner).root.kind === 'variable' && steps.length > 0)) return undefined;
  // The lambda evaluates the receiver anew at each call.
  if (!new Repeatable(scope, body.block.syntax).hasPath(receiver)) return undefined;
  const parent = ancestorsAt(file.tree, syntax).findLast((node) => node.start < syntax.start || node.end > syntax.end);
  if (parent?.kind === 'assignment' && parent.operator === '-') return undefined;

  const names = new FreeNames(file, syntax);
  const isTyped = parent?.kind === 'localVariable' || invoke.parameters.some(({ refKind }) => refKind !== 'none');
  const parameters = invoke.parameters.map(({ refKind, type: declared }, i) => ({
    name: names.take(method.parameters[i]?.name || 'argument', 'argument'),
    refKind,
    type: spellType(typeIn(type, declared), file, syntax.start),
  }));
  if (isTyped && parameters.some((parameter) => !parameter.type)) return undefined;
  const list = parameters.map(({ name, refKind, type }) => (isTyped ? `${KEYWORDS[refKind]}${type} ${name}` : name));
  const passed = parameters.map(({ name, refKind }) => KEYWORDS[refKind === 'refReadonly' ? 'in' : refKind] + name);
  const head = list.length === 1 && !isTyped ? list[0] : `(${list.join(', ')})`;
  const [open, close] = parent?.kind === 'cast' || parent?.kind === 'binary' ? ['(', ')'] : ['', ''];
  const edits = [
    insert(file, syntax.start, `${open}${head} => `),
    insert(file, syntax.end, `(${passed.join(', ')})${close}`),
  ];
  return allOf([{ title: 'Call it from a lambda', edits }], steps);
}

/** `((IShape)x).Grow()` becomes `x.Grow()`. */
export function callWithoutBox(box: BoundConversion, method: MethodSymbol, scope: Scope): Step[] | undefined {
  return box.isExplicit && isCallable(method, box.operand, scope) ? withoutCast(box, scope) : undefined;
}
