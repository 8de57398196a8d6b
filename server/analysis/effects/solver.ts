import type { MethodSymbol, SourceFile } from '../../semantics';
import { samePart } from '../storage/field-paths';
import { memberOf } from '../storage/traits';
import { declaredEffects } from './declared';
import { type Effects, LazyEffects, type SlotEffects, type Step, UNTOUCHED } from './model';
import { isLent, scanEffects } from './scan';
import { instanceKey, type Target } from './target';

/** What one instance of a method does to one slot. Each is solved alone, so only the calls that are lent it are read. */
interface Summary {
  effects: SlotEffects;
  /** The files whose bodies it rests on, through any depth of calls. */
  readonly files: Set<SourceFile>;
}

/** A summary while its fixed point is being found. */
interface Pending extends Summary {
  readonly target: Target;
  readonly slot: number;
  readonly callers: Set<Pending>;
  isQueued: boolean;
}

const NOTHING: Summary = { effects: UNTOUCHED, files: new Set() };

interface ByMethod<T> {
  get(method: MethodSymbol): Map<string, T> | undefined;
  set(method: MethodSymbol, instances: Map<string, T>): void;
}

const keyOf = (target: Target, slot: number): string => `${slot}:${instanceKey(target)}`;

function put<T>(table: ByMethod<T>, target: Target, slot: number, entry: T): void {
  const instances = table.get(target.method) ?? new Map<string, T>();
  table.set(target.method, instances.set(keyOf(target, slot), entry));
}

/** Finds and remembers what methods do to the storage that they are lent. */
export class EffectSolver {
  private readonly members = new Map<MethodSymbol, Map<string, Summary>>();
  /** Local functions, whose symbols must be free to go with their bodies. */
  private locals = new WeakMap<MethodSymbol, Map<string, Summary>>();

  readonly effectsOf = (target: Target): Effects => new LazyEffects(target, this.slotEffects);

  private readonly slotEffects = (target: Target, slot: number): SlotEffects =>
    (this.known(target, slot) ?? this.solve(target, slot)).effects;

  bodiesChanged(file: SourceFile): void {
    this.locals = new WeakMap();
    for (const instances of this.members.values()) {
      for (const [key, summary] of instances) if (summary.files.has(file)) instances.delete(key);
    }
  }

  private tableOf(method: MethodSymbol): ByMethod<Summary> {
    return method.containingMethod ? this.locals : this.members;
  }

  private known(target: Target, slot: number): Summary | undefined {
    if (!isLent(target, slot)) return NOTHING;
    const { method } = target;
    const table = this.tableOf(method);
    let summary = table.get(method)?.get(keyOf(target, slot));
    if (!summary && !method.body) {
      summary = { effects: declaredEffects(method, slot), files: filesOf(method) };
      put(table, target, slot, summary);
    }
    return summary;
  }

  /**
   * Starts from "does nothing" and scans a method again whenever one that it calls has grown. A stack of work takes
   * the place of recursion, and nothing is published before all is settled.
   */
  private solve(root: Target, rootSlot: number): Summary {
    const pending = new Map<MethodSymbol, Map<string, Pending>>();
    const work: Pending[] = [];
    const enqueue = (node: Pending): void => {
      if (!node.isQueued) work.push(node);
      node.isQueued = true;
    };
    const open = (target: Target, slot: number): Pending => {
      let node = pending.get(target.method)?.get(keyOf(target, slot));
      if (node) return node;
      node = { target, slot, effects: UNTOUCHED, files: filesOf(target.method), callers: new Set(), isQueued: false };
      put(pending, target, slot, node);
      enqueue(node);
      return node;
    };
    const first = open(root, rootSlot);
    for (let node = work.pop(); node; node = work.pop()) {
      node.isQueued = false;
      if (this.rescan(node, open)) node.callers.forEach(enqueue);
    }
    for (const instances of pending.values()) {
      for (const { target, slot, effects, files } of instances.values()) {
        put(this.tableOf(target.method), target, slot, { effects, files });
      }
    }
    return first;
  }

  /** Says whether its callers need another look. */
  private rescan(node: Pending, open: (target: Target, slot: number) => Pending): boolean {
    const { target, files } = node;
    const { body } = target.method;
    if (!body) return false;
    const fileCount = files.size;
    const ofCallee = (callee: Target, slot: number): SlotEffects => {
      let summary = this.known(callee, slot);
      if (!summary) {
        const opened = open(callee, slot);
        opened.callers.add(node);
        summary = opened;
      }
      for (const file of summary.files) files.add(file);
      return summary.effects;
    };
    const effects = scanEffects(body, target, node.slot, (callee) => new LazyEffects(callee, ofCallee));
    if (sameSlot(node.effects, effects)) return files.size !== fileCount;
    node.effects = effects;
    return true;
  }
}

function filesOf(method: MethodSymbol): Set<SourceFile> {
  const file = memberOf(method).location?.file;
  return new Set(file ? [file] : []);
}

/** The order of the lists does not count: around a cycle of calls it need never settle. */
function sameSlot(a: SlotEffects, b: SlotEffects): boolean {
  const sameSizes = a.reads.length === b.reads.length && a.returned.length === b.returned.length;
  if (!sameSizes || a.escapes !== b.escapes || a.writes.length !== b.writes.length) return false;
  return a.writes.every((write) => {
    const other = b.writes.find((each) => samePart(each, write));
    const isAlike = other?.isLazy === write.isLazy && other.isStep === write.isStep && other.stores === write.stores;
    return isAlike && sameStep(write.witness, other.witness);
  });
}

function sameStep(a: Step, b: Step): boolean {
  return a.depth === b.depth && a.location?.start === b.location?.start && a.next?.member === b.next?.member;
}
