import {
  containsUnknown,
  forEachBoundChild,
  TUPLE_REST,
  type BoundArgument,
  type BoundExpression,
  type BoundField,
  type BoundNode,
  type SourceFile,
  type Variable,
} from '../../../server/semantics';
import { ELEMENT, memberName, typeName } from './names';
import type { Access, AccessForm } from './roslyn';

/** What we make of an access, spelt as Roslyn's side is. */
export interface Answer {
  receiver: string;
  member: string;
  node: BoundExpression;
}

const FORMS: Record<string, AccessForm | undefined> = {
  name: 'name',
  identifier: 'name',
  memberAccess: 'name',
  elementAccess: 'element',
  implicitElementAccess: 'element',
  invocation: 'call',
};

function typeAsWritten(receiver: BoundExpression | undefined): string {
  if (receiver?.kind === 'conversion' && !receiver.isExplicit) return typeAsWritten(receiver.operand);
  return receiver ? typeName(receiver.type) : '';
}

function receiverOf(node: { receiver: BoundExpression | undefined; args?: readonly BoundArgument[] }): string {
  return typeAsWritten(node.receiver ?? node.args?.find((argument) => argument.isReceiver)?.value);
}

/** Roslyn sees the eighth element of a tuple as `Item8`, where the storage is `Rest.Item1`. */
function tupleElement(node: BoundField): Answer {
  let position = Number(node.field.name.slice('Item'.length));
  let { receiver } = node;
  for (; receiver?.kind === 'field' && receiver.syntax === node.syntax; receiver = receiver.receiver) {
    position += TUPLE_REST;
  }
  return { receiver: typeAsWritten(receiver), member: `tuple.Item${position}`, node };
}

function answerOf(node: BoundExpression): Answer | undefined {
  switch (node.kind) {
    case 'field':
      if (node.container.definition.special === 'ValueTuple' && node.field.name !== 'Rest') return tupleElement(node);
      return { receiver: receiverOf(node), member: memberName(node.container, node.field), node };
    case 'property':
      return { receiver: receiverOf(node), member: memberName(node.container, node.property), node };
    case 'call':
      return { receiver: receiverOf(node), member: memberName(node.container, node.method, node.typeArguments), node };
    case 'delegate':
      return { receiver: receiverOf(node), member: memberName(node.container, node.method), node };
    case 'arrayElement':
    case 'pointerElement':
    case 'inlineElement': {
      const isBuffer = node.receiver.kind === 'field' && node.receiver.field.bufferLength !== undefined;
      return { receiver: isBuffer ? `${typeName(node.type)}*` : receiverOf(node), member: ELEMENT, node };
    }
    case 'operator':
      return node.operator === '[..]'
        ? { receiver: typeAsWritten(node.operands[0]), member: ELEMENT, node }
        : undefined;
    default:
      return undefined;
  }
}

function childrenOf(node: BoundNode): BoundNode[] {
  const children: BoundNode[] = [];
  forEachBoundChild(node, (child) => children.push(child));
  return children;
}

const isExpression = (node: BoundNode): node is BoundExpression => 'type' in node;

/** A file's bound bodies, indexed so that they can be held against Roslyn's accesses. */
export class BoundFile {
  /** What the binder threw, with the place of the member that it was binding. */
  readonly faults: { offset: number; error: unknown }[] = [];
  private readonly nodes: BoundNode[] = [];
  private readonly byEnd = new Map<number, BoundExpression[]>();
  /** The expression that gives a variable its type. */
  private readonly origins = new Map<Variable, BoundExpression>();

  constructor(file: SourceFile) {
    for (const method of file.methods) {
      try {
        if (method.body) this.add(method.body.block, undefined);
      } catch (error) {
        this.faults.push({ offset: method.location?.start ?? 0, error });
      }
    }
  }

  private add(node: BoundNode, call: BoundExpression | undefined): void {
    this.nodes.push(node);
    this.noteOrigins(node, call);
    if (isExpression(node)) this.byEnd.set(node.syntax.end, [...(this.byEnd.get(node.syntax.end) ?? []), node]);
    if (node.kind === 'placeholder' && node.role === 'initialized' && node.source) this.add(node.source, call);
    const isCall = node.kind === 'call' || node.kind === 'unknown' || node.kind === 'new';
    forEachBoundChild(node, (child) => this.add(child, isCall ? node : call));
  }

  private noteOrigins(node: BoundNode, call: BoundExpression | undefined): void {
    const { origins } = this;
    if (node.kind === 'declaration' && node.initializer) origins.set(node.variable, node.initializer);
    else if (node.kind === 'foreach' && node.variable) origins.set(node.variable, node.source);
    else if (node.kind === 'is') for (const each of node.pattern.variables) origins.set(each.variable, each.source);
    else if (node.kind === 'deconstruction') {
      for (const target of node.targets) if (target.kind === 'variable') origins.set(target.variable, node.value);
    } else if (call && node.kind === 'lambda') for (const each of node.body.method.parameters) origins.set(each, call);
    else if (call && node.kind === 'variable' && node.isDeclaration && !origins.has(node.variable)) {
      origins.set(node.variable, call);
    }
  }

  private nodesAt({ end, form }: Access): BoundExpression[] {
    return (this.byEnd.get(end) ?? []).filter((node) => (FORMS[node.syntax.kind] ?? form) === form);
  }

  /** Calls that nobody typed share the syntax of one that was, so there may be several, the written one last. */
  answersAt(access: Access): Answer[] {
    return this.nodesAt(access).flatMap((node) => answerOf(node) ?? []);
  }

  /** The smallest node that covers an access. */
  nodeAround({ start, end }: Access): BoundNode | undefined {
    const size = (node: BoundNode) => node.syntax.end - node.syntax.start;
    let best: BoundNode | undefined;
    for (const node of this.nodes) {
      if (node.syntax.start <= start && end <= node.syntax.end && (!best || size(node) <= size(best))) best = node;
    }
    return best;
  }

  /** Follows an unknown back through operands and variables, to the first expression that did not resolve. */
  rootOf(node: BoundExpression, seen = new Set<BoundExpression>()): BoundExpression {
    seen.add(node);
    const sources =
      node.kind === 'variable'
        ? [this.origins.get(node.variable)]
        : node.kind === 'placeholder'
          ? [node.source]
          : childrenOf(node).filter(isExpression);
    const isOpen = (source: BoundExpression) =>
      source.kind !== 'lambda' &&
      !(source.kind === 'variable' && source.isDeclaration) &&
      (source.kind === 'unknown' ||
        (containsUnknown(source.type) && !/^(default|constant|discard)$/.test(source.kind)));
    const earlier = sources.find((source) => source && !seen.has(source) && isOpen(source));
    return earlier ? this.rootOf(earlier, seen) : node;
  }
}
