import type { Rule } from '../rule';
import { effectInReadonlyMethod } from './effect-in-readonly-method';
import { immutableTypeWritten } from './immutable-type-written';
import { misplacedForm } from './misplaced-form';
import { readonlyVariableWritten } from './readonly-variable-written';

export const dialectRules: readonly Rule[] = [
  readonlyVariableWritten,
  immutableTypeWritten,
  effectInReadonlyMethod,
  misplacedForm,
];
