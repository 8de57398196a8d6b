import { block, indented, lambda, type Code } from './code';

/** The control flow around a case's line, and around what becomes of a copy `after` it. */
export interface Flow {
  name: string;
  weight: number;
  build(line: Code, after: Code): Code;
  /** It puts code in a lambda or a local function. */
  captures?: boolean;
  /** What becomes of the copy comes before the line, and never after it. */
  isReversed?: boolean;
  /** The line has to be one expression. */
  needsExpression?: boolean;
}

const flow = (name: string, build: Flow['build'], traits: Partial<Flow> = {}): Flow => ({
  name,
  weight: 1,
  build,
  ...traits,
});
const TWICE = 'for (int turn = 0; turn < 2; turn++)';

export const straight = flow('straight', (line, after) => [line, after], { weight: 6 });

export const flows: Flow[] = [
  straight,
  flow('if', (line, after) => [block('if (Probe.Flag)', line), after]),
  flow('unbraced if', (line, after) => ['if (Probe.Flag)', indented(line), after], { needsExpression: true }),
  flow('other branch', (line, after) => [block('if (Probe.Flag)', line), block('else', after)]),
  flow('afterwards first', (line, after) => [after, line], { isReversed: true }),
  flow('loop', (line, after) => [block(TWICE, line), after]),
  flow('next turn of a loop', (line, after) => block(TWICE, after, line)),
  flow('continue', (line, after) => block(TWICE, block('if (turn == 0)', line, 'continue;'), after)),
  flow('break', (line, after) => block('while (true)', block('if (Probe.Flag)', line, 'break;'), after, 'break;')),
  flow('do', (line, after) => [block('do', line), 'while (!Probe.Always);', after]),
  flow('switch', (line, after) => [
    block('switch (Probe.Flag)', 'case true:', indented(line, 'break;'), 'default:', indented('break;')),
    after,
  ]),
  flow('goto case', (line, after) =>
    block('switch (Probe.Flag)', 'case true:', indented(line, 'goto default;'), 'default:', indented(after, 'break;')),
  ),
  flow('goto past', (line, after) => [block('if (Probe.Flag)', line, 'goto done;'), after, 'done: Probe.Nothing();']),
  flow('finally', (line, after) => [block('try', line), block('finally', after)]),
  flow('catch', (line, after) => [
    block('try', line, 'Probe.Fail();'),
    block('catch (InvalidOperationException)', after),
  ]),
  flow('lambda', (line, after) => [lambda('Action change = ()', line), 'change();', after], { captures: true }),
  flow('expression lambda', (line, after) => ['Action change = () =>', indented(line), 'change();', after], {
    captures: true,
    needsExpression: true,
  }),
  flow('local function', (line, after) => ['Change();', after, block('void Change()', line)], { captures: true }),
  flow('lambda afterwards', (line, after) => [lambda('Action finish = ()', after), line, 'finish();'], {
    captures: true,
  }),
];

/** A variable that holds a copy. */
export interface Copy {
  name: string;
  /** The storage that it came from, if that can be assigned. */
  original: string | undefined;
  isAssignable: boolean;
  /** A statement that looks for the change in a value of the copy's type. */
  see(value: string): string;
  /** A statement that looks at another part of the copy, if it has one. */
  seeBystander: string | undefined;
}

/** What becomes of a copy after the change. */
export interface Fate {
  name: string;
  weight: number;
  /** All of the copy goes on, back to its original or elsewhere. */
  carriesOn: boolean;
  /** Nothing when it cannot befall this copy. */
  build(copy: Copy): Code | undefined;
}

export const dropped: Fate = { name: 'dropped', weight: 4, carriesOn: false, build: () => [] };

const fate = (name: string, carriesOn: boolean, build: Fate['build']): Fate => ({ name, weight: 1, carriesOn, build });

export const fates: Fate[] = [
  dropped,
  fate('read', false, ({ name, see }) => see(name)),
  fate('passed on', true, ({ name, see }) => see(`Probe.Same(${name})`)),
  fate('copied, then read', true, ({ name, see }) => [`var second = ${name};`, see('second')]),
  fate('read in another field', false, ({ seeBystander }) => seeBystander),
  fate('written back', true, ({ name, original }) => original && `${original} = ${name};`),
  fate('perhaps written back', true, ({ name, original }) => original && `if (Probe.Always) ${original} = ${name};`),
  fate('overwritten, then read', false, ({ name, original, isAssignable, see }) =>
    original && isAssignable ? ['Probe.Nothing();', `${name} = ${original};`, see(name)] : undefined,
  ),
];
