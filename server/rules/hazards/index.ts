import type { Rule } from '../rule';
import { aliasedArgument } from './aliased-argument';
import { boxIdentity } from './box-identity';
import { defaultThrows } from './default-throws';
import { releasedTwice } from './released-twice';
import { staleReference } from './stale-reference';
import { tornRead } from './torn-read';

export const hazardRules: readonly Rule[] = [
  staleReference,
  boxIdentity,
  releasedTwice,
  aliasedArgument,
  defaultThrows,
  tornRead,
];
