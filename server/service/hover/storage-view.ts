import { type Invocation, producerOf, type Storage, storageOf } from '../../analysis';
import { originOf } from '../../analysis/copies/provenance';
import { formatSize, layoutsOf } from '../../analysis/layout';
import { runsOnCopy } from '../../analysis/storage/access';
import { accessorOf } from '../../analysis/storage/invocation';
import { isInline, mayBeStruct } from '../../analysis/storage/traits';
import { describeCause, quote } from '../../rules/lost-writes/causes';
import type { FileContext } from '../../rules/rule';
import type { BoundBody, BoundExpression, BoundProperty, MethodSymbol, Type, Variable } from '../../semantics';
import { displayType, isCompositeStruct, isValueType } from '../../semantics';
import { type Block, code, paragraph } from '../document';
import { effectBlocks, receiverEffects } from './member-view';
import { findBound } from './subject';

function sizeLine(type: Type, { analysis, options }: FileContext): Block[] {
  const size = layoutsOf(analysis, options.pointerBytes).sizeOf(type);
  return size.isExact || size.bytes > 1 ? [paragraph(`${code(displayType(type))} takes ${formatSize(size)}.`)] : [];
}

/** Where the value of a variable that is not a reference came from, if it is a copy of something that lives on. */
function provenanceOf(variable: Variable, body: BoundBody | undefined, { file }: FileContext): string | undefined {
  if (variable.refKind !== 'none') return undefined;
  if (variable.kind === 'parameter') return "a copy of the caller's argument, because it is passed by value";
  if (variable.form === 'foreach') return 'a copy of the current element';
  if (variable.form === 'pattern') return 'a copy of the value that was matched';
  const [found] = body ? findBound(body, (node) => node.kind === 'declaration' && node.variable === variable) : [];
  const source = found?.node.kind === 'declaration' ? found.node.initializer : undefined;
  return source && originOf(source, found.owner) === 'stored' ? `a copy of ${quote(source, file)} at first` : undefined;
}

/** Why writable storage is the struct itself. */
function describeRoot({ root, path }: Storage, context: FileContext): string {
  const { file } = context;
  if (path.length > 0) return `it is a field inside ${quote(root, file)}`;
  switch (root.kind) {
    case 'variable':
      if (root.variable.refKind === 'none') return 'it is a variable';
      return `it is ${root.variable.refKind === 'out' ? 'an `out`' : 'a `ref`'} ${root.variable.kind}`;
    case 'this':
      return "`this` refers to the caller's struct";
    case 'field':
      return root.field.refKind === 'none' ? 'it is a writable field' : 'it is a `ref` field';
    case 'arrayElement':
      return 'an array gives access to its elements in place';
    case 'pointerElement':
      return 'a pointer leads to it';
    default:
      return 'it is returned by `ref`';
  }
}

/** Whether a struct expression is the storage itself or a copy, and why. */
function storageBlocks(node: BoundExpression, owner: MethodSymbol, body: BoundBody, context: FileContext): Block[] {
  const { file } = context;
  const storage = storageOf(node, owner);
  const { access, cause, root } = storage;
  if (access === 'unknown') return [];
  const name = quote(node, file);
  const because = cause ? describeCause(cause, file) : describeRoot(storage, context);
  const provenance = root.kind === 'variable' ? provenanceOf(root.variable, body, context) : undefined;
  const aside = provenance ? ` ${quote(root, file)} holds ${provenance}.` : '';
  let verdict: Block;
  if (access === 'value' || cause?.kind === 'freshArray') {
    const isCopy = originOf(node, owner) === 'stored';
    const text = `${name} is ${isCopy ? 'a copy' : 'a temporary'}, because ${because}. A change to it is lost unless it is stored.`;
    verdict = paragraph(text, isCopy ? 'Copy.' : 'Temporary.');
  } else if (access === 'readonly') {
    const isSafe = node.type.kind === 'named' && node.type.definition.isReadonly;
    const effect = isSafe ? '' : ' A member that is not `readonly` runs on a hidden copy of it.';
    verdict = paragraph(`${name} is read-only, because ${because}.${effect}${aside}`, 'Read-only storage.');
  } else if (provenance) {
    const text = `${quote(root, file)} holds ${provenance}. A change to ${name} stays in that variable.`;
    verdict = paragraph(text, 'Local copy.');
  } else {
    verdict = paragraph(`Members run on ${name} in place, because ${because}.`, 'The storage itself.');
  }
  return [verdict, ...sizeLine(node.type, context)];
}

/** What this call does to its receiver. */
function invocationBlocks(invocation: Invocation, owner: MethodSymbol, context: FileContext): Block[] {
  const { method, receiver } = invocation;
  const { writes } = receiverEffects(method, invocation, context) ?? { writes: [] };
  // That a getter which is `readonly` writes nothing is no news.
  if (method.form === 'get' && method.isReadonly && writes.length === 0) return [];
  const blocks = effectBlocks(method, invocation, context);
  if (blocks.length === 0 || !receiver || !isInline(receiver.type)) return blocks;
  const storage = storageOf(receiver, owner);
  if (!runsOnCopy(method, storage) || !storage.cause || originOf(receiver, owner) !== 'stored') return blocks;
  const text = `Here it runs on a copy of ${quote(receiver, context.file)}, because ${describeCause(storage.cause, context.file)}.`;
  return [...blocks, paragraph(text)];
}

/** The accessors that run for this use of a property. */
function accessorsRun(node: BoundProperty, body: BoundBody): Invocation[] {
  const [write] = findBound(
    body,
    (other) => (other.kind === 'assignment' || other.kind === 'compound') && other.target === node,
  );
  const { getter, setter, property } = node;
  const isSet = write && property.refKind === 'none';
  let run = isSet ? (write.node.kind === 'compound' ? [getter, setter] : [setter]) : [getter];
  if (property.form === 'event')
    run = write?.node.kind === 'compound' ? [write.node.operator === '+' ? getter : setter] : [];
  return run.flatMap((accessor) => (accessor ? [accessorOf(node, accessor)] : []));
}

export function expressionBlocks(
  node: BoundExpression,
  owner: MethodSymbol,
  body: BoundBody,
  context: FileContext,
): Block[] {
  const call = node.kind === 'call' ? producerOf(node) : undefined;
  const invocations = node.kind === 'property' ? accessorsRun(node, body) : call ? [call] : [];
  const effects = invocations.flatMap((invocation) => invocationBlocks(invocation, owner, context));
  const isOnlySet = node.kind === 'property' && !invocations.some(({ method }) => method.form === 'get');
  // A `T` has something to tell only where a struct in its place would be copied.
  const isStruct =
    isCompositeStruct(node.type) ||
    (mayBeStruct(node.type) && (isValueType(node.type) || storageOf(node, owner).access === 'readonly'));
  return [...(isStruct && !isOnlySet ? storageBlocks(node, owner, body, context) : []), ...effects];
}

/** For a local or a parameter where it is declared. */
export function variableBlocks(variable: Variable, body: BoundBody | undefined, context: FileContext): Block[] {
  if (!isCompositeStruct(variable.type)) return [];
  const name = code(variable.name);
  const provenance = provenanceOf(variable, body, context);
  const size = sizeLine(variable.type, context);
  if (provenance) return [paragraph(`${name} holds ${provenance}.`, 'Local copy.'), ...size];
  if (variable.refKind === 'none') return size;
  const isWritable = variable.refKind === 'ref' || variable.refKind === 'out';
  return [
    paragraph(
      `${name} refers to a struct that lies elsewhere.`,
      isWritable ? 'The storage itself.' : 'Read-only storage.',
    ),
    ...size,
  ];
}
