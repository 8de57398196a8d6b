import assert from 'node:assert/strict';
import { csproj, type DiskWorkspace, useFolders } from '../../support/disk-workspace';
import { dotnet } from '../support/dotnet';

/** Asserts that exactly the lines that end in a rule's id have a finding, and of that rule. */
function assertMarks(folder: DiskWorkspace, name: string, source: string): void {
  const marked = source.split('\n').flatMap((line, index) => {
    const rule = /\/\/ (SL\d+)$/.exec(line)?.[1];
    return rule ? `${name}:${index + 1} ${rule}` : [];
  });
  assert.deepEqual(folder.findings(), marked);
  assert.deepEqual(folder.problems(), []);
}

const build = (folder: DiskWorkspace, ...args: string[]) =>
  dotnet(['build', '--disable-build-servers', '-p:NuGetAudit=false', ...args], { cwd: folder.root });

const GODOT = `using Godot;
public partial class Player : Node2D {
  readonly Vector2 home;
  readonly Color tint;
  Transform3D Pose { get; set; }
  public float Run(System.Collections.Generic.List<Color> colors) {
    var position = Position;
    position[0] = 1; // SL1004
    var color = colors[0];
    color.R8 = 3; // SL1004
    var scale = Scale;
    scale.X = 2;
    Scale = scale;
    home.Normalized(); // SL1008
    return home.Length() + tint.Lerp(Modulate, 0.5f).R + Position.DistanceTo(home) + Pose.Inverse().Origin.X;
  }
}`;

const MONOGAME = `using Microsoft.Xna.Framework;
public class Ship {
  readonly Vector2 heading;
  Rectangle Bounds { get; set; }
  Vector2 speed;
  public float Run(GameWindow window) {
    heading.Normalize(); // SL1001
    Bounds.Offset(1, 2); // SL1002
    speed.Normalize();
    return heading.Length() + (Bounds.Contains(1, 2) && window.ClientBounds.Intersects(Bounds) ? 1 : 0);
  }
}`;

const WPF = `using System.Windows;
using System.Windows.Media;
class Zoom {
  bool Run(MatrixTransform view, RectangleGeometry clip, Point[] corners) {
    view.Matrix.Scale(2, 2); // SL1007
    view.Matrix.Transform(corners);
    return clip.Rect.Contains(0, 0);
  }
}`;

const LIBRARY = `namespace Lib;
public struct Cursor {
  int position;
  public void Advance() => Step(1);
  void Step(int by) { position += by; }
  public int Peek() { return position; }
  public void Print() { System.Console.WriteLine(position); }
}
public struct Handle {
  int[] cells;
  public void Clear() { cells[0] = 0; }
}`;

const LIBRARY_USER = `using Lib;
class Reader {
  readonly Cursor cursor;
  readonly Handle handle;
  int Run() {
    cursor.Advance(); // SL1001
    cursor.Print();
    handle.Clear();
    return cursor.Peek();
  }
}`;

describe('structs from real assemblies', () => {
  const folderWith = useFolders();
  const engines = {
    Godot: [csproj().replace('Microsoft.NET.Sdk', 'Godot.NET.Sdk/4.4.1'), GODOT],
    MonoGame: [
      csproj('<ItemGroup><PackageReference Include="MonoGame.Framework.DesktopGL" Version="3.8.3" /></ItemGroup>'),
      MONOGAME,
    ],
  };

  for (const [engine, [project, source]] of Object.entries(engines)) {
    it(`of ${engine}, in a restored project and in a fresh clone of it`, () => {
      const files = { 'Game.csproj': project, 'Code.cs': source };
      const restored = folderWith(files);
      build(restored);
      assertMarks(restored, 'Code.cs', source);
      assertMarks(folderWith(files), 'Code.cs', source);
    });
  }

  it('of WPF, from the reference pack that a restore brings', function () {
    // There the installed runtime gives the bodies.
    if (process.platform === 'win32') this.skip();
    const properties = '<TargetFramework>net10.0-windows</TargetFramework><UseWPF>true</UseWPF>';
    const folder = folderWith({ 'App.csproj': csproj('', properties), 'Code.cs': WPF });
    build(folder, '-p:EnableWindowsTargeting=true');
    assertMarks(folder, 'Code.cs', WPF);
  });

  const referringTo = (path: string) =>
    csproj(
      `<ItemGroup><Reference Include="Lib"><HintPath>${path.replaceAll('/', '\\')}</HintPath></Reference></ItemGroup>`,
    );

  it('of a class library: through a HintPath, --reference, and as a reference assembly', () => {
    const library = folderWith({ 'Lib.csproj': csproj(), 'Lib.cs': LIBRARY });
    build(library);
    const implementation = library.path('bin/Debug/net10.0/Lib.dll');
    const declarations = library.path('obj/Debug/net10.0/ref/Lib.dll');
    assertMarks(folderWith({ 'App.csproj': referringTo(implementation), 'A.cs': LIBRARY_USER }), 'A.cs', LIBRARY_USER);

    const loose = folderWith({ 'A.cs': LIBRARY_USER });
    assert.deepEqual(loose.findings(), []);
    loose.open([''], { references: [declarations, implementation] });
    assertMarks(loose, 'A.cs', LIBRARY_USER);

    const unsure = LIBRARY_USER.replace('SL1001', 'SL1007').replace(/.*(Print|Clear).*\n/g, '');
    assertMarks(folderWith({ 'App.csproj': referringTo(declarations), 'A.cs': unsure }), 'A.cs', unsure);
  });
});
