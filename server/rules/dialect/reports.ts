import type { Analysis } from '../../analysis';
import { displayPath, type Step, stepsOf } from '../../analysis';
import { type Breach, findBreaches, promiseOf, promisingKindsIn } from '../../analysis/dialect';
import type { BoundBody, SourceFile } from '../../semantics';
import { displayName } from '../../semantics';
import type { Declaration } from '../../syntax/ast';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, RuleContext } from '../rule';

type Related = NonNullable<Report['related']>;

/** A longer trail keeps its start and its end. */
const LONGEST_TRAIL = 8;

/** Whether a declaration of this kind that the file can see makes a promise. Without one, a rule has nothing to do. */
export function seesPromiseOn(kind: Declaration['kind'], { analysis, file }: RuleContext): boolean {
  return analysis.memoFor(file.compilation, promisingKindsIn).has(kind);
}

function findPromiseBreaches(body: BoundBody, analysis: Analysis): readonly Breach[] {
  return findBreaches(body, analysis.effectsOf, (variable) => promiseOf(variable) !== undefined).breaches;
}

export function breachesIn(body: BoundBody, { analysis }: RuleContext): readonly Breach[] {
  return analysis.memoFor(body, findPromiseBreaches);
}

/** The calls that lead to a write, as far as they are in source. `ending` says what the last member does. */
export function trailOf(witness: Step | undefined, ending: string): Related {
  const steps = witness ? stepsOf(witness) : [];
  const kept = steps.length > LONGEST_TRAIL ? [...steps.slice(0, LONGEST_TRAIL - 1), ...steps.slice(-1)] : steps;
  return kept.flatMap(({ location, member, next }) =>
    location ? [{ location, message: `\`${member}\` ${next ? `calls \`${next.member}\`` : ending}` }] : [],
  );
}

/** What happens, as the clause before "but". */
function describe({ kind, expression, node, method, writes }: Breach, name: string, file: SourceFile): string {
  const target = quote(expression, file);
  if (kind === 'indirect') return `\`${name}\` is changed through ${target}`;
  if (kind === 'reference') return `${target} is ${'type' in node ? 'passed' : 'taken'} by reference for writing`;
  if (!method) return `${target} is assigned`;
  if (method.form === 'set' && 'target' in node) return `${quote(node.target, file)} is assigned`;
  const field = displayPath(writes[0]?.path ?? []);
  return `\`${displayName(method)}\` changes ${field && `\`${field}\` in `}${target}`;
}

/** `promise` says what was promised, and where. */
export function breachReport(breach: Breach, file: SourceFile, reason: string, promise: Related): Report {
  const { kind, node, expression, writes, subject, method } = breach;
  const marked = kind !== 'call' ? expression : 'target' in node ? node.target : node;
  const written = displayPath(writes[0]?.path ?? []);
  const trail = method?.isImplicit
    ? []
    : trailOf(writes[0]?.witness, `writes ${written ? `\`${written}\`` : 'the struct'}`);
  return {
    span: spanOf(marked, file),
    message: `${describe(breach, subject.name, file)}, but ${reason}.`,
    related: [...promise, ...trail],
  };
}
