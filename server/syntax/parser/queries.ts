import type { Expression, Identifier, Query, QueryClause, TypeSyntax } from '../ast';
import { isIdentifier, kindSet, SPELLINGS, Tok } from '../lexer/kinds';
import { type Cursor, parseSeparated } from './cursor';
import { missingExpression, parseInnerExpression } from './expressions';
import { scanTypedName } from './lookahead';
import { parseType } from './types';

const BODY_CLAUSES = kindSet(Tok.From, Tok.Let, Tok.Where, Tok.Join, Tok.Orderby);

/** Whether the `from` at the cursor is the keyword. */
export function startsQuery(p: Cursor): boolean {
  return (isIdentifier(p.peek()) && p.peek(2) === Tok.In) || p.kindAt(scanTypedName(p, p.index + 1)) === Tok.In;
}

export function parseQuery(p: Cursor): Query {
  const { start, inQuery } = p;
  const clauses: QueryClause[] = [];
  p.inQuery = true;
  for (;;) {
    while (BODY_CLAUSES[p.kind]) clauses.push(parseClause(p));
    if (p.at(Tok.Select) || p.at(Tok.Group)) clauses.push(parseClause(p));
    else p.expected('`select` or `group`');
    if (!p.at(Tok.Into)) break;
    clauses.push(parseClause(p));
  }
  p.inQuery = inQuery;
  return { kind: 'query', start, end: p.end, clauses };
}

function parseClause(p: Cursor): QueryClause {
  const { start } = p;
  const keyword = SPELLINGS[p.kind] as QueryClause['keyword'];
  p.advance();
  let type: TypeSyntax | undefined;
  let variable: Identifier | undefined;
  if ((keyword === 'from' || keyword === 'join') && p.peek() !== Tok.In) type = parseType(p);
  if (keyword === 'from' || keyword === 'join' || keyword === 'let' || keyword === 'into') variable = p.identifier();
  const expressions = parseClauseExpressions(p, keyword);
  const into = keyword === 'join' && p.accept(Tok.Into) ? p.identifier() : undefined;
  return { kind: 'queryClause', start, end: p.end, keyword, type, variable, expressions, into };
}

function parseClauseExpressions(p: Cursor, keyword: QueryClause['keyword']): readonly Expression[] {
  const after = (word: Tok): Expression => (p.expect(word) ? parseInnerExpression(p) : missingExpression(p));
  switch (keyword) {
    case 'from':
      return [after(Tok.In)];
    case 'join':
      return [after(Tok.In), after(Tok.On), after(Tok.Equals)];
    case 'let':
      return [after(Tok.Assign)];
    case 'group':
      return [parseInnerExpression(p), after(Tok.By)];
    case 'orderby':
      return parseSeparated(p, parseOrdering);
    case 'into':
      return [];
    default:
      return [parseInnerExpression(p)];
  }
}

function parseOrdering(p: Cursor): Expression {
  const key = parseInnerExpression(p);
  if (p.at(Tok.Ascending) || p.at(Tok.Descending)) p.advance();
  return key;
}
