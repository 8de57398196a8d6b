/**
 * The one place that calls a fix safe. A fix names the edit that it makes, and is safe only when that kind of edit has
 * conditions here and meets them all. docs/fixes.md states them for users.
 */
import type { FixContext } from '../context';
import type { Fix } from '../fix';
import { inParameterConditions } from './in-parameter';
import type { Conditions, Edit } from './model';
import { readonlyMemberConditions, readonlyStructConditions } from './readonly';
import { readOnceConditions, referenceConditions } from './references';

function conditionsOf(edit: Edit, context: FixContext): Conditions {
  switch (edit.kind) {
    case 'readonlyMembers':
      return readonlyMemberConditions(edit.members, context);
    case 'readonlyStruct':
      return readonlyStructConditions(edit.type, edit.plan, context);
    case 'inParameter':
      return inParameterConditions(edit.parameters, context);
    case 'reference':
      return referenceConditions(edit, context);
    case 'readOnce':
      return readOnceConditions(edit, context);
  }
}

export function safetyOf(edit: Edit, context: FixContext): Pick<Fix, 'isSafe' | 'unmet'> {
  const unmet = Object.entries(conditionsOf(edit, context)).find(([, holds]) => !holds())?.[0];
  return { isSafe: unmet === undefined, unmet };
}
