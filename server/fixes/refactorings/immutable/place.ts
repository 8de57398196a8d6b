import { storageOf } from '../../../analysis';
import { holds } from '../../../analysis/costs/overlap';
import { canPause } from '../../../analysis/flow/variables';
import { isInline } from '../../../analysis/storage/traits';
import type { BoundExpression, BoundNode, MethodSymbol } from '../../../semantics';
import { ancestorsAt } from '../../../syntax';
import { contains } from '../../../syntax/spans';
import { namesFor } from '../../edit/names';
import { spellType } from '../../edit/type-names';
import { targetsOf } from '../../repairs/repeatable';
import { someNode } from '../../repairs/scope';
import { bareDeclaratorOf, mayBeUnassigned, withHolders } from '../storage';
import type { Change } from './changes';
import { isQuiet, isSharedStruct } from './effects';
import { edgeOf, type Job, siteOfWhole } from './job';

/** The struct that a change is made to, as text that may be evaluated more than once. */
export interface Place {
  /** What to assign. */
  readonly target: string;
  /** What goes before the name of a member. */
  readonly prefix: string;
}

/** From this version on, a struct's constructor clears the fields that it does not assign. */
const CLEARING_CONSTRUCTORS = 11;

/** It names the same storage whatever runs meanwhile. */
function isFixed(receiver: BoundExpression): boolean {
  const outer = withHolders(receiver);
  const root = outer.at(-1)!;
  if (outer.some(({ kind }) => kind === 'inlineElement')) return false;
  if (root.kind === 'field') return !root.receiver || root.receiver.kind === 'this';
  return root.kind === 'variable' || root.kind === 'this';
}

export function canBeRepeated(receiver: BoundExpression, { analysis }: Job): boolean {
  const isMade = ({ kind }: BoundNode): boolean => kind === 'call' || kind === 'new' || kind === 'conditional';
  return !someNode(receiver, isMade) && isQuiet(receiver, analysis);
}

/** With `mustLast`, the text is used after the change too. A `ref` local is declared where one is needed. */
export function placeOf({ access, node, owner }: Change, job: Job, mustLast = false): Place {
  const { draft, self, shape } = job;
  const receiver = access.receiver!;
  const syntax = access.syntax.kind === 'invocation' ? access.syntax.callee : access.syntax;
  if (receiver.kind === 'this') {
    return self ? { target: self, prefix: `${self}.` } : { target: 'this', prefix: receiver.isImplicit ? '' : 'this.' };
  }
  if (syntax.kind !== 'memberAccess' || someNode(receiver, (each) => each.kind === 'placeholder')) {
    return draft.refuse("The struct is changed through '?.' or in a nested initializer", node.syntax);
  }
  if (withHolders(receiver).some((each) => each.kind === 'field' && shape.withers.has(each.field))) {
    draft.refuse('The struct is changed inside another of its kind', node.syntax);
  }
  ensureAssigned(receiver, owner, job);
  const holder = syntax.receiver;
  const text = draft.text(holder.kind === 'postfix' && holder.operator === '!' ? holder.operand : holder);
  const target = syntax.isArrow ? `*${text}` : text;
  if (mustLast ? isFixed(receiver) : canBeRepeated(receiver, job)) {
    return { target, prefix: text + (syntax.isArrow ? '->' : '.') };
  }
  const site = siteOfWhole(node, job);
  if (!site || canPause(owner)) return draft.refuse('The struct that is changed cannot be named twice', node.syntax);
  const name = draft.freeName(...namesFor(receiver, 'item'));
  draft.around(site).before.push(`ref var ${name} = ref ${target};`);
  draft.replace({ start: holder.start, end: syntax.name.start }, `${name}.`);
  return { target: name, prefix: `${name}.` };
}

/** A struct may be filled field by field, but a `With` method reads all of it. */
function ensureAssigned(receiver: BoundExpression, owner: MethodSymbol, job: Job): void {
  const { draft, file, merged, initialized } = job;
  const assignedBy = (node: BoundNode): readonly BoundExpression[] =>
    merged.has(node) ? [merged.get(node)!] : targetsOf(node);
  if (!mayBeUnassigned(receiver, owner, assignedBy)) return;
  const { root } = storageOf(receiver, owner);
  const declarator = bareDeclaratorOf(root);
  if (declarator) {
    const section = ancestorsAt(file.tree, declarator).findLast(({ kind }) => /^(block|switchSection)$/.test(kind));
    if (section && !contains(section, receiver.syntax)) {
      draft.refuse('The variable is declared in another case', receiver.syntax);
    }
  }
  const key = root.kind === 'variable' ? root.variable : owner;
  if (initialized.has(key)) return;
  initialized.add(key);
  if (declarator) draft.replace(declarator.name, `${draft.text(declarator.name)} = default`);
  else if (root.kind === 'variable') fillOutParameter(root, owner, job);
  else if (job.targetOf(file).languageVersion < CLEARING_CONSTRUCTORS) clearThis(owner, job);
}

function clearThis({ syntax, containingType }: MethodSymbol, { draft, file }: Job): void {
  const hasOwnDefault = containingType.methods.some(({ name, parameters }) => name === '.ctor' && !parameters.length);
  if (hasOwnDefault || syntax?.kind !== 'method')
    return draft.refuse('A constructor fills the struct bit by bit', syntax!);
  const tokens = file.tree.tokens({ start: syntax.parameters.at(-1)!.end, end: syntax.body!.start });
  draft.replace(tokens[0], ') : this()');
}

/** The caller may have passed the same variable as an input too, so it is cleared only where nothing can tell. */
function fillOutParameter(parameter: BoundExpression, owner: MethodSymbol, job: Job): void {
  const { draft, file, shape } = job;
  const name = draft.text(parameter.syntax);
  const struct = shape.type.type;
  const mayOverlap = ({ refKind, type }: MethodSymbol['parameters'][number]): boolean =>
    refKind !== 'none' && refKind !== 'out' && (holds(type, struct) || holds(parameter.type, type));
  const mayBeRead =
    owner.parameters.some(mayOverlap) ||
    someNode(owner.body!.block, (node) =>
      node.kind === 'this' ? isInline(node.type) && holds(node.type, struct) : isSharedStruct(node, owner, struct),
    );
  const { before } = draft.around(edgeOf(owner, 0, job));
  if (!mayBeRead) return void before.unshift(`${name} = default;`);
  const definition = file.compilation.findType('System.Runtime.CompilerServices.Unsafe');
  const unsafe =
    job.targetOf(file).netVersion >= 5 && definition && spellType(definition.type, file, parameter.syntax.start);
  if (!unsafe) draft.refuse(`'${name}' is filled field by field, and may be an input too`, parameter.syntax);
  before.unshift(`${unsafe}.SkipInit(out ${name});`);
}
