import fs from 'node:fs';
import path from 'node:path';
import { allocatingBoxes } from '../../../server/analysis/costs/boxes';
import type { Type } from '../../../server/semantics';
import { Fixture } from '../../support/fixture';
import { buildTool, compilePrograms, describeErrors, dotnet, withScratchFolder } from '../support/dotnet';
import type { Case } from './generate';

const PRELUDE = fs.readFileSync(path.join(__dirname, 'prelude', 'Types.cs'), 'utf8');
const USINGS = 'using System; using System.Collections.Generic; using static Helpers;';
const NET_VERSION = 10;

const sourceOf = (cases: readonly Case[]) => [USINGS, ...cases.map(({ source }) => source)].join('\n');

/** Entries such as `defensive Cell` and `box Frozen`, by the name of their case. */
type Copies = Record<string, string[]>;

export interface Outcome extends Case {
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
}

/** Drops the cases that the compiler rejects, and reads the IL of the others. */
function copiesInIL(cases: readonly Case[], outputPath: string): Copies {
  const source = { 'Types.cs': PRELUDE, 'Cases.cs': sourceOf(cases) };
  const [{ errors }] = compilePrograms([{ source, outputPath }]);
  if (errors.length === 0) return JSON.parse(dotnet([buildTool(path.join(__dirname, 'il')), outputPath]));
  if (errors.some((error) => error.path !== 'Cases.cs')) throw new Error(describeErrors(errors));
  const rejected = new Set(errors.map(({ line }) => cases[line - 2]));
  return copiesInIL(
    cases.filter((each) => !rejected.has(each)),
    outputPath,
  );
}

const nameOf = (type: Type) =>
  type.kind === 'named' ? type.definition.name : type.kind === 'typeParameter' ? type.name : '?';

function copiesFound(cases: readonly Case[]): Copies {
  const fixture = new Fixture(`//- Types.cs\n${PRELUDE}\n//- Cases.cs\n${sourceOf(cases)}`, { globalUsings: [] });
  const found: Copies = Object.fromEntries(cases.map(({ name }) => [name, []]));
  fixture.service.withFile('Cases.cs', 'copies', ({ file, analysis }) => {
    for (const { body, containingType } of file.methods) {
      if (!body) continue;
      const defensive = analysis.copiesIn(body).copies.filter(({ kind }) => kind === 'defensive');
      for (const { kind, expression } of [...defensive, ...allocatingBoxes(body, analysis, NET_VERSION)]) {
        found[containingType.name].push(`${kind} ${nameOf(expression.type)}`);
      }
    }
  });
  fixture.assertNoFault();
  return found;
}

/** For each case that compiles, the copies that we find and those in its IL, both sorted. */
export function compareCases(cases: readonly Case[]): Outcome[] {
  const emitted = withScratchFolder((folder) => copiesInIL(cases, path.join(folder, 'Cases.dll')));
  const valid = cases.filter(({ name }) => name in emitted);
  const found = copiesFound(valid);
  return valid.map((each) => ({ ...each, ours: found[each.name].sort(), theirs: emitted[each.name].sort() }));
}
