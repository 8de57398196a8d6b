import { unlessDamaged } from '../format/errors';
import { assumedSummary } from './assumptions';
import type { Callee, Method } from './code';
import { interpret } from './interpreter';
import { intrinsicSummary } from './intrinsics';
import { at, Outside, regionOf, Summary, Touch, type Question } from './summary';

interface Node {
  readonly summary: Summary;
  /** Both are set until the summary is final. */
  method?: Method;
  callers?: Set<Node>;
}

/** Deeper callees wait in the queue, so that no chain of calls overflows the stack. */
const MAX_DEPTH = 60;

/** Finds summaries on demand, to a fixed point over recursion, across assemblies. */
class Solver {
  private readonly nodes = new WeakMap<Callee, Node>();
  private readonly queue = new Set<Node>();
  private open: Node[] = [];
  private depth = 0;

  constructor(private readonly question: Question) {}

  solve(callee: Callee): Summary {
    const { summary } = this.nodeOf(callee);
    // A model's effects may lead back here while a method is being read; the outermost call finishes the work.
    if (this.depth > 0) return summary;
    for (const node of this.queue) this.evaluate(node);
    for (const node of this.open) node.method = node.callers = undefined;
    this.open = [];
    return summary;
  }

  private nodeOf(callee: Callee): Node {
    let node = this.nodes.get(callee);
    if (node) return node;
    const { method } = callee;
    const known = intrinsicSummary(callee, this.question) ?? (method?.hasBody ? undefined : assumedSummary(callee));
    node = known ? { summary: known } : { summary: new Summary(), method, callers: new Set() };
    this.nodes.set(callee, node);
    if (known) return node;
    this.open.push(node);
    if (this.depth < MAX_DEPTH) this.evaluate(node);
    else this.queue.add(node);
    return node;
  }

  private evaluate(node: Node): void {
    const { summary, method } = node;
    this.queue.delete(node);
    if (!method) return;
    const { version } = summary;
    const summaryOf = (callee: Callee): Summary => {
      const target = this.nodeOf(callee);
      target.callers?.add(node);
      return target.summary;
    };
    this.depth++;
    try {
      const isRead = unlessDamaged(() => (interpret(method, this.question, summary, summaryOf), true), false);
      if (!isRead) giveUp(method, summary);
    } finally {
      this.depth--;
    }
    if (summary.version !== version) for (const caller of node.callers ?? []) this.queue.add(caller);
  }
}

function giveUp({ shapes }: Method, summary: Summary): void {
  summary.reach(Outside.Unknown);
  shapes.forEach((_, i) => summary.touch(at(regionOf(i)), Touch.read | Touch.escape));
}

const SOLVERS = { storage: new Solver('storage'), outside: new Solver('outside') };

export function summaryOf(callee: Callee, question: Question): Summary {
  return SOLVERS[question].solve(callee);
}
