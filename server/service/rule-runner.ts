import { SEARCH_PUT_OFF } from '../analysis/analysis';
import { notAnalysed } from '../rules/input';
import type { FileContext, Report, Rule, RuleContext } from '../rules/rule';
import type { BoundBody, MethodSymbol, TypeDefinition } from '../semantics';
import type { SyntaxTree } from '../syntax';
import { hasSyntaxError } from './broken-code';
import { isStackOverflow, TOO_DEEP, type Faults } from './faults';
import type { Span } from '../syntax/ast';
import { at } from '../syntax/spans';

type Origin = 'body' | 'type' | 'file';

export interface RuleReport extends Report {
  readonly rule: Rule;
  /** Which check of the rule gave it. */
  readonly origin?: Origin;
  /** Set when it lies in code that the project's own symbols leave out: the file as other symbols give it. */
  readonly inactiveTree?: SyntaxTree;
}

export interface RuleResult {
  /** The rule's own, and one of SL0002 for each piece of code that was too deep for it. */
  readonly reports: RuleReport[];
  /** It saw the whole file, so its silence means something. */
  isComplete: boolean;
}

/** How much of a file is checked. */
export interface Coverage {
  /** Which declarations' bodies to look at. By default all. */
  readonly bodies?: (declaration: Span) => boolean;
  /** The rest of the file has been checked before: types are left out, and no result is complete. */
  readonly isPartial?: boolean;
}

interface Run {
  readonly rule: Rule;
  readonly context: RuleContext;
  readonly result: RuleResult;
}

/** Runs rules on one file, each at most once. Its results hold the file's bodies, and must be dropped with them. */
export class RuleRunner {
  private readonly results = new Map<Rule, RuleResult>();
  /** The ids of the rules that needed a search while those were put off. */
  readonly putOff = new Set<string>();
  private origin: Origin = 'body';
  private running: Generator<void, void> | undefined;

  constructor(
    readonly context: FileContext,
    private readonly faults: Faults,
    private readonly coverage: Coverage = {},
  ) {}

  run(rules: readonly Rule[]): ReadonlyMap<Rule, RuleResult> {
    this.advance(rules, () => true);
    return new Map(rules.map((rule) => [rule, this.results.get(rule)!]));
  }

  /** Goes on from where it stopped, a body or a type at a time. True once all the rules have run. */
  advance(rules: readonly Rule[], mayGoOn: () => boolean): boolean {
    while (this.running || rules.some((rule) => !this.results.has(rule))) {
      this.running ??= this.steps(rules.filter((rule) => !this.results.has(rule)));
      if (this.running.next().done) this.running = undefined;
      else if (!mayGoOn()) return false;
    }
    return true;
  }

  private *steps(rules: readonly Rule[]): Generator<void, void> {
    const { file } = this.context;
    const runs = rules.map((rule) => this.prepare(rule));
    const ofBodies = runs.filter(({ rule }) => rule.checkBody);
    const ofTypes = this.coverage.isPartial ? [] : runs.filter(({ rule }) => rule.checkType);
    this.origin = 'body';
    if (ofBodies.length > 0) for (const method of file.methods) yield this.checkBody(method, ofBodies);
    this.origin = 'type';
    if (ofTypes.length > 0) for (const type of file.types) yield this.checkType(type, ofTypes);
    this.origin = 'file';
    for (const run of runs) {
      this.attempt(run, undefined, () => run.rule.checkFile?.(run.context));
      this.results.set(run.rule, run.result);
    }
  }

  private prepare(rule: Rule): Run {
    const result: RuleResult = { reports: [], isComplete: !this.coverage.isPartial };
    const report = (found: Report): void => void result.reports.push({ rule, origin: this.origin, ...found });
    return { rule, result, context: { report, ...this.context } };
  }

  private checkBody(method: MethodSymbol, runs: readonly Run[]): void {
    if (method.syntax && this.coverage.bodies?.(method.syntax) === false) return;
    const body = this.bind(method, runs);
    if (!body) return;
    const isBroken = hasSyntaxError(this.context.file.tree, method.syntax ?? body.block.syntax);
    for (const run of runs) {
      if (isBroken && run.rule.needsWholeBody) continue;
      this.attempt(run, method, () => run.rule.checkBody!(body, run.context));
    }
  }

  private checkType(type: TypeDefinition, runs: readonly Run[]): void {
    for (const run of runs) {
      if (run.rule.needsWholeBody && type.parts.some((part) => hasSyntaxError(part.file.tree, part.syntax))) continue;
      this.attempt(run, type, () => run.rule.checkType!(type, run.context));
    }
  }

  private bind(method: MethodSymbol, runs: readonly Run[]): BoundBody | undefined {
    try {
      return method.body;
    } catch (error) {
      for (const { result } of runs) this.fail(result, 'binding', method, error);
      return undefined;
    }
  }

  private attempt(run: Run, subject: MethodSymbol | TypeDefinition | undefined, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(run.result, run.rule.id, subject, error);
    }
  }

  private fail(
    result: RuleResult,
    activity: string,
    subject: MethodSymbol | TypeDefinition | undefined,
    error: unknown,
  ): void {
    const { file } = this.context;
    result.isComplete = false;
    if (error === SEARCH_PUT_OFF) {
      this.putOff.add(activity);
    } else if (isStackOverflow(error)) {
      const span = subject?.location?.file === file ? subject.location : at(0);
      result.reports.push({ rule: notAnalysed, origin: this.origin, span, message: TOO_DEEP });
    } else {
      this.faults.report(activity, file.path, error);
    }
  }
}
