import { skipTrivia } from '../syntax/trivia';

/** The names and the header by which the C# compiler, too, knows generated code. */
const GENERATED_NAME = /(\.(designer|generated|g|g\.i)|[\\/]TemporaryGeneratedFile_[^\\/]*)\.(cs|vtcs)$/i;
const GENERATED_HEADER = /<auto-?generated/i;

export function looksGenerated(path: string, text: string): boolean {
  return GENERATED_NAME.test(path) || GENERATED_HEADER.test(text.slice(0, skipTrivia(text, 0)));
}
