import { notAnalysed } from '../rules/input';
import type { FileContext, Report, Rule, RuleContext } from '../rules/rule';
import type { BoundBody, MethodSymbol, TypeDefinition } from '../semantics';
import type { SyntaxTree } from '../syntax';
import { hasSyntaxError } from './broken-code';
import { isStackOverflow, TOO_DEEP, type Faults } from './faults';
import type { Span } from '../syntax/ast';
import { at } from '../syntax/spans';

export interface RuleReport extends Report {
  readonly rule: Rule;
  /** Set when it lies in code that the project's own symbols leave out: the file as other symbols give it. */
  readonly inactiveTree?: SyntaxTree;
}

export interface RuleResult {
  /** The rule's own, and one of SL0002 for each piece of code that was too deep for it. */
  readonly reports: RuleReport[];
  /** It saw the whole file, so its silence means something. */
  isComplete: boolean;
}

interface Run {
  readonly rule: Rule;
  readonly context: RuleContext;
  readonly result: RuleResult;
}

/** Runs rules on one file, each at most once. Its results hold the file's bodies, and must be dropped with them. */
export class RuleRunner {
  private readonly results = new Map<Rule, RuleResult>();

  constructor(
    readonly context: FileContext,
    private readonly faults: Faults,
    /** Which declarations' bodies to look at. */
    private readonly covers: (declaration: Span) => boolean = () => true,
  ) {}

  run(rules: readonly Rule[]): ReadonlyMap<Rule, RuleResult> {
    const { file } = this.context;
    const runs = rules.filter((rule) => !this.results.has(rule)).map((rule) => this.prepare(rule));
    const ofBodies = runs.filter(({ rule }) => rule.checkBody);
    const ofTypes = runs.filter(({ rule }) => rule.checkType);
    if (ofBodies.length > 0) for (const method of file.methods) this.checkBody(method, ofBodies);
    if (ofTypes.length > 0) for (const type of file.types) this.checkType(type, ofTypes);
    for (const run of runs) {
      this.attempt(run, undefined, () => run.rule.checkFile?.(run.context));
      this.results.set(run.rule, run.result);
    }
    return new Map(rules.map((rule) => [rule, this.results.get(rule)!]));
  }

  private prepare(rule: Rule): Run {
    const result: RuleResult = { reports: [], isComplete: true };
    const report = (found: Report): void => void result.reports.push({ ...found, rule });
    return { rule, result, context: { report, ...this.context } };
  }

  private checkBody(method: MethodSymbol, runs: readonly Run[]): void {
    if (method.syntax && !this.covers(method.syntax)) return;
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
    if (isStackOverflow(error)) {
      const span = subject?.location?.file === file ? subject.location : at(0);
      result.reports.push({ rule: notAnalysed, span, message: TOO_DEEP });
    } else {
      this.faults.report(activity, file.path, error);
    }
  }
}
