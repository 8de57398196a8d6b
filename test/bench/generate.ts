import fs from 'node:fs';
import path from 'node:path';
import { Random } from '../oracle/support/random';

const FILES_IN_A_PROJECT = 100;
/** So many projects refer to each other in a row, and all to the first. */
const PROJECTS_IN_A_CHAIN = 4;

function statement(random: Random, own: string, other: string, n: number): string {
  return random.pick([
    `total += items[${random.below(8)}].Weight * scale;`,
    `var item${n} = new ${own}Item { Weight = total, Count = ${n} };\n        item${n}.Add(scale);\n        items.Add(item${n});`,
    `for (var i = 0; i < buffer.Length; i++)\n        {\n            buffer[i].Add(total);\n        }`,
    `foreach (var each in items)\n        {\n            if (each.Count > ${n}) total += each.Mean;\n        }`,
    `total += items.Where(each => each.Count < ${n}).Sum(each => each.Weight);`,
    `if (byName.TryGetValue($"key{total}", out var found${n}))\n            total = Math.Max(total, found${n}.Mean);`,
    `total += neighbour.Step0(scale) + new ${other}Item().Mean;`,
    `ref var slot${n} = ref buffer[${random.below(8)}];\n        slot${n}.Position += Vector3.One * scale;`,
    `total = total switch { < 0 => -total, > ${n}00 => ${n}, _ => total };`,
  ]);
}

function sourceFile(random: Random, own: string, other: string, methods: number): string {
  const method = (index: number) => `
    /// <summary>Advances the totals once.</summary>
    public float Step${index}(float scale)
    {
        var total = 0f;
        ${Array.from({ length: 8 }, (_, n) => statement(random, own, other, n + 1)).join('\n        ')}
        return total;
    }
`;
  return `using System.Numerics;

namespace Generated;

public struct ${own}Item
{
    public Vector3 Position;
    public float Weight;
    public int Count;

    public float Mean => Count == 0 ? 0 : Weight / Count;

    public void Add(float weight)
    {
        Weight += weight;
        Count++;
    }
}

public class ${own}
{
    private readonly List<${own}Item> items = [];
    private readonly Dictionary<string, ${own}Item> byName = [];
    private readonly ${own}Item[] buffer = new ${own}Item[8];
    private readonly ${other} neighbour = null;
${Array.from({ length: methods }, (_, index) => method(index)).join('')}}
`;
}

/** Writes a solution of about so many lines. Each project has one file of some 2,000. */
export function generateWorkspace(folder: string, lines: number): void {
  const random = new Random(1);
  const projects: string[] = [];
  const typeName = (project: number, file: number) => `Part${project}Unit${file}`;
  for (let project = 0, written = 0; written < lines; project++) {
    const name = `Part${project}`;
    const referred = project % PROJECTS_IN_A_CHAIN === 0 ? 0 : project - 1;
    const reference = project > 0 ? `<ProjectReference Include="../Part${referred}/Part${referred}.csproj" />` : '';
    fs.mkdirSync(path.join(folder, name), { recursive: true });
    fs.writeFileSync(
      path.join(folder, name, `${name}.csproj`),
      `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
  <ItemGroup>${reference}</ItemGroup>
</Project>`,
    );
    projects.push(`<Project Path="${name}/${name}.csproj" />`);
    for (let file = 0; file < FILES_IN_A_PROJECT && written < lines; file++) {
      const other = typeName(random.pick([project, referred]), random.below(file + 1));
      const text = sourceFile(random, typeName(project, file), other, file === 1 ? 85 : 3 + random.below(18));
      fs.writeFileSync(path.join(folder, name, `Unit${file}.cs`), text);
      written += text.split('\n').length;
    }
  }
  fs.writeFileSync(path.join(folder, 'Generated.slnx'), `<Solution>${projects.join('')}</Solution>`);
}
