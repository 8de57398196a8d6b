import { lower } from '../../../server/fixes/dialect/lower';
import { Fixture, type FixtureOptions } from '../../support/fixture';

/** The C# for `Test.vtcs`, whose text may be followed by more files of a fixture. */
export function lowered(source: string, options: FixtureOptions = {}): string {
  const fixture = new Fixture(`//- Test.vtcs\n${source}`, options);
  const text = fixture.service.withFile('Test.vtcs', 'lowering', (context) => lower(context, context.file.path));
  fixture.assertNoFault();
  return text!;
}
