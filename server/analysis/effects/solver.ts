import type { MethodSymbol, SourceFile } from '../../semantics';
import { memberOf } from '../kinds';
import { samePart } from '../parts';
import { declaredEffects } from './declared';
import { type Effects, type SlotEffects, type Step, UNTOUCHED } from './model';
import { scanEffects } from './scan';
import { instanceKey, type Target } from './target';

interface Summary {
  effects: Effects;
  /** The files whose bodies it rests on, through any depth of calls. */
  readonly files: Set<SourceFile>;
}

/** A summary while its fixed point is being found. */
interface Pending extends Summary {
  readonly target: Target;
  readonly callers: Set<Pending>;
  isQueued: boolean;
}

const NOTHING: Effects = { self: UNTOUCHED, parameters: [] };

interface ByMethod<T> {
  get(method: MethodSymbol): Map<string, T> | undefined;
  set(method: MethodSymbol, instances: Map<string, T>): void;
}

function put<T>(table: ByMethod<T>, target: Target, entry: T): void {
  const instances = table.get(target.method) ?? new Map<string, T>();
  table.set(target.method, instances.set(instanceKey(target), entry));
}

/** Finds and remembers what methods do to the storage that they are lent. */
export class EffectSolver {
  private readonly members = new Map<MethodSymbol, Map<string, Summary>>();
  /** Local functions, whose symbols must be free to go with their bodies. */
  private locals = new WeakMap<MethodSymbol, Map<string, Summary>>();

  readonly effectsOf = (target: Target): Effects => (this.known(target) ?? this.solve(target)).effects;

  bodiesChanged(file: SourceFile): void {
    this.locals = new WeakMap();
    for (const instances of this.members.values()) {
      for (const [key, summary] of instances) if (summary.files.has(file)) instances.delete(key);
    }
  }

  private tableOf(method: MethodSymbol): ByMethod<Summary> {
    return method.containingMethod ? this.locals : this.members;
  }

  private known(target: Target): Summary | undefined {
    const table = this.tableOf(target.method);
    let summary = table.get(target.method)?.get(instanceKey(target));
    if (!summary && !target.method.body) {
      summary = { effects: declaredEffects(target.method), files: filesOf(target.method) };
      put(table, target, summary);
    }
    return summary;
  }

  /**
   * Starts from "does nothing" and scans a method again whenever one that it calls has grown. A stack of work takes
   * the place of recursion, and nothing is published before all is settled.
   */
  private solve(root: Target): Summary {
    const pending = new Map<MethodSymbol, Map<string, Pending>>();
    const work: Pending[] = [];
    const enqueue = (node: Pending): void => {
      if (!node.isQueued) work.push(node);
      node.isQueued = true;
    };
    const open = (target: Target): Pending => {
      const found = pending.get(target.method)?.get(instanceKey(target));
      if (found) return found;
      const node = { target, effects: NOTHING, files: filesOf(target.method), callers: new Set<Pending>() };
      const created: Pending = { ...node, isQueued: false };
      put(pending, target, created);
      enqueue(created);
      return created;
    };
    const first = open(root);
    for (let node = work.pop(); node; node = work.pop()) {
      node.isQueued = false;
      if (this.rescan(node, open)) node.callers.forEach(enqueue);
    }
    for (const instances of pending.values()) {
      for (const { target, effects, files } of instances.values()) {
        put(this.tableOf(target.method), target, { effects, files });
      }
    }
    return first;
  }

  /** Says whether anything changed. */
  private rescan(node: Pending, open: (target: Target) => Pending): boolean {
    const { target, files } = node;
    const { body } = target.method;
    if (!body) return false;
    const fileCount = files.size;
    const effects = scanEffects(body, target, (callee) => {
      let summary = this.known(callee);
      if (!summary) {
        const opened = open(callee);
        opened.callers.add(node);
        summary = opened;
      }
      for (const file of summary.files) files.add(file);
      return summary.effects;
    });
    if (node.effects !== NOTHING && sameEffects(node.effects, effects)) return files.size !== fileCount;
    node.effects = effects;
    return true;
  }
}

function filesOf(method: MethodSymbol): Set<SourceFile> {
  const file = memberOf(method).location?.file;
  return new Set(file ? [file] : []);
}

function sameEffects(a: Effects, b: Effects): boolean {
  return sameSlot(a.self, b.self) && a.parameters.every((slot, i) => sameSlot(slot, b.parameters[i]));
}

/** The order of the lists does not count: around a cycle of calls it need never settle. */
function sameSlot(a: SlotEffects, b: SlotEffects): boolean {
  const sameSizes = a.reads.length === b.reads.length && a.returned.length === b.returned.length;
  if (!sameSizes || a.escapes !== b.escapes || a.writes.length !== b.writes.length) return false;
  return a.writes.every((write) => {
    const other = b.writes.find((each) => samePart(each, write));
    return other?.isLazy === write.isLazy && other.stores === write.stores && sameStep(write.witness, other.witness);
  });
}

function sameStep(a: Step, b: Step): boolean {
  return a.depth === b.depth && a.location?.start === b.location?.start && a.next?.member === b.next?.member;
}
