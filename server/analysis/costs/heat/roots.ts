import {
  allInterfaces,
  baseTypeOf,
  displayName,
  hasUnknownSupertype,
  type MethodSymbol,
  type SourceFile,
  type Type,
  type TypeDefinition,
} from '../../../semantics';
import type { TypeSyntax } from '../../../syntax/ast';

/**
 * The entry points that a framework calls again and again. They are told by names as written, because an engine's
 * packages often do not resolve.
 */

/** `named`: by `structlens_hot_roots`. */
export type Rhythm = 'frame' | 'request' | 'named';

/** `app.MapGet("/", () => …)` */
export const MAPS_REQUESTS = ['MapGet', 'MapPost', 'MapPut', 'MapPatch', 'MapDelete', 'MapMethods'];

const UNITY_MESSAGE =
  /^((Late|Fixed)?Update|On(GUI|Animator(Move|IK)|(Collision|Trigger)Stay(2D)?|Pre(Cull|Render)|PostRender|Render(Object|Image)|WillRenderObject|AudioFilterRead))$/;
const UNITY_SYSTEM = /^(ISystem|SystemBase|(Job)?ComponentSystem|ComponentSystemGroup)$/;
const GODOT_CALLBACK = /^_(Process|PhysicsProcess|IntegrateForces|Draw|Input|UnhandledInput)$/;
const WEB_ATTRIBUTE = /^Http(Get|Post|Put|Patch|Delete|Head|Options)$/;
const WEB_HANDLER = /^(Controller|ControllerBase|ApiController|Hub)$/;

function writtenName(syntax: TypeSyntax | undefined): string {
  if (syntax?.kind === 'qualifiedName' || syntax?.kind === 'aliasQualifiedName') return syntax.name.text;
  return syntax?.kind === 'name' ? syntax.text : '';
}

const supertypeNames = new WeakMap<TypeDefinition, readonly string[]>();

/** The plain names of its base classes and interfaces, resolved or not. */
export function supertypeNamesOf(definition: TypeDefinition): readonly string[] {
  let names = supertypeNames.get(definition);
  if (!names) {
    const types: Type[] = [...allInterfaces(definition.type)];
    for (let base: Type | undefined = definition.type; base?.kind === 'named'; base = baseTypeOf(base))
      types.push(base);
    names = types.flatMap((type) => {
      if (type.kind !== 'named') return [];
      const written = type.definition.parts.flatMap(({ syntax }) => syntax.baseTypes.map(writtenName));
      return type.definition === definition ? written : [type.definition.name, ...written];
    });
    supertypeNames.set(definition, names);
  }
  return names;
}

const derivesFrom = (type: TypeDefinition, name: RegExp): boolean =>
  supertypeNamesOf(type).some((each) => name.test(each));

function takesFirst({ parameters }: MethodSymbol, typeName: string): boolean {
  return writtenName(parameters[0]?.syntax?.type) === typeName;
}

/** `class Player : NetworkBehaviour` is one too, though the package of its base class is missing. */
export function isUnityBehaviour(type: TypeDefinition): boolean {
  if (derivesFrom(type, /^MonoBehaviour$/)) return true;
  return hasUnknownSupertype(type.type) && derivesFrom(type, /^[^I].*Behaviour/);
}

function runsEachFrame(method: MethodSymbol): boolean {
  const { name, containingType: type } = method;
  if (GODOT_CALLBACK.test(name)) return method.isOverride;
  if (name === 'OnUpdate') return derivesFrom(type, UNITY_SYSTEM);
  if (name === 'Execute')
    return derivesFrom(type, /^IJob(Entity|Chunk|For|Parallel|Process|$)/) && type.typeKind === 'struct';
  if ((name === 'Update' || name === 'Draw') && takesFirst(method, 'GameTime')) return true;
  return UNITY_MESSAGE.test(name) && isUnityBehaviour(type);
}

function answersRequests(method: MethodSymbol): boolean {
  const { name, containingType: type, attributes } = method;
  if (method.accessibility !== 'public' || attributes.some((each) => each.name === 'NonAction')) return false;
  if (attributes.some((each) => WEB_ATTRIBUTE.test(each.name))) return true;
  if (/^Invoke(Async)?$/.test(name) && takesFirst(method, 'HttpContext')) return true;
  if (/^On(Get|Post|Put|Delete)/.test(name) && derivesFrom(type, /^PageModel$/)) return true;
  if (type.attributes.some((each) => each.name === 'ApiController')) return true;
  return derivesFrom(type, WEB_HANDLER) && !hasOwnBase(type, WEB_HANDLER);
}

/** A game's own `class Controller` is not ASP.NET's. */
function hasOwnBase(type: TypeDefinition, name: RegExp): boolean {
  const base = type.baseType?.kind === 'named' ? type.baseType.definition : undefined;
  if (!base?.location) return false;
  return derivesFrom(base, name) ? hasOwnBase(base, name) : true;
}

/** `Tick`, `RenderAll`, `Step`: no framework is known to call it, but such a method is seldom run just once. */
export function soundsRepeated({ name, form }: MethodSymbol): boolean {
  return (
    form === 'method' && /^(On|Do)?((Late|Fixed)?Update|Tick|Draw|Render|Step|Timestep|Simulate)(?![a-z])/.test(name)
  );
}

export function frameworkRhythmOf(method: MethodSymbol): Rhythm | undefined {
  if (method.form !== 'method' || method.isStatic) return undefined;
  if (runsEachFrame(method)) return 'frame';
  return answersRequests(method) ? 'request' : undefined;
}

export function hasFrameworkRoot(file: SourceFile): boolean {
  return file.methods.some(frameworkRhythmOf) || MAPS_REQUESTS.some((name) => file.tree.mentions(name));
}

/** Whether one of the patterns, such as `Tick`, `World.Tick`, `Game.World` or `*System.Run*`, names it or its type. */
export function isNamedBy(patterns: readonly string[], method: MethodSymbol): boolean {
  const type = `.${method.containingType.fullName.replace(/`\d+/g, '').replaceAll('+', '.')}`;
  return patterns.some((pattern) => {
    const ending = new RegExp(`\\.${pattern.replace(/[^\p{L}\p{N}_*]/gu, '\\.').replace(/\*+/g, '[^.]*')}$`, 'u');
    return ending.test(`${type}.${displayName(method)}`) || (method.form === 'method' && ending.test(type));
  });
}
