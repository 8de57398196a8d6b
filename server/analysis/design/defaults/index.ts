import type {
  BoundBody,
  BoundExpression,
  BoundStatement,
  FieldSymbol,
  MethodSymbol,
  Type,
  TypeDefinition,
} from '../../../semantics';
import { isCompositeStruct, walkBound } from '../../../semantics';
import { Modifier, type Span } from '../../../syntax/ast';
import { contains } from '../../../syntax/spans';
import type { Analysis } from '../../analysis';
import { isBlank } from '../../storage/blanks';
import { demandsIn } from '../../storage/demands';
import { hasInactiveCode } from '../../uses/inactive-code';
import { methodsMentioningWithin } from '../../uses/mentions';
import { type Need, NeedFinder } from './needs';
import { surveyOf, type Use } from './survey';
import { type Holder, traceOf } from './trace';

export type { Need } from './needs';

/** The first use of a struct that no constructor has set up, and that cannot work without one. */
export interface BlankUse {
  /** The `default`, `new S()` or `new S[n]`. */
  readonly creation: BoundExpression;
  readonly use: Use;
  readonly need: Need;
}

interface Origin {
  readonly holder: Holder;
  readonly creation: BoundExpression;
  /** The code that runs after it, and only after it. */
  readonly region: Span;
  readonly owner: MethodSymbol | undefined;
}

const createFinder = (analysis: Analysis): NeedFinder => new NeedFinder(analysis);

/** Only source tells what a member needs. */
function holdsSourceStruct(type: Type): boolean {
  const struct = type.kind === 'array' ? type.element : type;
  return struct.kind === 'named' && isCompositeStruct(struct) && struct.definition.assembly === undefined;
}

const isBlankSource = (node: BoundExpression): boolean => isBlank(node) && holdsSourceStruct(node.type);

function originAt(statement: BoundStatement, block: Span): Origin | undefined {
  const assignment =
    statement.kind === 'expression' && statement.expression.kind === 'assignment' ? statement.expression : undefined;
  const creation = statement.kind === 'declaration' ? statement.initializer : assignment?.value;
  if (!creation || !isBlankSource(creation)) return undefined;
  const target = statement.kind === 'declaration' ? statement : assignment!.target;
  if (!('variable' in target) || target.variable.refKind !== 'none') return undefined;
  const { variable } = target;
  return { holder: variable, creation, region: { start: creation.syntax.end, end: block.end }, owner: variable.owner };
}

function originsIn(body: BoundBody): Origin[] {
  const origins: Origin[] = [];
  walkBound(body.block, (node) => {
    if (node.kind === 'block') {
      for (const statement of node.statements) {
        const origin = originAt(statement, node.statements[node.statements.length - 1].syntax);
        if (origin) origins.push(origin);
      }
    } else if ((node.kind === 'call' || node.kind === 'property' || node.kind === 'field') && node.receiver) {
      const creation = node.receiver;
      if (isBlankSource(creation))
        origins.push({ holder: creation.syntax, creation, region: creation.syntax, owner: undefined });
    }
  });
  return origins;
}

function sharesArray(body: BoundBody, holder: Holder): boolean {
  return surveyOf(body).sharedArrays.some((array) => {
    const trace = traceOf(array);
    return trace?.holder === holder && trace.path.length === 0;
  });
}

/** Whether an object initializer, as in `new S { Items = [] }`, may give the field a value. */
function initializes(creation: BoundExpression, need: Need, body: BoundBody, finder: NeedFinder): boolean {
  if (creation.kind !== 'new' || creation.initializers.length === 0) return false;
  if (creation.initializers.some(({ kind }) => kind === 'unknown')) return true;
  return demandsIn(body).some((demand) => finder.mayFill(demand, creation.syntax, need, surveyOf(body)));
}

/** A null reference is the worse fault, so it is the one to tell. */
const worst = (needs: readonly Need[]): Need | undefined => needs.find(({ kind }) => kind === 'null') ?? needs[0];

/** In the locals and temporaries of a body. */
export function blankUsesIn(body: BoundBody, analysis: Analysis): BlankUse[] {
  return originsIn(body).flatMap(({ holder, creation, region, owner }) => {
    if (sharesArray(body, holder)) return [];
    const finder = analysis.memo(createFinder);
    for (const use of surveyOf(body).uses) {
      if (use.holder !== holder || (holder !== creation.syntax && !contains(region, use.expression.syntax))) continue;
      const needs = finder.unmetNeeds(use, body, region, owner ?? use.owner);
      const need = worst(needs.filter((each) => !initializes(creation, each, body, finder)));
      if (need) return [{ creation, use, need }];
    }
    return [];
  });
}

/** In the private fields of a class that are only ever assigned blank values, and that nothing fills. */
export function blankUsesOfFields(type: TypeDefinition, analysis: Analysis): BlankUse[] {
  const fields = type.fields.filter(isSealedOff);
  if (fields.length === 0) return [];
  const [{ file, syntax }] = type.parts;
  if (syntax.modifiers & Modifier.Partial || hasInactiveCode(file.tree, syntax)) return [];
  return fields.flatMap((field) => {
    const bodies = methodsMentioningWithin(file, field.name, syntax).flatMap((method) => method.body ?? []);
    return blankUseOfField(field, bodies, analysis) ?? [];
  });
}

/** No other type, and no serializer, gives it a value. */
function isSealedOff(field: FieldSymbol): boolean {
  const { accessibility, isImplicit, isStatic, containingType } = field;
  if (accessibility !== 'private' || isImplicit || !(isStatic || containingType.typeKind === 'class')) return false;
  return holdsSourceStruct(field.type) && field.attributes.length === 0;
}

function blankUseOfField(field: FieldSymbol, bodies: readonly BoundBody[], analysis: Analysis): BlankUse | undefined {
  const blanks = new Map<BoundExpression, BoundExpression>();
  for (const body of bodies) {
    walkBound(body.block, (node) => {
      if (node.kind !== 'assignment' || node.target.kind !== 'field' || node.target.field !== field) return;
      const { target, value } = node;
      if (isBlank(value) && !(value.kind === 'new' && value.initializers.length > 0)) blanks.set(target, value);
    });
  }
  const [creation] = blanks.values();
  if (!creation || bodies.some((body) => sharesArray(body, field))) return undefined;
  const finder = analysis.memo(createFinder);
  const isFilled = (need: Need): boolean =>
    bodies.some((body) =>
      demandsIn(body).some(
        (demand) => !blanks.has(demand.expression) && finder.mayFill(demand, field, need, surveyOf(body)),
      ),
    );
  for (const body of bodies) {
    for (const use of surveyOf(body).uses.filter(({ holder }) => holder === field)) {
      const need = worst(finder.unmetNeeds(use, body, body.block.syntax).filter((each) => !isFilled(each)));
      if (need) return { creation, use, need };
    }
  }
  return undefined;
}
