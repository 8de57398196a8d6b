import { certainMismatchesIn } from '../../analysis/dialect';
import { displayName, displayType, typeIn } from '../../semantics';
import type { Callee, CallMismatch, ConversionMismatch } from '../../semantics/occurrences';
import type { RefKind } from '../../syntax/ast';
import type { Report, Rule } from '../rule';

const MOST_RELATED = 5;

const passing = (refKind: RefKind): string =>
  refKind === 'none' ? '' : refKind === 'refReadonly' ? 'ref readonly ' : `${refKind} `;

function conversionReport({ span, from, to }: ConversionMismatch): Report {
  // Two types of one name differ only by their namespaces.
  const isQualified = displayType(from) === displayType(to);
  const [given, wanted] = [from, to].map((type) => displayType(type, isQualified));
  return { span, message: `\`${given}\` has no implicit conversion to \`${wanted}\`.` };
}

function parametersOf({ member, container, hasReceiver }: Callee): string {
  const list = member.parameters
    .slice(hasReceiver ? 1 : 0)
    .map(({ refKind, type, name }) => `${passing(refKind)}${displayType(typeIn(container, type))} ${name}`);
  return `(${list.join(', ')})`;
}

function callReport({ span, candidates, args }: CallMismatch): Report {
  const name = displayName(candidates[0].member);
  const list = args.map(
    ({ name, refKind, type }) => `${name ? `${name}: ` : ''}${passing(refKind)}${type ? displayType(type) : '…'}`,
  );
  const given = `\`(${list.join(', ')})\``;
  const related = candidates.slice(0, MOST_RELATED).flatMap((candidate) => {
    const { location } = candidate.member;
    return location ? [{ location, message: `\`${name}\` takes \`${parametersOf(candidate)}\`` }] : [];
  });
  const message =
    candidates.length === 1
      ? `\`${name}\` takes \`${parametersOf(candidates[0])}\`, and cannot be called here with ${given}.`
      : `No overload of \`${name}\` takes ${given}.`;
  return { span, message, related };
}

export const typeMismatch: Rule = {
  id: 'SL0005',
  name: 'type-mismatch',
  severity: 'error',
  docs: {
    summary:
      'A value in a `.vtcs` file that has no conversion to the type that is wanted, or a call that no overload takes.',
    why: `No C# server reads a \`.vtcs\` file, so without this finding the mistake would show only in the build. It is never
reported in a \`.cs\` file.`,
    example: `class Hero
{
    int Heal(float share) => share * 100;
}
`,
    instead: `class Hero
{
    int Heal(float share) => (int)(share * 100);
}
`,
    notes: `It is silent where a type is not wholly known, because a missing reference, the Unity profile, a generator or
another part of a \`partial\` type could add a conversion or an overload. A call with a lambda or a collection expression
among its arguments is judged only by their count and names. Casts, operators and ambiguous calls are left to the
compiler, and so is all of this in \`structlens lower\`.`,
  },
  checkFile({ file, analysis, report }) {
    if (!file.tree.options.dialect) return;
    for (const mismatch of certainMismatchesIn(file, analysis)) {
      report(mismatch.kind === 'call' ? callReport(mismatch) : conversionReport(mismatch));
    }
  },
};
