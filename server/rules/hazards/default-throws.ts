import { type DefaultFailure, defaultFailuresIn, defaultFailuresOfFields } from '../../analysis/hazards/defaults';
import { fixesOfBlank } from '../../fixes/hazards/defaults';
import { displayName, displayType, type SourceFile } from '../../semantics';
import { quote } from '../lost-writes/causes';
import { spanOf } from '../lost-writes/reports';
import type { Report, Rule } from '../rule';
import { trailTo } from './related';

function describeOrigin({ origin }: DefaultFailure, file: SourceFile): string {
  if (origin.kind === 'field') return `nothing assigns \`${origin.symbol.name}\``;
  if (origin.kind === 'parameter') return `a call that leaves out \`${origin.symbol.name}\` passes one`;
  const { creation } = origin;
  if (creation.kind === 'new' && creation.initializers.length > 0) return 'the initializer starts from one';
  return `${quote(creation, file)} runs no constructor`;
}

function reportOf(failure: DefaultFailure, file: SourceFile): Report {
  const { node, struct, method, reference, witness, origin } = failure;
  const type = `a default \`${displayType(struct.type)}\``;
  const fault = method
    ? `\`${displayName(method)}\` always throws for ${type}`
    : `${quote(reference!, file)} is null in ${type}`;
  const cause = describeOrigin(failure, file);
  return {
    span: spanOf(node, file),
    message: `${fault}, and ${cause}.`,
    related: [
      { location: origin.location, message: 'The default value comes from here' },
      ...trailTo(witness, 'throws'),
    ],
  };
}

export const defaultThrows: Rule = {
  id: 'SL5004',
  name: 'default-throws',
  severity: 'warning',
  needsWholeBody: true,
  docs: {
    summary: 'A default struct is used in a way that must throw.',
    why: `A struct that wraps a reference holds null when no constructor has run. That is so after \`default\`, after \`new S()\`
unless it has a parameterless constructor, and in a field that is never assigned. \`new ImmutableArray<T> { x }\` compiles,
and calls \`Add\` on such a value.`,
    example: `using System.Collections.Immutable;

class Access
{
    ImmutableArray<string> Roles() { return new ImmutableArray<string> { "reader", "writer" }; }
}
`,
    instead: `using System.Collections.Immutable;

class Access
{
    ImmutableArray<string> Roles() { return ["reader", "writer"]; }
}
`,
    notes: `The member is run on an all-zero struct, from its source or its IL, and is reported only if every path throws. The
struct may be a temporary, a local, an element of a new array, an optional parameter, or a private field or get-only
property that nothing assigns. [SL3004](SL3004.md) reports the uses that may fail, or that miss an initial value, and
what suppresses that rule suppresses this one too.

It is silent when the value may have been assigned or tested first, in a \`try\` that catches, and where a test expects
the exception.

The fixes write a collection expression, or before C# 12 a call of \`Create\`, and use a library type's \`Empty\`.`,
  },
  checkBody(body, context) {
    for (const failure of defaultFailuresIn(body, context.analysis)) {
      const { origin } = failure;
      const fixes = origin.kind === 'creation' ? () => fixesOfBlank(origin.creation, body, context) : undefined;
      context.report({ ...reportOf(failure, context.file), fixes });
    }
  },
  checkType(type, { analysis, file, report }) {
    for (const failure of defaultFailuresOfFields(type, analysis)) report(reportOf(failure, file));
  },
};
