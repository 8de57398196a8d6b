import type { Rule } from '../rule';
import { assignmentToCopy } from './assignment-to-copy';
import { detachedCopy } from './detached-copy';
import { discardedValue } from './discarded-value';
import { forgottenWriteBack } from './forgotten-write-back';
import { likelyLostWrite } from './likely-lost-write';
import { mutableStructInReadonly } from './mutable-struct-in-readonly';
import { mutatedTemporary } from './mutated-temporary';
import { readonlyMutableField } from './readonly-mutable-field';
import { spareChange } from './spare-change';
import { unreadChange } from './unread-change';

export const lostWriteRules: readonly Rule[] = [
  mutableStructInReadonly,
  mutatedTemporary,
  assignmentToCopy,
  unreadChange,
  detachedCopy,
  readonlyMutableField,
  likelyLostWrite,
  discardedValue,
  forgottenWriteBack,
  spareChange,
];
