import { Random } from '../support/random';
import { block, linesOf, type Code, type Shape } from './code';
import { dropped, fates, flows, straight, type Fate, type Flow } from './flows';
import { leaves, ownStruct, type Leaf, type Operation } from './operations';
import { roots, type Parts, type Root } from './roots';
import { steps, type Layer, type Step } from './steps';

/** The choices that make a case. */
export interface Recipe {
  root: Root;
  /** From the root to the leaf. */
  steps: readonly Step[];
  leaf: Leaf;
  operation: Operation;
  flow: Flow;
  fate: Fate;
}

/** One file, to be compiled with the prelude. One of its lines does something to a struct. */
export interface Case {
  recipe: Recipe;
  /** Its namespace. */
  name: string;
  path: string;
  text: string;
  /** From 1. */
  line: number;
  /** An expression that runs it. */
  entry: string;
}

const MARK = ' // <-';

/** Tells one recipe from any other. */
export function describeRecipe({ root, steps, leaf, operation, flow, fate }: Recipe): string {
  const path = [root, ...steps, leaf].map((part) => part.name).join(' > ');
  return [path, operation.text, flow === straight ? [] : flow.name, root.copy ? fate.name : []].flat().join(' | ');
}

const on = (template: string, receiver: string) => template.split('$').join(receiver);
const follow = (templates: string[], start: string) => templates.reduce((path, next) => on(next, path), start);

function layersOf({ steps, leaf }: Recipe): Layer[] | undefined {
  const layers: Layer[] = [];
  for (let depth = steps.length; depth > 0; depth--) {
    const layer = steps[depth - 1].wrap(layers[0] ?? leaf, `Holder${depth}`);
    if (!layer) return undefined;
    layers.unshift(layer);
  }
  return layers;
}

/** After a `?.` the path can only go on, up to a call or an assignment: it cannot be an operand. */
function continuesConditionalAccess(layers: Layer[], { text }: Operation): boolean {
  const first = layers.findIndex(({ access }) => access.startsWith('$?'));
  const goesOn = layers.slice(first).every(({ access }) => access.startsWith('$'));
  return first < 0 || (goesOn && /^(Probe\.Use\()?\$[.[]/.test(text) && !text.endsWith('++'));
}

/** Whether C# has a way to write the recipe. Whether the write is allowed is for the compiler to say. */
function isWellFormed({ root, leaf, operation, flow, fate }: Recipe, layers: Layer[]): boolean {
  const isExpression = !/;|^(foreach|using) /.test(operation.text) && !(root.copy && operation.hasOwnPurpose);
  return (
    (root.isOwnStruct ? leaf === ownStruct && layers.length === 0 : leaf !== ownStruct) &&
    (root.accepts?.(layers[0] ?? leaf) ?? true) &&
    (root.copy !== undefined || fate === dropped) &&
    !(root.isRefLike && flow.captures) &&
    (isExpression || !(root.room || flow.needsExpression)) &&
    (!root.room || (flow === straight && fate === dropped)) &&
    (root.room !== 'value' || operation.text.startsWith('Probe.Use(')) &&
    continuesConditionalAccess(layers, operation)
  );
}

/** `act` gives no code when the recipe's fate cannot befall the root's copy. */
function partsOf({ root, leaf, operation, flow, fate }: Recipe, layers: Layer[]): Parts {
  const outermost: Shape = layers[0] ?? leaf;
  const peeks = layers.map((layer) => layer.peek);
  const accesses = layers.map((layer) => layer.access);
  const see = (value: string) => `Probe.See(${follow(peeks, value)}${operation.watch});`;
  const act = (name: string, original?: string): Code => {
    const receiver = follow(accesses, name);
    const line = `${on(operation.text, receiver)};${MARK}`;
    const readBack = root.copy && operation.hasOwnPurpose ? see(name) : [];
    const seeBystander = leaf.bystander && `Probe.See(${follow(peeks, name)}${leaf.bystander});`;
    const after = fate.build({ name, original, isAssignable: root.copy === 'assignable', see, seeBystander });
    return after === undefined ? [] : flow.build([root.respell?.(line) ?? line, readBack], after);
  };
  const constraints = leaf.generic ? ` where T : ${leaf.generic.constraints}` : '';
  return { ...outermost, act, see, typeParameters: leaf.generic ? '<T>' : '', constraints };
}

/** Nothing when the recipe's parts do not fit together. */
export function buildCase(recipe: Recipe, name: string): Case | undefined {
  const layers = layersOf(recipe);
  if (!layers || !isWellFormed(recipe, layers)) return undefined;
  const { root, leaf } = recipe;
  const parts = partsOf(recipe, layers);
  const lines = linesOf([
    `namespace ${name};`,
    layers.map((layer) => layer.declarations),
    root.outside?.(parts) ?? [],
    block(`class Host${parts.typeParameters}${parts.constraints}`, root.build(parts)),
  ]);
  const line = lines.findIndex((text) => text.endsWith(MARK)) + 1;
  if (line === 0) return undefined;
  const entry = `new ${name}.Host${leaf.generic ? `<${leaf.generic.argument}>` : ''}().Run()`;
  return { recipe, name, path: `${name}.cs`, text: `${lines.join('\n')}\n`, line, entry };
}

const DEPTHS = [3, 4, 2, 1].map((weight, depth) => ({ weight, depth }));

function randomRecipe(random: Random): Recipe {
  const root = random.pick(roots);
  const leaf = root.isOwnStruct ? ownStruct : random.weighted(leaves);
  const depth = root.isOwnStruct ? 0 : random.weighted(DEPTHS).depth;
  return {
    root,
    steps: Array.from({ length: depth }, () => random.weighted(steps)),
    leaf,
    operation: random.pick(leaf.operations),
    flow: root.room ? straight : random.weighted(flows),
    fate: root.copy && !root.room ? random.weighted(fates) : dropped,
  };
}

/** So many different cases. A larger count with the same seed starts with the same ones. */
export function generateCases(seed: number, count: number): Case[] {
  const random = new Random(seed);
  const cases = new Map<string, Case>();
  while (cases.size < count) {
    const recipe = randomRecipe(random);
    const key = describeRecipe(recipe);
    const built = cases.has(key) ? undefined : buildCase(recipe, `Case${cases.size + 1}`);
    if (built) cases.set(key, built);
  }
  return [...cases.values()];
}
