import { type Analysis, type FieldPath, type Invocation, storageOf } from '../../../analysis';
import { runsUnseenCode } from '../../../analysis/costs/interference';
import { holds, mayReach } from '../../../analysis/costs/overlap';
import { isDispatched } from '../../../analysis/effects/model';
import { targetOf } from '../../../analysis/effects/target';
import { demandsOn } from '../../../analysis/flow/variables';
import { BodyWalker } from '../../../analysis/storage/body-walker';
import { overlaps } from '../../../analysis/storage/field-paths';
import { isInline, isView, isWritableRef, memberOf } from '../../../analysis/storage/traits';
import {
  type BoundBody,
  type BoundExpression,
  type BoundNode,
  type BoundStatement,
  type MethodSymbol,
  NONE,
  sameType,
  type Type,
  UNKNOWN,
} from '../../../semantics';
import type { RefKind, Span } from '../../../syntax/ast';
import { touches } from '../../../syntax/spans';
import type { Input, PathInputs } from './inputs';

/** More callees than this are not read, and count as code that may do anything. */
const MOST_METHODS = 40;

/** The offsets within `range` at which a path may come to name other storage, or a reference may not be held. */
export function movesOf(inputs: PathInputs, body: BoundBody, range: Span, analysis: Analysis): number[] {
  return new MoveFinder(body, new Watch(inputs, body.method, analysis), range).find();
}

interface Write {
  readonly root: BoundExpression;
  readonly path: FieldPath;
  readonly type: Type;
}

/** Judges what may change a path's inputs. */
class Watch {
  /** Code elsewhere can change some input. */
  readonly isOpen: boolean;
  private readonly callees = new Map<MethodSymbol, boolean>();
  private methodsRead = 0;
  /** The inputs in variables that a reference or a pointer leads to. */
  private readonly exposed: readonly Input[];

  constructor(
    readonly inputs: PathInputs,
    owner: MethodSymbol,
    readonly analysis: Analysis,
  ) {
    const body = memberOf(owner).body!;
    const isOpen = ({ home, field }: Input): boolean =>
      home
        ? demandsOn(home, body).some((demand) => demand.owner !== home.owner || home.owner !== owner)
        : !field?.isReadonly || (!field.isStatic && isInline(field.containingType.type));
    this.isOpen = inputs.containers.size > 0 || inputs.values.some(isOpen);
    this.exposed = inputs.values.filter(
      ({ home }) => home && demandsOn(home, body).some(({ kind }) => kind === 'reference'),
    );
  }

  isChangedBy(write: Write, isInCallee: boolean): boolean {
    return this.inputs.values.some((input) => this.changes(write, input, isInCallee));
  }

  private changes({ root, path, type }: Write, input: Input, isInCallee: boolean): boolean {
    const variable = root.kind === 'variable' ? root.variable : undefined;
    const { home, field, node } = input;
    if (home && variable === home)
      return overlaps({ path, precision: 'exact' }, { path: input.path, precision: 'exact' });
    // A caller answers for what it lends.
    if (isInCallee && variable?.kind === 'parameter') return false;
    if (variable?.refKind === 'none' && (isInCallee || !input.isHidden || !this.inputs.variables.has(variable)))
      return false;
    const isThroughReference = !['field', 'arrayElement', 'this'].includes(root.kind);
    if (home) return isThroughReference && this.exposed.includes(input) && holds(type, node.type);
    if (field) {
      if (path.includes(field) || (root.kind === 'field' && root.field === field)) return true;
      if (!field.isStatic && isInline(field.containingType.type) && holds(type, field.containingType.type)) return true;
      const isAliased = variable ? variable.refKind !== 'none' : root.kind === 'pointerElement';
      return isAliased && path.length === 0 && sameType(type, node.type);
    }
    if (node.kind === 'variable' || node.kind === 'this') return holds(type, node.type) || holds(root.type, node.type);
    const isGeneric = root.type.kind === 'typeParameter' || node.type.kind === 'typeParameter';
    return root.kind !== 'field' && (isGeneric || sameType(root.type, node.type));
  }

  /** What a call does beyond writing what it is lent. */
  isChangedIn(invocation: Invocation): boolean {
    if (!this.isOpen) return false;
    const { method } = targetOf(invocation);
    if (method.containingType.typeKind === 'delegate') return true;
    if (method.metadata) return this.isChangedByLibrary(invocation);
    if (isDispatched(method)) return true;
    if (!method.body) return !method.isImplicit;
    if (!this.callees.has(method)) {
      if (this.methodsRead++ >= MOST_METHODS) return true;
      // A method that calls itself adds nothing by that.
      this.callees.set(method, false);
      const changes = new MoveFinder(method.body, this).find().length > 0;
      // Those that call it back were cleared on the assumption that it changes nothing.
      if (changes) for (const [other, verdict] of this.callees) if (!verdict) this.callees.delete(other);
      this.callees.set(method, changes);
    }
    return this.callees.get(method)!;
  }

  private isChangedByLibrary(invocation: Invocation): boolean {
    const { method, receiver, args } = invocation;
    if (method.form === 'get' && !method.isAbstract) return false;
    const given = args.map(({ value }) => (value.kind === 'conversion' ? value.operand : value));
    const types = [receiver ?? [], given].flat().map(({ type }) => type);
    const readsElements = this.inputs.values.some(({ home, field }) => !home && !field);
    if (readsElements && types.some((type) => type.kind === 'array' || isView(type))) return true;
    if (method.metadata!.effects?.outside === 'no' && !method.isAbstract) return false;
    const isContainer = (type: Type): boolean => type.kind === 'named' && this.inputs.containers.has(type.definition);
    return types.some(isContainer) || mayReach(invocation, UNKNOWN);
  }
}

/** Walks the range of the body that holds the path, or with no range all of a method that it calls. */
class MoveFinder extends BodyWalker {
  private readonly moves: number[] = [];
  private statementStart = 0;

  constructor(
    body: BoundBody,
    private readonly watch: Watch,
    private readonly range?: Span,
  ) {
    super(body);
  }

  find(): number[] {
    this.run();
    return this.moves;
  }

  protected onRead(): void {}
  protected onDeclare(): void {}
  /** A lambda or a local function counts where it is called. */
  protected override nested(): void {}

  protected override statement(node: BoundStatement): void {
    const { syntax } = node;
    if (this.range ? node.kind !== 'block' && !touches(syntax, this.range) : this.moves.length > 0) return;
    this.statementStart = syntax.start;
    const pauses = node.kind === 'yieldReturn' || ('isAwait' in syntax && syntax.isAwait);
    if (pauses && this.range) this.moves.push(node.kind === 'yieldReturn' ? syntax.end : syntax.start);
    // Another thread may be waiting at a lock, and an enumerator's `MoveNext` is not in the tree.
    const isUnseen = node.kind === 'lock' || (node.kind === 'foreach' && runsUnseenCode(node.source.type));
    if (isUnseen && this.watch.isOpen) this.moves.push(node.body.syntax.start);
    super.statement(node);
  }

  protected override locate(node: BoundExpression): void {
    const { statementStart } = this;
    super.locate(node);
    if (node.kind === 'await' && this.range) this.moves.push(statementStart);
    if ((node.kind === 'unknown' || node.type.kind === 'dynamic') && this.watch.isOpen) this.moved(node);
  }

  protected override onUnknown(operand: BoundExpression): void {
    this.onWrite(operand, operand);
  }

  protected onReference(_expression: BoundExpression, _refKind: RefKind, node: BoundNode): void {
    if (node.kind !== 'assignment') return;
    if (node.target.kind !== 'variable' || this.watch.inputs.variables.has(node.target.variable)) this.moved(node);
  }

  protected onWrite(target: BoundExpression, node: BoundExpression): void {
    this.write(target, NONE, node);
  }

  protected onInvoke(invocation: Invocation): void {
    const { node, method, receiver, args } = invocation;
    for (const { value, refKind } of args) if (isWritableRef(refKind)) this.write(value, NONE, node);
    const stored = method.isImplicit && method.form !== 'get' ? method.property?.backingField : undefined;
    if (receiver && isInline(receiver.type)) {
      const { writes, escapes } = this.watch.analysis.effectsOf(invocation).self;
      for (const path of escapes && !method.isReadonly ? [NONE] : writes.map((each) => each.path)) {
        this.write(receiver, path, node);
      }
    } else if (stored) {
      const root = { kind: 'field', field: stored, type: stored.type } as BoundExpression;
      if (this.watch.isChangedBy({ root, path: NONE, type: stored.type }, !this.range)) this.moved(node);
    }
    if (this.watch.isChangedIn(invocation)) this.moved(node);
  }

  private write(target: BoundExpression, inside: FieldPath, node: BoundExpression): void {
    const { root, path } = storageOf(target, this.owner);
    const write = { root, path: [...path, ...inside], type: inside.at(-1)?.type ?? target.type };
    if (this.watch.isChangedBy(write, !this.range)) this.moved(node);
  }

  private moved({ syntax }: BoundNode): void {
    this.moves.push(syntax.end);
  }
}
