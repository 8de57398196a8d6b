import type { Rule } from '../rule';
import { notAnalysed } from './not-analysed';
import { syntaxError } from './syntax-error';
import { unusedSuppression } from './unused-suppression';

export { notAnalysed, syntaxError, unusedSuppression };

export const inputRules: readonly Rule[] = [syntaxError, notAnalysed, unusedSuppression];
