import { storageOf } from '../../../analysis';
import { walkWithOwner } from '../../../analysis/storage/owners';
import { constructs } from '../../../analysis/storage/traits';
import { type BoundBody, type BoundExpression, type BoundNode, type SourceFile, walkBound } from '../../../semantics';
import type { FixContext } from '../../context';
import { isInExpressionTree } from '../../edit/sites';
import type { TextEdit } from '../../fix';
import { withHolders } from '../storage';
import { chainIn, returnChain } from './chain';
import { type Change, ChangeFinder, parentsIn, settableIn } from './changes';
import { mergeRuns, rewriteCreation } from './creation';
import { selfTypeOf } from './declaration';
import { Draft } from './draft';
import { edgeOf, type Job } from './job';
import { refuse } from './refusal';
import { isStored, type Shape } from './shape';
import { rewriteAssignment, rewriteCall, rewritePart } from './writes';

/** The edits that let one member's code work with the immutable struct. */
export function rewriteBody(body: BoundBody, file: SourceFile, shape: Shape, context: FixContext): TextEdit[] {
  const { analysis } = context;
  const mutators = new Set([...shape.forms].filter(([, form]) => form !== 'drops').map(([method]) => method));
  const finder = new ChangeFinder(shape.type, mutators, analysis);
  walkBound(body.block, (node) => {
    if (node.kind === 'delegate' && mutators.has(node.method)) {
      refuse(`'${node.method.name}' changes the struct, and is made a delegate`, file, node.syntax);
    }
    for (const holder of referentsOf(node).flatMap(withHolders)) {
      if (finder.isOwnField(holder)) shape.keptFields.add(holder.field);
    }
  });
  const changes = finder.changesIn(body).filter((change) => !stays(change, shape));
  const form = shape.forms.get(body.method);
  if (changes.length === 0 && !form) return [];

  const draft = new Draft(file, body);
  const chain = form === 'returns' ? chainIn(body, changes, finder) : [];
  const job: Job = {
    ...context,
    file,
    body,
    shape,
    draft,
    chain,
    parents: analysis.memoFor(body, parentsIn),
    self:
      form && chain.length === 0
        ? draft.freeName(...(form === 'drops' ? ['self', 'copy'] : ['result', 'updated']))
        : undefined,
    merged: new Map(),
    initialized: new Set(),
  };
  if (job.self) renameThis(job);
  planChanges(changes, job);
  draft.runSteps();
  if (form) adaptMember(job);
  return draft.finish();
}

/** What a node takes a reference to only to read it. A property has no storage to refer to. */
function referentsOf(node: BoundNode): BoundExpression[] {
  if ('args' in node)
    return node.args.filter(({ refKind }) => /^(in|refReadonly)$/.test(refKind)).map(({ value }) => value);
  if (node.kind === 'declaration')
    return node.variable.refKind !== 'none' && node.initializer ? [node.initializer] : [];
  if (node.kind === 'return' || node.kind === 'assignment') return node.isRef && node.value ? [node.value] : [];
  if (node.kind === 'conditional') return node.isRef ? [node.whenTrue, node.whenFalse] : [];
  if (node.kind === 'inlineElement') return [node.receiver];
  if (node.kind === 'foreach') return node.element.kind === 'inlineElement' ? [node.collection] : [];
  return node.kind === 'conversion' && node.conversion === 'inlineArray' ? [node.operand] : [];
}

/** Whether the change is part of making the struct, and so needs no edit. */
function stays(change: Change, shape: Shape): boolean {
  if (change.kind === 'call' || !isStored(settableIn(change.access))) return false;
  const { access, owner, node } = change;
  const receiver = access.receiver!;
  if (receiver.kind === 'placeholder' && shape.type.isRecord && change.kind === 'member') {
    return storageOf(receiver, owner).root === receiver && receiver.role === 'initialized';
  }
  if (receiver.kind !== 'this' || !constructs(owner)) return false;
  const isPlain = change.kind === 'member' || (node.kind === 'deconstruction' && node.targets.includes(access));
  if (isPlain && (owner.form !== 'init' || shape.type.isRecord)) return true;
  if (access.kind === 'field') shape.keptFields.add(access.field);
  return access.kind === 'field';
}

function planChanges(changes: readonly Change[], job: Job): void {
  const { draft, body, parents } = job;
  const byNode = new Map(changes.map((change) => [change.node, change]));
  walkBound(body.block, (node) => void (node.kind === 'block' && mergeRuns(node, byNode, job)));
  const creations = new Set<BoundNode>();
  for (const change of changes) {
    const { node, access } = change;
    if (isInExpressionTree(body, node.syntax)) draft.refuse('An expression tree changes the struct', node.syntax);
    const parent = parents.get(node);
    const isEntry = access.receiver?.kind === 'placeholder' && change.kind === 'member';
    if (isEntry && (parent?.kind === 'new' || parent?.kind === 'with') && access.receiver.syntax === parent.syntax) {
      if (!creations.has(parent)) draft.later(parent.syntax, () => rewriteCreation(parent, byNode, job));
      creations.add(parent);
    } else if (!job.merged.has(node)) {
      draft.later(node.syntax, () => {
        if (change.kind === 'call') rewriteCall(change, job);
        else (change.kind === 'member' ? rewriteAssignment : rewritePart)(change, job);
      });
    }
  }
}

function renameThis({ body, draft, parents, self }: Job): void {
  walkBound(body.block, (node) => {
    if (node.kind === 'addressOf' && withHolders(node.operand).at(-1)!.kind === 'this') {
      draft.refuse('A member takes the address of the struct', node.syntax);
    }
    if (node.kind !== 'this') return;
    if (node.isBase) draft.refuse("A member that changes the struct uses 'base'", node.syntax);
    if (!node.isImplicit) return draft.replace(node.syntax, self!);
    const { syntax } = parents.get(node)!;
    const name = syntax.kind === 'invocation' ? syntax.callee : syntax;
    if (name.kind !== 'name') draft.refuse('The struct is used in a way that has no name', syntax);
    draft.replace(name, `${self}.${draft.text(name)}`);
  });
}

/** Gives a member of the struct its copy of `this`, and its way to hand that back. */
function adaptMember(job: Job): void {
  const { body, draft, file, shape, self } = job;
  const { method } = body;
  const { syntax } = method;
  const form = shape.forms.get(method);
  const type = selfTypeOf(shape.type);
  if (self) draft.around(edgeOf(method, 0, job)).before.unshift(`${form === 'out' ? '' : 'var '}${self} = this;`);
  if (form === 'out' && syntax?.kind === 'method') {
    const tokens = file.tree.tokens({ start: syntax.name.end, end: syntax.parameters[0]?.start ?? syntax.body!.start });
    const open = tokens.find(({ text }) => text === '(')!;
    const comma = syntax.parameters.length === 0 ? '' : /[\r\n]/.test(file.tree.text[open.end]) ? ',' : ', ';
    draft.replace(open, `(out ${type} ${self}${comma}`);
  }
  if (form !== 'returns') return;
  if (syntax?.kind === 'method') draft.replace(syntax.returnType!, type);
  if (job.chain.length > 0) return returnChain(job);
  walkWithOwner(body, (node, owner) => {
    if (node.kind !== 'return' || owner !== method) return;
    const { start } = node.syntax;
    draft.replace({ start, end: start + 'return'.length }, `return ${self}`);
  });
  const last = body.block.statements.at(-1)!;
  if (last.kind !== 'return' && last.kind !== 'throw')
    draft.around(edgeOf(method, -1, job)).after.push(`return ${self};`);
}
