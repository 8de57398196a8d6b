import type {
  BoundBody,
  BoundExpression,
  BoundResource,
  FieldSymbol,
  Location,
  MethodSymbol,
  SourceFile,
  TypeDefinition,
} from '../../semantics';
import { isValueType } from '../../semantics';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/spans';
import type { Analysis } from '../analysis';
import { locationIn } from '../effects/scan';
import { layoutsOf, type PointerBytes, type Size } from '../layout';
import { constructs, memberOf } from '../storage/traits';
import { wordsOf } from '../storage/words';
import { usesOf } from '../uses/members';
import { methodsMentioning } from '../uses/mentions';
import { inventoryOf } from './shared/inventory';
import { type Route, staysInside } from './shared/routes';
import { type Moment, timelineOf } from './shared/timeline';
import { touchesAt } from './shared/touches';

/** A struct that takes more than one load is written only under a lock, and is read without it. */
export interface TornRead {
  readonly node: BoundExpression;
  readonly field: FieldSymbol;
  readonly size: Size;
  /** One of its writes, and what is locked there. */
  readonly write: Location;
  readonly gate: Location;
}

interface Access {
  readonly moment: Moment;
  readonly body: BoundBody;
  readonly isWrite: boolean;
  /** The bytes that it reads. */
  readonly bytes: number;
}

/** Those in `file`. */
export function tornReadsIn(
  type: TypeDefinition,
  file: SourceFile,
  pointerBytes: PointerBytes,
  analysis: Analysis,
): TornRead[] {
  const files = [...new Set(type.parts.map((part) => part.file))];
  if (!type.parts.some((part) => spellsLock(part.file, part.syntax))) return [];
  const layouts = layoutsOf(analysis, pointerBytes);
  return type.fields.flatMap((field): TornRead[] => {
    const size = !field.isReadonly && isValueType(field.type) && layouts.sizeOf(field.type);
    if (!size || size.bytes <= pointerBytes) return [];
    const bytesOf = (route: Route): number | undefined => {
      const index = route.legs.indexOf(field);
      if (index < 0 || !route.legs.slice(index + 1).every(staysInside)) return undefined;
      const last = route.legs.at(-1) as FieldSymbol;
      return layouts.sizeOf(last.type).bytes;
    };
    const methods = files.flatMap((each) => methodsMentioning(each, [field.name])).filter((each) => !constructs(each));
    if (!methods.some(({ location, syntax }) => spellsLock(location!.file, syntax!))) return [];
    const bodies = methods.flatMap(({ body }) => body ?? []);
    const accesses = bodies.flatMap((body) => accessesIn(body, bytesOf, analysis));
    const writes = accesses.filter(({ isWrite }) => isWrite);
    const isGuarded = ({ moment, body }: Access): boolean =>
      isUnderLock(moment.node.syntax, moment.owner, body, analysis, 0);
    const write = writes.find(({ moment, body }) => lockAround(moment.node.syntax, moment.owner, body));
    // With some writes outside it, the lock is there for something else.
    if (!write || !writes.every(isGuarded)) return [];
    const gate = lockAround(write.moment.node.syntax, write.moment.owner, write.body)!.resource!;
    const locations = {
      write: locationIn(write.body, write.moment.node.syntax)!,
      gate: locationIn(write.body, gate.syntax)!,
    };
    return accesses
      .filter(
        (read) =>
          !read.isWrite &&
          read.bytes > pointerBytes &&
          memberOf(read.body.method).location?.file === file &&
          !isGuarded(read),
      )
      .map(({ moment }) => ({ node: moment.node as BoundExpression, field, size, ...locations }));
  });
}

/** Is asked first, since it binds nothing. */
function spellsLock({ tree }: SourceFile, { start, end }: Span): boolean {
  return /\block\s*\(/.test(tree.text.slice(start, end));
}

function accessesIn(body: BoundBody, bytesOf: (route: Route) => number | undefined, analysis: Analysis): Access[] {
  return timelineOf(body, analysis).moments.flatMap((moment): Access[] => {
    // What a member of the same object does is found in its own body.
    if (moment.kind === 'call' && moment.invocation.receiver?.kind === 'this') return [];
    const touches = touchesAt(moment, analysis).filter(({ route }) => bytesOf(route) !== undefined);
    // A getter that only returns the field is reported for itself.
    const isForwarded = moment.node.kind === 'property' && !!moment.node.getter?.body && moment.kind === 'read';
    if (touches.length === 0 || isForwarded) return [];
    const bytes = touches.reduce((sum, { route }) => sum + bytesOf(route)!, 0);
    return [{ moment, body, bytes, isWrite: touches.some(({ kind }) => kind === 'write') }];
  });
}

function lockAround(span: Span, owner: MethodSymbol, body: BoundBody): BoundResource | undefined {
  const inner = owner.containingMethod && owner.syntax;
  return inventoryOf(body).locks.find(
    (lock) => contains(lock.body.syntax, span) && (!inner || owner.form === 'lambda' || contains(inner, lock.syntax)),
  );
}

const LOCKING_WORDS = new Set(['enter', 'wait', 'acquire', 'lock', 'locked', 'unlocked', 'unsafe']);
const DEEPEST_CALLER = 3;

/** Also where the method takes a lock by a call, says by its name that its caller holds one, or has only such callers. */
function isUnderLock(span: Span, owner: MethodSymbol, body: BoundBody, analysis: Analysis, depth: number): boolean {
  if (lockAround(span, owner, body) || constructs(body.method)) return true;
  const { method } = body;
  const names = [
    method.name,
    ...inventoryOf(body).calls.flatMap((call) =>
      call.syntax.end <= span.start && call.method ? [call.method.name] : [],
    ),
  ];
  if (names.some((name) => wordsOf(name).some((word) => LOCKING_WORDS.has(word)))) return true;
  const helper = owner.form === 'localFunction' ? owner : method;
  if (
    (helper === method && (method.accessibility !== 'private' || method.explicitInterface)) ||
    depth >= DEEPEST_CALLER
  )
    return false;
  const uses = [...usesOf(helper, analysis)];
  return (
    uses.length > 0 &&
    uses.every((use) => use.owner === helper || isUnderLock(use.node.syntax, use.owner, use.body, analysis, depth + 1))
  );
}
