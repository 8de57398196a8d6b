import type { Rule } from '../rule';
import { boxing } from './boxing';
import { copyOnAccess } from './copy-on-access';
import { defaultEqualityKey } from './default-equality-key';
import { defensiveCopy } from './defensive-copy';
import { largeByValue } from './large-by-value';
import { linqCopies } from './linq-copies';

export const costRules: readonly Rule[] = [
  defensiveCopy,
  copyOnAccess,
  largeByValue,
  linqCopies,
  boxing,
  defaultEqualityKey,
];
