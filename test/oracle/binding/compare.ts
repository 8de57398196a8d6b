import path from 'node:path';
import type { BoundExpression, SourceFile } from '../../../server/semantics';
import type { Span } from '../../../server/syntax/ast';
import type { LoadedFolder } from './load';
import { mayBeSame } from './names';
import { BoundFile, type Answer } from './ours';
import { roslynAccesses, type Access } from './roslyn';

export type Verdict = 'agreed' | 'unknown' | 'wrong';
export type Tally = Record<Verdict, number>;

export interface Disagreement {
  verdict: Exclude<Verdict, 'agreed'>;
  isStruct: boolean;
  cause: string;
  /** What disagreements that one mend would settle have in common: the member or the text at their root. */
  subject: string;
  /** `path:line` and the text of the root, which for an unknown may lie before the access. */
  place: string;
  code: string;
  roslyn: string;
  ours: string;
}

export interface Comparison {
  structs: Tally;
  all: Tally;
  unboundByRoslyn: number;
  disagreements: Disagreement[];
  /** Where the binder threw, and what. */
  faults: string[];
}

function judge(access: Access, { receiver, member, node }: Answer): Verdict {
  // A bound method group does not keep its type arguments.
  const members = access.members.map((name) => (node.kind === 'delegate' ? withoutTypeArguments(name) : name));
  if (receiver === access.receiver && members.includes(member)) return 'agreed';
  return mayBeSame(receiver, access.receiver) && members.some((name) => mayBeSame(member, name)) ? 'unknown' : 'wrong';
}

function withoutTypeArguments(method: string): string {
  const open = method.indexOf('(');
  let start = open;
  for (let depth = 0; depth > 0 || (start === open && method[start - 1] === '>');) {
    start--;
    if (method[start] === '>') depth++;
    else if (method[start] === '<') depth--;
  }
  return method.slice(0, start) + method.slice(open);
}

const spell = (receiver: string, member: string) => (receiver ? `${member} on ${receiver}` : member);

class FileComparison {
  readonly bound: BoundFile;
  private readonly byEnd: Map<number, Access>;

  constructor(
    private readonly file: SourceFile,
    private readonly shownPath: string,
    accesses: Access[],
  ) {
    this.bound = new BoundFile(file);
    this.byEnd = new Map(accesses.map((access) => [access.end, access]));
  }

  place(offset: number): string {
    const { text } = this.file.tree;
    let line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
    return `${this.shownPath}:${line}`;
  }

  private excerpt({ start, end }: Span) {
    const code = this.file.tree.text.slice(start, end).replace(/\s+/g, ' ');
    return { place: this.place(start), code: code.length > 160 ? `${code.slice(0, 60)} … ${code.slice(-97)}` : code };
  }

  /** Nothing when both sides agree. */
  disagreement(access: Access): Disagreement | undefined {
    const answers = this.bound.answersAt(access);
    if (answers.some((answer) => judge(access, answer) === 'agreed')) return undefined;
    const answer = answers.at(-1);
    if (answer && judge(access, answer) === 'wrong') return this.wrong(access, answer);
    const node = answer?.node ?? this.bound.nodeAround(access);
    if (node && 'type' in node && node.syntax.end === access.end) return this.unknown(access, this.bound.rootOf(node));
    const cause = node ? `no node of its own, within ${node.kind} from ${node.syntax.kind}` : 'in no bound body';
    return { ...this.about(access, 'nothing'), verdict: 'unknown', cause };
  }

  private about(access: Access, ours: string) {
    const roslyn = spell(access.receiver, access.members[0]);
    return { isStruct: access.isStruct, subject: access.members[0], ...this.excerpt(access), roslyn, ours };
  }

  private wrong(access: Access, answer: Answer): Disagreement {
    const cause = mayBeSame(answer.receiver, access.receiver) ? `another ${access.category}` : 'another receiver type';
    return { ...this.about(access, spell(answer.receiver, answer.member)), verdict: 'wrong', cause };
  }

  private unknown({ isStruct }: Access, root: BoundExpression): Disagreement {
    const atRoot = this.byEnd.get(root.syntax.end);
    if (atRoot && atRoot.start >= root.syntax.start && !/binary|conditional$|cast|unary|await/.test(root.syntax.kind)) {
      const answer = this.bound.answersAt(atRoot).at(-1);
      const ours = answer ? spell(answer.receiver, answer.member) : root.kind;
      const cause = answer ? `${atRoot.category} with an unknown type` : `unresolved ${atRoot.category}`;
      return { ...this.about(atRoot, ours), isStruct, verdict: 'unknown', cause };
    }
    const excerpt = this.excerpt(root.syntax);
    const what =
      root.kind === 'variable'
        ? `${'form' in root.variable ? root.variable.form : 'parameter'} variable`
        : root.syntax.kind;
    const answers = { roslyn: 'no member here', ours: root.kind };
    return { ...excerpt, ...answers, isStruct, verdict: 'unknown', cause: `untyped ${what}`, subject: excerpt.code };
  }
}

/** Holds our binder against Roslyn, on the files that `wants` picks. */
export function compareBinding(folder: LoadedFolder, wants: (path: string) => boolean = () => true): Comparison {
  const tally = () => ({ agreed: 0, unknown: 0, wrong: 0 });
  const result: Comparison = { structs: tally(), all: tally(), unboundByRoslyn: 0, disagreements: [], faults: [] };
  for (const { path: filePath, accesses, unbound } of roslynAccesses(folder)) {
    if (!wants(filePath)) continue;
    const file = folder.sourceFile(filePath);
    const comparison = new FileComparison(file, path.relative(folder.root, filePath), accesses);
    for (const access of accesses) {
      const disagreement = comparison.disagreement(access);
      const verdict = disagreement?.verdict ?? 'agreed';
      result.all[verdict]++;
      if (access.isStruct) result.structs[verdict]++;
      if (disagreement) result.disagreements.push(disagreement);
    }
    for (const { offset, error } of comparison.bound.faults) {
      result.faults.push(`${comparison.place(offset)}: ${error instanceof Error ? error.stack : error}`);
    }
    result.unboundByRoslyn += unbound;
    file.releaseBodies();
  }
  return result;
}
