import { displayPath, type LostWrite, lostWritesIn, stepsOf, type Verdict } from '../../analysis';
import { isPromised, promiseOf } from '../../analysis/dialect';
import { type BoundBody, type BoundExpression, displayName, type SourceFile } from '../../semantics';
import type { Node, Span } from '../../syntax/ast';
import type { Report, RuleContext } from '../rule';
import { quote } from './causes';

export type Related = NonNullable<Report['related']>;

/** A longer trail keeps its start and its end. */
const LONGEST_TRAIL = 8;
const MOST_FIELDS = 3;

export function verdictsIn(body: BoundBody, { analysis }: RuleContext): readonly Verdict[] {
  const verdicts = lostWritesIn(body, analysis);
  // The dialect's rules report a write that breaks a promise.
  return verdicts.length === 0 ? verdicts : verdicts.filter(({ loss }) => !breaksPromise(loss));
}

export function lossesIn(body: BoundBody, context: RuleContext): readonly LostWrite[] {
  return verdictsIn(body, context).flatMap(({ loss, outcome }) => (outcome === 'lost' ? [loss] : []));
}

function breaksPromise(loss: LostWrite): boolean {
  return loss.kind === 'temporary' ? isPromised(loss.storage) : loss.kind === 'unread' && !!promiseOf(loss.variable);
}

/** The name of the member that an expression calls or assigns. */
function nameOf(node: Node): Span | undefined {
  switch (node.kind) {
    case 'memberAccess':
      return node.name;
    case 'invocation':
      return nameOf(node.callee);
    case 'assignment':
      return nameOf(node.left);
    case 'unary':
    case 'postfix':
      return nameOf(node.operand);
    case 'elementAccess':
      return { start: node.args[0]?.start ?? node.start, end: node.end };
    default:
      return undefined;
  }
}

/** What to mark for a write: the part of it that lies on the line of the member's name. */
export function spanOf({ syntax }: { readonly syntax: Node }, file: SourceFile): Span {
  const { text } = file.tree;
  const name = nameOf(syntax) ?? syntax;
  const start = text.slice(syntax.start, name.start).includes('\n') ? name.start : syntax.start;
  const rest = text.slice(start, syntax.end);
  if (!rest.includes('\n')) return { start, end: syntax.end };
  return { start, end: Math.min(name.end, start + rest.slice(0, rest.indexOf('\n')).trimEnd().length) };
}

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, MOST_FIELDS).map((name) => `\`${name}\``);
  if (names.length > MOST_FIELDS) return `${shown.join(', ')} and ${names.length - MOST_FIELDS} more`;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown[0];
}

/** Whether the code reads as an assignment, though a setter may run. */
function assignedIn({ node, method }: LostWrite): BoundExpression | undefined {
  const isAssignment = node.kind === 'assignment' || node.kind === 'compound';
  return isAssignment && (!method || method.isImplicit) ? node.target : undefined;
}

/** "`Advance` changes `position` on", or "`seat.Row` is assigned on": the start of a sentence that names a copy next. */
export function describeWrite(loss: LostWrite, file: SourceFile): string {
  const { node, method, writes, expression, presumption } = loss;
  if (!method || assignedIn(loss)) return `${quote(assignedIn(loss) ?? expression, file)} is changed on`;
  const isSetting = method.form === 'set' && (node.kind === 'assignment' || node.kind === 'compound');
  const member = isSetting ? `Setting ${quote(node.target, file)}` : `\`${displayName(method)}\``;
  if (presumption?.kind === 'signature') return `${member} most likely changes`;
  const paths = [...new Set(writes.map(({ path }) => displayPath(path)))];
  const fields = paths.filter((path) => !paths.some((outer) => path.startsWith(`${outer}.`)));
  return fields.includes('') ? `${member} changes` : `${member} changes ${listed(fields)} on`;
}

/** The calls that lead from the member to its write, as far as they are in source. */
export function trailOf({ writes, method }: LostWrite): Related {
  const [{ witness, path }] = writes;
  if (!witness || !method || method.isImplicit) return [];
  const steps = stepsOf(witness);
  const kept = steps.length > LONGEST_TRAIL ? [...steps.slice(0, LONGEST_TRAIL - 1), ...steps.slice(-1)] : steps;
  const written = path.length > 0 ? `\`${displayPath(path)}\`` : 'the struct';
  return kept.flatMap(({ location, member, next }) => {
    const message = next ? `\`${member}\` calls \`${next.member}\`` : `\`${member}\` writes ${written}`;
    return location ? [{ location, message }] : [];
  });
}
