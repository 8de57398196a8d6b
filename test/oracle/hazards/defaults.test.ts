import assert from 'node:assert/strict';
import { topLevelTypes } from '../../../server/metadata/lookup';
import { baseLibrary } from '../../support/library';
import { allMethods } from '../../unit/metadata/sample';
import { outputOf } from '../support/dotnet';

/** Calls each overload on a default struct, where reflection can, and prints whether it threw. */
const PROGRAM = `using System; using System.IO; using System.Linq; using System.Reflection;
var folder = Path.GetDirectoryName(typeof(object).Assembly.Location);
var assemblies = Directory.GetFiles(folder, "System.*.dll").Select(file => { try { return Assembly.Load(Path.GetFileNameWithoutExtension(file)); } catch { return null; } }).Where(each => each != null).ToList();
foreach (var claim in Claims.All)
{
    var parts = claim.Split(' ');
    var type = assemblies.Select(each => each.GetType(parts[0])).FirstOrDefault(each => each != null);
    if (type == null || type.IsByRefLike || type == typeof(Nullable<>)) continue;
    try { if (type.IsGenericType) type = type.MakeGenericType(type.GetGenericArguments().Select(_ => typeof(int)).ToArray()); }
    catch (ArgumentException) { continue; }
    foreach (var method in type.GetMethods().Where(each => each.Name == parts[1] && each.DeclaringType == type && !each.IsStatic && !each.ContainsGenericParameters))
    {
        try { method.Invoke(Activator.CreateInstance(type), new object[method.GetParameters().Length]); Console.WriteLine("returned " + claim); }
        catch (TargetInvocationException) { Console.WriteLine("threw " + claim); }
        catch (Exception error) when (error is NotSupportedException or ArgumentException) { }
    }
}`;

describe('the members of the base library that we say must throw for a default struct', () => {
  it('do', () => {
    const structs = topLevelTypes(baseLibrary()).filter(({ kind }) => kind === 'struct');
    const claims = structs.flatMap((type) => {
      const methods = allMethods(type).filter(({ isStatic }) => !isStatic);
      const arity = type.typeParameters.length > 0 ? `\`${type.typeParameters.length}` : '';
      return [...new Set(methods.map(({ name }) => name))]
        .filter((name) => methods.every((each) => each.name !== name || each.effects?.throwsOnDefault))
        .map((name) => `"${type.namespace}.${type.name}${arity} ${name}"`);
    });
    const lines = outputOf({
      'Main.cs': PROGRAM,
      'Claims.cs': `static class Claims { public static string[] All = [${claims.join(', ')}]; }`,
    }).split(/\r?\n/);
    const threw = lines.filter((line) => line.startsWith('threw'));
    console.log(`      ${threw.length} members threw`);
    assert.deepEqual(
      lines.filter((line) => line.startsWith('returned')),
      [],
    );
    assert.ok(threw.length > 300);
  });
});
