import type { Finding } from '../../../server/service/api';
import { Fixture } from '../../support/fixture';

export type Analyser = (files: Record<string, string>) => Finding[];

/** A service over these files, as one project. */
export function fixtureOf(files: Record<string, string>): Fixture {
  const source = Object.entries(files).map(([path, text]) => `//- ${path}\n${text}`);
  return new Fixture(source.join(''), { globalUsings: [] });
}

/** The warnings and errors about input and lost writes that a user would see by default. */
export const analyse: Analyser = (files) => {
  const fixture = fixtureOf(files);
  const wants = (id: string, severity: string) => /^SL[01]/.test(id) && /warning|error/.test(severity);
  const findings = fixture.paths.flatMap((path) => fixture.service.check(path, { wants }));
  fixture.assertNoFault();
  return findings;
};
