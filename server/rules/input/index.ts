import type { Rule } from '../rule';
import { notAnalysed } from './not-analysed';
import { syntaxError } from './syntax-error';
import { typeMismatch } from './type-mismatch';
import { unknownName } from './unknown-name';
import { unusedSuppression } from './unused-suppression';

export { notAnalysed, syntaxError, unusedSuppression };

export const inputRules: readonly Rule[] = [syntaxError, notAnalysed, unusedSuppression, unknownName, typeMismatch];
