/**
 * How deep types, statements, expressions and patterns may nest. Code that recurses over a tree may rely on it, except
 * along chains, which have no limit: the left operands of binary operators, the receivers and operands of member
 * accesses, calls, element accesses and postfix operators, and the `otherwise` of an `else if` ladder.
 */
export const MAX_NESTING = 400;

export const NESTING_MESSAGE = `Nested more than ${MAX_NESTING} levels deep`;
