/** Builds the assembly that the unit tests read, so that they need no SDK. */
import { compilePrograms, describeErrors } from '../support/dotnet';
import { SAMPLE_PATH, SAMPLE_SOURCE } from '../../unit/metadata/sample';

const [{ errors }] = compilePrograms([
  { source: SAMPLE_SOURCE, name: 'Sample', optimize: true, outputPath: SAMPLE_PATH },
]);
if (errors.length > 0) throw new Error(describeErrors(errors));
