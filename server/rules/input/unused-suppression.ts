import type { Rule } from '../rule';

/** The service reports it, once the other rules have run. */
export const unusedSuppression: Rule = {
  id: 'SL0003',
  name: 'unused-suppression',
  severity: 'suggestion',
  docs: {
    summary: 'A `structlens-ignore` comment that silences nothing.',
    why:
      'The code has changed since the comment was written, or the comment names the wrong rule or stands on the ' +
      'wrong line. Left in place, it misleads readers and would hide the next real finding there.',
    example: `
class Tally
{
    int count;

    // structlens-ignore SL1001: the copy is intended
    void Add() { count++; }
}`,
    instead: `
class Tally
{
    int count;

    void Add() { count++; }
}`,
    notes:
      'It stays silent about a rule that is turned off, and in a file that has a syntax error. It does not judge ' +
      '`#pragma warning` or `[SuppressMessage]`.\n\n' +
      'The fix removes the unused ids, or the whole comment when none is left.',
  },
};
