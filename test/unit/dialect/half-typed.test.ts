import fc from 'fast-check';
import { Fixture } from '../../support/fixture';
import { samples } from '../syntax/mutate';

const RUNS = Number(process.env.RUNS ?? 25);

describe('a .vtcs file that is being typed', () => {
  it('makes no feature fail', () => {
    const fixture = new Fixture('//- A.vtcs\n');
    const { service } = fixture;
    const edit = fc.record({
      sample: fc.constantFrom(...samples),
      at: fc.nat(),
      cut: fc.nat(60),
      typed: fc.constantFrom('', '.', '(', 'let ', 'readonly ', ' with { ', 'x'),
    });
    const property = fc.property(edit, ({ sample, at, cut, typed }) => {
      const start = at % sample.length;
      const offset = start + typed.length;
      fixture.setText('A.vtcs', sample.slice(0, start) + typed + sample.slice(start + cut));
      service.check('A.vtcs', { wants: (id) => /^SL(000[45]|4)/.test(id), withFixes: true });
      for (const feature of [service.completions, service.signatureHelp, service.references, service.definitions])
        feature('A.vtcs', offset);
      service.rename('A.vtcs', offset, 'Renamed');
      service.hover('A.vtcs', offset);
      service.folds('A.vtcs');
      service.nameTokens('A.vtcs');
      fixture.assertNoFault();
    });
    fc.assert(property, { seed: 17, numRuns: RUNS, endOnFailure: true });
  });
});
