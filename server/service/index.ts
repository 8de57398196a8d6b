import { addPromise } from '../fixes/dialect/add-promise';
import type { Fix } from '../fixes/fix';
import { type RefactoringOptions, refactoringsAt } from '../fixes/refactorings';
import { allRules } from '../rules';
import { notAnalysed, syntaxError } from '../rules/input';
import type { FileContext, Rule, Severity } from '../rules/rule';
import type { SourceFile } from '../semantics';
import type { Span } from '../syntax/ast';
import type {
  Action,
  CheckOptions,
  Finding,
  Hint,
  Hover,
  LanguageService,
  LayoutView,
  Place,
  ProjectInput,
  ServiceHost,
} from './api';
import { anchorAt, membersOf } from './baseline/anchors';
import { checkFile, inSourceOrder } from './check';
import * as dialect from './dialect';
import type { DialectFeatures } from './dialect/api';
import { type Draft, Drafts, type Traced } from './drafts';
import { EditBatch, pathsOf, preferredOf } from './edits';
import { Faults, isStackOverflow, TOO_DEEP } from './faults';
import { looksGenerated } from './generated';
import { isHalfTyped } from './half-typed';
import { defaultSeveritiesOf, defaultSeverityOf, Heats } from './heat';
import { hintsIn } from './hints';
import { hoverAt, layoutAt } from './hover';
import { importsOf } from './imports';
import { InactiveCode } from './inactive';
import { Program } from './program';
import { RecentFiles } from './recent-files';
import { RuleRunner, type RuleReport } from './rule-runner';
import { Sources } from './sources';
import { at, touches } from '../syntax/spans';
import { type BodySample, statisticsOf, type Statistics } from './statistics';
import { suppressionFix } from './suppression/comments';

/** With no more than these, a keystroke gets a whole check. */
const SHORT_FILE_CHARACTERS = 10_000;
const FEW_FILES = 20;

const isOn: NonNullable<CheckOptions['wants']> = (_id, severity) => severity !== 'none';

export class Service implements LanguageService {
  private readonly faults: Faults;
  private readonly sources: Sources;
  private program: Program;
  private inactive: InactiveCode;
  private readonly recent = new RecentFiles();
  private readonly heats = new Heats({
    analysis: () => this.program.analysis,
    namedRoots: ({ path }) => this.host.configFor(path).options.hotRoots,
    placeOf: (location) => this.placeOf(location.file.path, location),
  });
  /** Files whose new text has not been taken in yet. */
  private readonly changed = new Set<string>();
  /** Only of files that still have their bodies. */
  private readonly runners = new Map<string, RuleRunner>();
  /** Each file's last findings. An edit to any file can change them, through a callee's effects. */
  private readonly findings = new Map<
    string,
    { readonly request: string; readonly list: readonly Finding[]; readonly isDraft: boolean }
  >();
  private readonly drafts = new Drafts();

  constructor(
    private readonly host: ServiceHost,
    private readonly rules: readonly Rule[] = allRules,
  ) {
    this.faults = new Faults(host);
    this.sources = new Sources(host, this.faults);
    this.program = new Program([], this.sources);
    this.inactive = new InactiveCode(this.program, this.sources, this.faults);
  }

  setProjects(projects: readonly ProjectInput[]): void {
    const previous = this.program;
    this.program = new Program(projects, this.sources);
    this.program.inherit(previous);
    this.inactive = new InactiveCode(this.program, this.sources, this.faults);
    this.sources.keepOnly((path) => this.program.has(path));
    this.forgetResults();
  }

  fileChanged(path: string): void {
    if (this.sources.wasRead(path)) this.changed.add(path);
  }

  configChanged(): void {
    this.forgetResults();
  }

  preload(path: string): void {
    this.takeInChanges();
    this.program.preload(path);
  }

  textOf(path: string): string | undefined {
    this.takeInChanges();
    return this.sources.get(path)?.text;
  }

  check(path: string, options: CheckOptions = {}): readonly Finding[] {
    const { wants = isOn, withBaselined } = options;
    const findings = this.allFindings(path, options);
    const isShown = ({ rule, severity, baselined }: Finding): boolean =>
      (withBaselined || !baselined) && wants(rule, severity);
    return findings.every(isShown) ? findings : findings.filter(isShown);
  }

  catchUpOnHeat(path: string, mayGoOn: () => boolean): 'none' | 'more' | 'done' {
    this.takeInChanges();
    if (!this.heats.hasPostponed(path)) return 'none';
    this.faults.guard('heat', path, () => this.heats.catchUp(path, mayGoOn));
    if (!this.isDraft(path)) this.findings.delete(path);
    return this.heats.hasPostponed(path) ? 'more' : 'done';
  }

  /** Whether a check of this file would run the rule. An id that no rule has counts as run. */
  runs(path: string, ruleId: string, wants: typeof isOn): boolean {
    return this.rules.every((rule) => rule.id !== ruleId || this.isWanted(path, rule, wants));
  }

  isDraft(path: string): boolean {
    return this.findings.get(path)?.isDraft ?? false;
  }

  prepareCheck(path: string, { wants = isOn }: CheckOptions, mayGoOn: () => boolean): boolean {
    const isDone = this.withFile(path, 'checking', () =>
      this.runnerFor(path)!.advance(this.wantedRules(path, wants), mayGoOn),
    );
    return isDone ?? true;
  }

  private allFindings(path: string, options: CheckOptions): readonly Finding[] {
    const { wants = isOn, withFixes = false, withAnchors = false, isTyping = false } = options;
    const postponesHeat = isTyping || !!options.postponesHeat;
    this.takeInChanges();
    if (!this.program.has(path)) return [];
    const wanted = this.wantedRules(path, wants);
    const request = `${wanted.map((rule) => rule.id).join()} ${withFixes} ${withAnchors} ${postponesHeat}`;
    const known = this.findings.get(path);
    if (known?.request === request && (isTyping || !known.isDraft)) return known.list;
    const { baseline } = this.host.configFor(path);
    const draft = isTyping ? this.beginDraft(path, request) : undefined;
    const reports = this.reportsOf(path, wanted, draft);
    const tree = (reports.length > 0 || draft) && (baseline || withAnchors) ? this.sourceFile(path)?.tree : undefined;
    const fresh = reports.map((report): Traced => {
      const finding = this.toFinding(path, report, withFixes, postponesHeat);
      const origin = report.inactiveTree ? undefined : report.origin;
      return {
        origin,
        finding: tree ? { ...finding, anchor: anchorAt(report.inactiveTree ?? tree, report.span) } : finding,
      };
    });
    const traced = draft?.completed(fresh) ?? fresh;
    if (postponesHeat) this.drafts.note(path, { text: this.sources.get(path)?.text ?? '', request, findings: traced });
    const findings = traced.map(({ finding }) => finding);
    const list = baseline?.mark(path, findings, tree && (() => membersOf(tree))) ?? findings;
    this.findings.set(path, { request, list, isDraft: draft !== undefined });
    return list;
  }

  /** Absent where a whole check is as quick. */
  private beginDraft(path: string, request: string): Draft | undefined {
    const [source, tree] = [this.sources.get(path), this.program.treeOf(path)];
    if (!source || !tree || source.failure || this.isGenerated(path)) return undefined;
    const isSmall = source.text.length <= SHORT_FILE_CHARACTERS && this.program.fileCount <= FEW_FILES;
    return isSmall ? undefined : this.drafts.begin(path, tree, source.lines, request);
  }

  /** Frees a file's bodies at once. What is freed soon after it was made costs the garbage collector nothing. */
  release(path: string): void {
    if (this.runners.delete(path)) for (const program of this.allPrograms()) program.releaseBodiesOf(path);
  }

  actions(path: string, span: Span, options?: RefactoringOptions): readonly Action[] {
    const actionsFor = (context: FileContext, report: RuleReport): Action[] => {
      const finding = this.toFinding(path, report, true, true);
      const isSuppressible = finding.severity !== 'silent' && !finding.rule.startsWith('SL0');
      const suppression = isSuppressible ? [suppressionFix(context.file, finding.rule, report.span.start)] : [];
      return [...finding.fixes, ...suppression].map((fix) => ({
        ...fix,
        kind: 'quickfix',
        finding,
        isPreferred: fix === preferredOf(finding.fixes),
      }));
    };
    const quickFixes = this.withFile(path, 'quick fixes', (context) =>
      this.reportsOf(path, this.wantedRules(path, isOn))
        .filter((report) => touches(report.span, span))
        .flatMap((report) => actionsFor(context, report)),
    );
    const refactorings =
      this.withFile(path, 'refactorings', (context) =>
        this.isGenerated(path) ? [] : [...addPromise(context, span), ...refactoringsAt(context, span, options)],
      ) ?? [];
    const offers = refactorings.map((fix): Action => ({
      ...fix,
      kind: 'refactor',
      finding: undefined,
      isPreferred: false,
    }));
    return [...(quickFixes ?? []), ...offers];
  }

  fixAll(path: string): Fix | undefined {
    const batch = this.newBatch();
    // A silent finding is an offer for whoever asks at that place, not a change to make everywhere.
    const wants: CheckOptions['wants'] = (_id, severity) => severity !== 'none' && severity !== 'silent';
    for (const { fixes } of this.check(path, { wants, withFixes: true })) {
      const fix = preferredOf(fixes);
      if (fix?.isSafe && pathsOf(fix).every((edited) => this.parses(edited))) batch.add(fix);
    }
    const edits = [...batch.editsByPath.values()].flat();
    return edits.length > 0 ? { title: 'Apply all safe structlens fixes', isSafe: true, edits } : undefined;
  }

  hints(path: string, span: Span, minimumBytes = 0): readonly Hint[] {
    return this.withFile(path, 'hints', (context) => hintsIn(context, span, minimumBytes)) ?? [];
  }

  hover(path: string, offset: number, withPicture = false): Hover | undefined {
    return this.withFile(path, 'hover', (context) =>
      dialect.withSignature(context.file, offset, hoverAt(context, offset, withPicture)),
    );
  }

  isHalfTyped(path: string, cursor: number): boolean {
    return this.withFile(path, 'following an edit', ({ file }) => isHalfTyped(file, cursor)) ?? false;
  }

  readonly outline: DialectFeatures['outline'] = this.inDialect('outline', dialect.outlineOf);
  readonly definitions: DialectFeatures['definitions'] = this.inDialect('go to definition', dialect.definitionsAt);
  readonly completions: DialectFeatures['completions'] = this.inDialect('completion', dialect.completionsAt);
  readonly signatureHelp: DialectFeatures['signatureHelp'] = this.inDialect('signature help', dialect.signatureHelpAt);
  readonly references: DialectFeatures['references'] = this.inDialect('references', dialect.referencesAt);
  readonly highlights: DialectFeatures['highlights'] = this.inDialect('highlights', dialect.highlightsAt);
  readonly renameTarget: DialectFeatures['renameTarget'] = this.inDialect('rename', dialect.renameTargetAt);
  readonly rename: DialectFeatures['rename'] = this.inDialect('rename', dialect.rename);
  readonly folds: DialectFeatures['folds'] = this.inDialect('folding', dialect.foldsOf);
  readonly nameTokens: DialectFeatures['nameTokens'] = this.inDialect('semantic tokens', dialect.nameTokensOf);

  layoutAt(path: string, offset: number, withPicture = false): LayoutView | undefined {
    return this.withFile(path, 'layout', (context) => layoutAt(context, offset, withPicture));
  }

  statistics(path: string, sample?: BodySample): Statistics | undefined {
    return this.withFile(path, 'statistics', ({ file }) =>
      statisticsOf(file, this.isGenerated(path), this.program.ownerOf(path)!.globalUsings, sample),
    );
  }

  /** Whether a `using` directive that holds in the file names nothing. It binds no body. */
  lacksImport(path: string): boolean {
    this.takeInChanges();
    const imports = this.faults.guard('statistics', path, () => {
      const file = this.program.file(path);
      return file && importsOf(file, this.program.ownerOf(path)!.globalUsings);
    });
    return imports?.some(({ isResolved }) => !isResolved) ?? false;
  }

  /** The file as its first project sees it. */
  sourceFile(path: string): SourceFile | undefined {
    return this.withFile(path, 'loading', ({ file }) => file);
  }

  /** Whether the file is free of syntax errors. */
  parses(path: string): boolean {
    this.takeInChanges();
    return this.faults.guard('parsing', path, () => this.program.file(path)?.tree.problems().length === 0) ?? false;
  }

  /** An empty batch for fixes against the current texts. */
  newBatch(): EditBatch {
    return new EditBatch((path, offset) => {
      const declarations = this.program.file(path)?.tree.declarations ?? [];
      return declarations.findLastIndex((member) => member.start <= offset && offset < member.end);
    });
  }

  /**
   * Runs a feature on a file. Gives nothing when the file is unknown or the feature fails, which is reported.
   * The result must hold no bodies, since a later call may release them.
   */
  withFile<T>(path: string, activity: string, work: (context: FileContext) => T): T | undefined {
    this.takeInChanges();
    return this.faults.guard(activity, path, () => {
      const runner = this.runnerFor(path);
      return runner && work(runner.context);
    });
  }

  /** A feature that gives nothing for plain C#. */
  private inDialect<Args extends unknown[], T>(
    activity: string,
    feature: (context: FileContext, ...args: Args) => T,
  ): (path: string, ...args: Args) => T | undefined {
    return (path, ...args) =>
      this.withFile(path, activity, (context) =>
        context.file.tree.options.dialect ? feature(context, ...args) : undefined,
      );
  }

  private takeInChanges(): void {
    for (const path of this.changed) {
      this.changed.delete(path);
      if (!this.sources.reread(path)) continue;
      this.forgetResults();
      this.program.update(path);
      this.inactive.update(path);
    }
  }

  /** They share trees, so they release their bodies together. */
  private allPrograms(): Program[] {
    return [this.program, ...this.inactive.loadedPrograms];
  }

  private forgetResults(): void {
    this.findings.clear();
    this.runners.clear();
    this.heats.outdate();
  }

  private runnerFor(path: string): RuleRunner | undefined {
    const file = this.program.file(path);
    if (!file) return undefined;
    this.recent.use(path, file.tree.text.length, (kept) => {
      for (const program of this.allPrograms()) program.releaseBodiesExcept(kept);
      this.sources.releaseExcept(kept);
      for (const other of this.runners.keys()) if (!kept.has(other)) this.runners.delete(other);
    });
    if (!this.runners.has(path))
      this.runners.set(path, new RuleRunner(this.contextIn(this.program, path), this.faults));
    return this.runners.get(path);
  }

  private contextIn(program: Program, path: string): FileContext {
    return {
      file: program.file(path)!,
      analysis: program.analysis,
      options: this.host.configFor(path).options,
      targetOf: (other) => program.targetOf(other),
      isEditable: (other) => !this.isGenerated(other.path),
    };
  }

  private isGenerated(path: string): boolean {
    return this.host.configFor(path).isGenerated ?? looksGenerated(path, this.sources.get(path)?.text ?? '');
  }

  private configuredSeverity(path: string, rule: Rule): Severity | undefined {
    return this.host.configFor(path).severities.get(rule.id);
  }

  /** Whether some finding of the rule could be wanted. */
  private isWanted(path: string, rule: Rule, wants: typeof isOn): boolean {
    const configured = this.configuredSeverity(path, rule);
    return (configured ? [configured] : defaultSeveritiesOf(rule)).some((severity) => wants(rule.id, severity));
  }

  private wantedRules(path: string, wants: typeof isOn): Rule[] {
    const mayBeTemplate = this.program.ownerOf(path)?.isUnlisted && !this.sources.get(path)?.isDialect;
    return this.rules.filter((rule) => this.isWanted(path, rule, wants) && !(mayBeTemplate && rule === syntaxError));
  }

  private reportsOf(path: string, wanted: readonly Rule[], draft?: Draft): readonly RuleReport[] {
    const source = this.sources.get(path);
    if (!source || wanted.length === 0 || this.isGenerated(path)) return [];
    const giveUp = (message: string): RuleReport[] =>
      wanted.includes(notAnalysed) ? [{ rule: notAnalysed, span: at(0), message }] : [];
    try {
      const runner = this.runnerFor(path);
      if (source.failure) return giveUp(source.failure);
      const isEnabled = (rule: Rule): boolean => this.isWanted(path, rule, isOn);
      if (!runner) return [];
      if (draft) return draft.check(runner.context, this.faults, (partial) => checkFile(partial, wanted, isEnabled));
      return [
        ...checkFile(runner, wanted, isEnabled),
        ...this.inactive.check(path, wanted, (program) => this.contextIn(program, path)),
      ].sort(inSourceOrder);
    } catch (error) {
      return giveUp(isStackOverflow(error) ? TOO_DEEP : this.faults.fileFailed(path, error));
    }
  }

  private toFinding(path: string, report: RuleReport, withFixes: boolean, postponesHeat: boolean): Finding {
    const { rule, message, cost } = report;
    // Code that `#if` leaves out belongs to another program, whose callers are not searched.
    const search = report.inactiveTree ? 'never' : postponesHeat ? 'later' : 'now';
    const heated = cost && this.faults.guard('heat', path, () => this.heats.weigh(path, message, cost, search));
    const severity = this.configuredSeverity(path, rule) ?? defaultSeverityOf(rule, heated?.cost);
    const related = (report.related ?? []).map(({ location, message }) => ({
      ...this.placeOf(location.file.path, location),
      message,
    }));
    return {
      ...this.placeOf(path, report.span),
      rule: rule.id,
      severity: report.inactiveTree && severity === 'error' ? 'warning' : severity,
      message,
      ...heated,
      related: [...related, ...(heated?.related ?? [])],
      fixes: withFixes ? this.fixesOf(path, report) : [],
    };
  }

  private fixesOf(path: string, { rule, fixes }: RuleReport): readonly Fix[] {
    const offered = (fixes && this.faults.guard(`the fixes of ${rule.id}`, path, fixes)) ?? [];
    return offered.filter((fix) => fix.edits.length > 0 && !pathsOf(fix).some((edited) => this.isGenerated(edited)));
  }

  private placeOf(path: string, span: Span): Place {
    const { lines } = this.sources.get(path)!;
    return { path, start: lines.position(span.start), end: lines.position(span.end) };
  }
}
