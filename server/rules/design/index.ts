import type { Rule } from '../rule';
import { classCouldBeStruct } from './class-could-be-struct';
import { copiedNonCopyable } from './copied-non-copyable';
import { invalidDefault } from './invalid-default';
import { manyWriters } from './many-writers';
import { memberCanBeReadonly } from './member-can-be-readonly';
import { shallowReadonly } from './shallow-readonly';
import { structCanBeReadonly } from './struct-can-be-readonly';
import { wastedPadding } from './wasted-padding';

export const designRules: readonly Rule[] = [
  structCanBeReadonly,
  memberCanBeReadonly,
  wastedPadding,
  invalidDefault,
  classCouldBeStruct,
  shallowReadonly,
  manyWriters,
  copiedNonCopyable,
];
