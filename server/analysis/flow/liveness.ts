import type { MethodSymbol, Variable } from '../../semantics';
import { covers, overlaps, type Part } from '../storage/field-paths';
import { type Definition, type Flow, type FlowEvent, type Point, type Read, search, type Update } from './graph';

/** Each update is followed by itself, so a variable with more, as in generated code, is taken as read. */
const MOST_UPDATES = 128;

function ends(event: FlowEvent, part: Part): boolean {
  if (event.kind === 'read' || !event.isCertain) return false;
  return event.kind === 'definition' || event.change.writes.some((written) => covers(written, part));
}

/**
 * Visits the reads that may see what `part` of a variable holds after `from`, and the events that replace it, until
 * `visit` returns true. A function that captures the variable may run at any time after it is made.
 */
export function someUse(flow: Flow, from: FlowEvent, part: Part, visit: (event: FlowEvent) => boolean): boolean {
  const { variable } = from;
  const sees = (event: FlowEvent): boolean => event.kind === 'read' && overlaps(event.part, part);
  let isFound = false;
  const follow = (start: Point, mayEnd: boolean): void =>
    search(start, 'next', ({ event }) => {
      if (event?.variable !== variable) return undefined;
      const isEnd = mayEnd && ends(event, part);
      isFound = (isEnd || sees(event)) && visit(event);
      return isFound ? 'done' : isEnd ? 'stop' : undefined;
    });
  follow(from.point, true);
  if (isFound || flow.functions.size === 1) return isFound;
  const made = pointInOwner(flow, from);
  if (made !== from.point) follow(made, false);
  const isCaptured = (event: FlowEvent): boolean => event.variable === variable && event.owner !== variable.owner;
  return isFound || flow.events.some((event) => isCaptured(event) && sees(event) && visit(event));
}

/** The point in the variable's own function where an event happens, or where the lambda that holds it is made. */
function pointInOwner(flow: Flow, { point, owner, variable }: FlowEvent): Point {
  let found = point;
  for (let inner: MethodSymbol | undefined = owner; inner && inner !== variable.owner; inner = inner.containingMethod) {
    found = flow.functions.get(inner)?.made ?? found;
  }
  return found;
}

/** What may have happened to a variable before an event, since it got its value. */
export interface History {
  /** Nearest first. */
  readonly definitions: readonly Definition[];
  /** It may still hold its argument. */
  readonly isArgument: boolean;
  readonly reads: readonly Read[];
  readonly updates: readonly Update[];
}

export function historyOf(flow: Flow, event: FlowEvent): History {
  const { variable } = event;
  const entry = flow.functions.get(variable.owner)?.entry;
  const start = pointInOwner(flow, event);
  // A local function may be called anywhere.
  const earlier = start === entry ? flow.events.filter((other) => other.variable === variable) : [];
  let reachesEntry = start === entry;
  search(start, 'previous', (point) => {
    reachesEntry ||= point === entry;
    if (point.event?.variable !== variable) return undefined;
    earlier.push(point.event);
    return point.event.kind === 'definition' && point.event.isCertain ? 'stop' : undefined;
  });
  return {
    definitions: earlier.filter((each) => each.kind === 'definition'),
    isArgument: reachesEntry && variable.kind === 'parameter',
    reads: earlier.filter((each) => each.kind === 'read'),
    updates: earlier.filter((each): each is Update => each.kind === 'update' && each !== event),
  };
}

/** The updates whose every read is in the flow. */
export function followedUpdates({ events, escaped }: Flow): Update[] {
  const updates = events.filter((event) => event.kind === 'update');
  const counts = new Map<Variable, number>();
  for (const { variable } of updates) counts.set(variable, (counts.get(variable) ?? 0) + 1);
  return updates.filter(({ variable }) => !escaped.has(variable) && counts.get(variable)! <= MOST_UPDATES);
}

/** The reads that may see one of `parts` after `from`. */
export function readsAfter(flow: Flow, from: FlowEvent, parts: readonly Part[]): Read[] {
  const reads = new Set<Read>();
  const collect = (event: FlowEvent): boolean => {
    if (event.kind === 'read') reads.add(event);
    return false;
  };
  for (const part of parts) someUse(flow, from, part, collect);
  return [...reads];
}

/**
 * The updates that nothing reads. A read for which `onlyFeeds` holds counts only if an update that it feeds is read.
 * One that a read update replaces is an idle store, not a lost one, and counts as read too.
 */
export function unreadUpdates(flow: Flow, onlyFeeds: (read: Read, feeder: Update) => boolean): Update[] {
  const updates = flow.events.filter((event) => event.kind === 'update');
  const unread = new Map<Update, Read[]>();
  const feeders = new Map<Update, Update[]>(updates.map((update) => [update, []]));
  const markRead = (first: Update): void => {
    const found = new Set([first]);
    for (const update of found) {
      unread.delete(update);
      for (const feeder of feeders.get(update) ?? []) if (unread.has(feeder)) found.add(feeder);
    }
  };
  for (const update of followedUpdates(flow)) {
    const feeding: Read[] = [];
    const isPlainRead = (event: FlowEvent): boolean => {
      if (event.kind === 'read' && event.feeds.length === 0) return true;
      if (event.kind === 'read') feeding.push(event);
      for (const next of successorsAt(event)) feeders.get(next)?.push(update);
      return false;
    };
    if (!update.change.writes.some((part) => someUse(flow, update, part, isPlainRead))) unread.set(update, feeding);
  }
  for (const update of updates) if (!unread.has(update)) markRead(update);
  // This comes last, since it may have to read many other bodies.
  for (const [update, feeding] of unread) if (!feeding.every((read) => onlyFeeds(read, update))) markRead(update);
  return [...unread.keys()];
}

function successorsAt(event: FlowEvent): readonly Update[] {
  if (event.kind === 'read') return event.feeds;
  return event.kind === 'update' && event.change.writes[0].path.length > 0 ? [event] : [];
}
