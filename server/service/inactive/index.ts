import type { Fix } from '../../fixes/fix';
import { inputRules } from '../../rules/input';
import type { FileContext, Rule } from '../../rules/rule';
import { at, contains, touches } from '../../syntax/spans';
import type { ProjectInput } from '../api';
import { checkFile } from '../check';
import type { Faults } from '../faults';
import { type FileVersion, Program } from '../program';
import { type RuleReport, RuleRunner } from '../rule-runner';
import type { Sources } from '../sources';
import { type Branch, inactiveBranchesOf } from './branches';
import { type SymbolSet, symbolSetsFor } from './symbol-sets';

/** Enough for the sets of two projects whose files take turns. */
const KEPT_PROGRAMS = 16;

/** Checks each branch that `#if` leaves out: in another project of its file, or in a program with other symbols. */
export class InactiveCode {
  /** By the key of a symbol set, the most recently used last. */
  private readonly programs = new Map<string, Program>();
  /** For each project, the set for each requirement of its branches. */
  private readonly plans = new Map<ProjectInput, ReadonlyMap<string, SymbolSet>>();
  /** The requirements that each file had when its project's plan was made. */
  private readonly planned = new Map<string, string>();

  constructor(
    private readonly main: Program,
    private readonly sources: Sources,
    private readonly faults: Faults,
  ) {}

  /** `contextIn` gives the file as a program sees it. */
  check(path: string, wanted: readonly Rule[], contextIn: (program: Program) => FileContext): RuleReport[] {
    const project = this.main.ownerOf(path);
    const rules = wanted.filter((rule) => !inputRules.includes(rule));
    const branches = project?.symbolGroups && rules.length > 0 ? this.branchesOf(path) : [];
    if (!project || branches.length === 0) return [];
    const [own, ...others] = this.main.versionsOf(path);
    // A project that really compiles the branch has the right files and references for it, and goes before any guess.
    const choiceFor = ({ requirement }: Branch): FileVersion | SymbolSet | undefined =>
      others.find(({ defines }) => requirement.isMetBy(defines)) ?? this.planFor(project).get(requirement.key);
    const choices = branches.map(choiceFor);
    return [...new Set(choices.flatMap((choice) => choice ?? []))].flatMap((choice) => {
      const context =
        'file' in choice ? { ...contextIn(this.main), file: choice.file()! } : contextIn(this.programFor(choice));
      // No build has these symbols together, or the branch is dead.
      if (context.file.tree.problems().length > 0) return [];
      const lit = branches.filter((_, index) => choices[index] === choice);
      const runner = new RuleRunner(context, this.faults, {
        bodies: (span) => lit.some((branch) => touches(branch, span)),
      });
      return checkFile(runner, rules, () => true).flatMap((report) => {
        const branch = lit.find((each) => contains(each, at(report.span.start)));
        return branch
          ? {
              ...inBranch(report, path, branch, difference(branch, own.defines, choice.defines)),
              inactiveTree: context.file.tree,
            }
          : [];
      });
    });
  }

  /** Takes in the file's new text, after the main program has. */
  update(path: string): void {
    for (const program of this.programs.values()) program.update(path);
    const project = this.main.ownerOf(path);
    if (project && this.plans.has(project) && this.planned.get(path) !== keyOf(this.branchesOf(path))) {
      this.plans.delete(project);
    }
  }

  get loadedPrograms(): Iterable<Program> {
    return this.programs.values();
  }

  private branchesOf(path: string): Branch[] {
    const tree = this.main.treeOf(path);
    return tree ? inactiveBranchesOf(tree) : [];
  }

  private planFor(project: ProjectInput): ReadonlyMap<string, SymbolSet> {
    let plan = this.plans.get(project);
    if (!plan) {
      const requirements = project.files
        .filter((path) => this.main.ownerOf(path) === project)
        .flatMap((path) => {
          const branches = this.branchesOf(path);
          this.planned.set(path, keyOf(branches));
          return branches.map(({ requirement }) => requirement);
        });
      this.plans.set(project, (plan = symbolSetsFor(requirements, project.defines, project.symbolGroups ?? [])));
    }
    return plan;
  }

  private programFor(set: SymbolSet): Program {
    const changed = (input: ProjectInput): ProjectInput => ({ ...input, defines: set.applyTo(input.defines) });
    const program = this.programs.get(set.key) ?? new Program(this.main.inputs.map(changed), this.sources);
    this.programs.delete(set.key);
    this.programs.set(set.key, program);
    if (this.programs.size > KEPT_PROGRAMS) this.programs.delete(this.programs.keys().next().value!);
    return program;
  }
}

function keyOf(branches: readonly Branch[]): string {
  return branches.map(({ requirement }) => requirement.key).join();
}

/** Among the symbols that a branch depends on: "`UNITY_IOS` defined and `UNITY_EDITOR` undefined". */
function difference({ requirement }: Branch, own: ReadonlySet<string>, other: ReadonlySet<string>): string {
  const only = (having: ReadonlySet<string>, lacking: ReadonlySet<string>, state: string): string[] => {
    const names = requirement.symbols.filter((symbol) => having.has(symbol) && !lacking.has(symbol));
    return names.length > 0 ? [`${names.map((name) => `\`${name}\``).join(', ')} ${state}`] : [];
  };
  return [...only(other, own, 'defined'), ...only(own, other, 'undefined')].join(' and ');
}

/** The rest of the code is also built with other symbols, so a fix must stay within the branch, and is never called safe. */
function inBranch(report: RuleReport, path: string, branch: Branch, symbols: string): RuleReport {
  const staysInside = ({ edits }: Fix): boolean => edits.every((edit) => edit.path === path && contains(branch, edit));
  return {
    ...report,
    message: `${report.message.replace(/\.$/, '')} (with ${symbols}).`,
    fixes: () => (report.fixes?.() ?? []).filter(staysInside).map((fix) => ({ ...fix, isSafe: false })),
  };
}
