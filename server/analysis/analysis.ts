import type { BoundBody, Compilation, MethodSymbol, SourceFile } from '../semantics';
import { type BodyCopies, findCopies } from './copies/finder';
import type { Effects, OutsideEffects } from './effects/model';
import { OutsideSolver } from './effects/outside';
import { EffectSolver } from './effects/solver';
import { plainTarget, type Target, targetOf } from './effects/target';
import type { Invocation } from './storage/invocation';

export interface AnalysisHost {
  /** The compilation and every project that refers to it, directly or not. It may have to build them. */
  compilationsSeeing(compilation: Compilation): readonly Compilation[];
  /** The file as each project that compiles it sees it. It may have to build them. */
  versionsOf(file: SourceFile): readonly SourceFile[];
}

/** What a question about effects may be asked of: a method, one run of it, or one instance of it. */
export type Callee = MethodSymbol | Invocation | Target;

function resolve(callee: Callee): Target {
  if ('kind' in callee) return plainTarget(callee);
  return 'node' in callee ? targetOf(callee) : callee;
}

/** Is thrown where a search of the program would begin, while searches are put off. */
export const SEARCH_PUT_OFF = new Error('A search of the program was put off');

let lastEra = 0;

/** What we know of one set of compilations. It is made anew with them. */
export class Analysis {
  private readonly solver = new EffectSolver();
  private memos = new WeakMap<object, unknown>();
  /** Tells the notes on a body that still hold from those made before some change. */
  private era = ++lastEra;

  private putsOffSearches = false;

  constructor(private readonly host: AnalysisHost) {}

  /** Forgets what rested on the bodies of `file`, which have changed. */
  bodiesChanged(file: SourceFile): void {
    this.solver.bodiesChanged(file);
    this.forgetMemos();
  }

  private forgetMemos(): void {
    this.memos = new WeakMap();
    this.era = ++lastEra;
  }

  /** For work that somebody waits for. Whatever needs a search meanwhile throws `SEARCH_PUT_OFF`. */
  withoutSearches<T>(work: () => T): T {
    this.putsOffSearches = true;
    try {
      return work();
    } finally {
      this.putsOffSearches = false;
    }
  }

  /** Every search of the program starts here. */
  compilationsSeeing(compilation: Compilation): readonly Compilation[] {
    if (this.putsOffSearches) {
      // What is being worked out stays half done.
      this.forgetMemos();
      throw SEARCH_PUT_OFF;
    }
    return this.host.compilationsSeeing(compilation);
  }

  versionsOf(file: SourceFile): readonly SourceFile[] {
    return this.host.versionsOf(file);
  }

  /** What `create` gives, kept until any body changes. `create` is the key, so declare it once, in a module. */
  memo<T>(create: (analysis: Analysis) => T): T {
    if (!this.memos.has(create)) this.memos.set(create, create(this));
    return this.memos.get(create) as T;
  }

  /** The same for each `subject`, such as a body or a type, and no longer than that lives. */
  memoFor<Subject extends object, T>(subject: Subject, compute: (subject: Subject, analysis: Analysis) => T): T {
    if ('notes' in subject) return this.noteOn(subject as Subject & BoundBody, compute);
    let results = this.memos.get(compute) as WeakMap<Subject, T> | undefined;
    if (!results) this.memos.set(compute, (results = new WeakMap()));
    if (!results.has(subject)) results.set(subject, compute(subject, this));
    return results.get(subject) as T;
  }

  private noteOn<Body extends BoundBody, T>(body: Body, compute: (body: Body, analysis: Analysis) => T): T {
    let note = body.notes.get(compute) as { readonly era: number; readonly value: T } | undefined;
    if (note?.era !== this.era) body.notes.set(compute, (note = { era: this.era, value: compute(body, this) }));
    return note.value;
  }

  copiesIn(body: BoundBody): BodyCopies {
    return this.noteOn(body, findCopies);
  }

  /** What it does to `this` and to what it takes by reference. An invocation's type arguments count. */
  readonly effectsOf = (callee: Callee): Effects => this.solver.effectsOf(resolve(callee));

  /** Whether it writes anything else. This may bind many bodies, so ask it last. */
  outsideEffectsOf(callee: Callee): OutsideEffects {
    return this.memo(createOutsideSolver).outsideOf(resolve(callee));
  }
}

function createOutsideSolver(analysis: Analysis): OutsideSolver {
  return new OutsideSolver(analysis.effectsOf);
}
