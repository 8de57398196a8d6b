import type { Member, SourceFile, TypeDefinition } from '../../../semantics';
import { isUnityBehaviour, supertypeNamesOf } from './roots';

/** Code whose speed nobody who plays the game or calls the server will notice. */

const TEST_ATTRIBUTE =
  /^(\w*Fact|\w*Theory|(Unity)?Test|TestCase(Source)?|(Data)?TestMethod|TestFixture|TestClass|Benchmark)$/;
/** `Game.Tests`, `Garnet.test.cluster`, `PlayModeTests`, `Assembly-CSharp-Editor` */
const UNSHIPPED_PROJECT = /(^|[._-])(tests?|benchmarks?)([._-]|$)|-Editor(-|$)/i;
const UNSHIPPED_ENDING = /[a-z](Tests|Benchmarks)$/;
const UNSHIPPED_NAMESPACES = ['Xunit', 'NUnit', 'UnitTesting', 'TUnit', 'BenchmarkDotNet'];
const EDITOR_TOOL = /^(Editor|EditorWindow|PropertyDrawer|AssetPostprocessor)$/;

const UNITY_SET_UP = /^(Awake|Start|OnEnable|OnDisable|OnDestroy|OnValidate|OnDrawGizmos(Selected)?)$/;
const SET_UP = /^(Init|Initiali[sz]e|LoadContent|OnCreate|_Ready|_EnterTree|_ExitTree|ConfigureServices)$/;

function isUnshippedFile(file: SourceFile): boolean {
  const { name } = file.compilation;
  if (UNSHIPPED_PROJECT.test(name) || UNSHIPPED_ENDING.test(name)) return true;
  // Unity leaves the scripts of an `Editor` folder out of a build.
  if (/[\\/]Editor[\\/]/.test(file.path) && file.tree.mentions('UnityEditor')) return true;
  return UNSHIPPED_NAMESPACES.some((each) => file.tree.mentions(each));
}

/** A test, a benchmark or a tool of Unity's editor, with the helpers beside it. */
export function isUnshipped(type: TypeDefinition): boolean {
  if (type.containingType && isUnshipped(type.containingType)) return true;
  if (type.location && isUnshippedFile(type.location.file)) return true;
  if ([type, ...type.methods].some(({ attributes }) => attributes.some(({ name }) => TEST_ATTRIBUTE.test(name))))
    return true;
  return (
    supertypeNamesOf(type).some((name) => EDITOR_TOOL.test(name)) && !!type.location?.file.tree.mentions('UnityEditor')
  );
}

/** An initializer or a static constructor: no call leads to it. */
export function isInitializer(member: Member): boolean {
  return (
    member.kind === 'method' && (member.form === 'initializer' || (member.form === 'constructor' && member.isStatic))
  );
}

/** `Init` or `LoadContent`: even where each frame could call it, few do. */
export function isNamedAsSetUp(member: Member): boolean {
  return member.kind === 'method' && SET_UP.test(member.name);
}

/** It prepares an object, so it is cold unless hot code calls it. A struct is made wherever it is needed. */
export function setsUp(member: Member): boolean {
  if (member.kind !== 'method') return false;
  const { form, name, containingType } = member;
  if (form === 'constructor') return containingType.typeKind === 'class';
  return isInitializer(member) || SET_UP.test(name) || (UNITY_SET_UP.test(name) && isUnityBehaviour(containingType));
}
