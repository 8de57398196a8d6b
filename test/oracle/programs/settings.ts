import { wholeNumber } from '../support/command';

export const seed = () => wholeNumber('ORACLE_SEED', process.env.ORACLE_SEED ?? '1');
export const count = () => wholeNumber('ORACLE_CASES', process.env.ORACLE_CASES ?? '5200');
