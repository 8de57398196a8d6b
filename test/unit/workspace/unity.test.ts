import assert from 'node:assert/strict';
import { isInVersionRange } from '../../../server/workspace/projects/unity-settings';
import { COUNTER, csproj, USER, useFolders } from '../../support/disk-workspace';

const json = JSON.stringify;
const VERSION = { 'ProjectSettings/ProjectVersion.txt': 'm_EditorVersion: 2022.3.10f1\n' };

describe('Unity', () => {
  const folderWith = useFolders();
  const layout = {
    ...VERSION,
    'Assets/Game.cs': '',
    'Assets/Tools/Editor/Menu.cs': '',
    'Assets/Plugins/Old.cs': '',
    'Assets/Core/Core.asmdef': json({ name: 'Core' }),
    'Assets/Core/Core.asmdef.meta': 'fileFormatVersion: 2\nguid: 12ab\n',
    'Assets/Core/Editor/Counter.cs': COUNTER,
    'Assets/More/More.asmref': json({ reference: 'GUID:12ab' }),
    'Assets/More/Joined.cs': '',
    'Assets/Ai/Ai.asmdef': json({ name: 'Ai', references: ['GUID:12ab', 'Unity.Burst'], autoReferenced: false }),
    'Assets/Ai/User.cs': USER,
    'Assets/Apart/Apart.asmdef': json({ name: 'Apart' }),
    'Assets/Apart/User.cs': USER,
  };

  it('puts each script in the assembly that Unity would', () => {
    const folder = folderWith(layout);
    const names = ['Game.cs', 'Tools/Editor/Menu.cs', 'Plugins/Old.cs', 'Core/Editor/Counter.cs', 'More/Joined.cs'];
    assert.deepEqual(
      names.map((name) => folder.ownerOf(`Assets/${name}`).assemblyName),
      ['Assembly-CSharp', 'Assembly-CSharp-Editor', 'Assembly-CSharp-firstpass', 'Core', 'Core'],
    );
    assert.deepEqual(folder.names(folder.ownerOf('Assets/Game.cs').projectReferences), [
      'Assembly-CSharp-firstpass',
      'Assets/Apart/Apart.asmdef',
      'Assets/Core/Core.asmdef',
    ]);
  });

  describe('with packages in `Library/PackageCache`', () => {
    const CACHE = 'Library/PackageCache/com.example.tally@1a2b3c';
    const opened = {
      ...VERSION,
      'Packages/manifest.json': json({
        dependencies: { 'com.example.tally': '1.0.0', 'com.unity.collections': '2.1.4' },
      }),
      [`${CACHE}/package.json`]: json({ name: 'com.example.tally', version: '1.0.0' }),
      [`${CACHE}/Runtime/Tally.asmdef`]: json({ name: 'Tally' }),
      [`${CACHE}/Runtime/Tally.asmdef.meta`]: 'fileFormatVersion: 2\r\nguid: 34cd\r\n',
      [`${CACHE}/Runtime/Counter.cs`]: COUNTER + USER.replace('User', 'OwnBug'),
      [`${CACHE}/Samples~/Counter.cs`]: 'public class Counter { }',
      'Assets/Ai/Ai.asmdef': json({ name: 'Ai', references: ['GUID:34cd', 'GUID:99ff'] }),
      'Assets/Ai/User.cs': USER,
      'Assets/Ai/Swarm.cs':
        'class Swarm { void Run(Unity.Collections.NativeList<Counter> all) {\n all.ElementAt(0).Add();\n all[0].Add(); } }',
    };

    it('reads their source by GUID until they are built, and the profile for the rest', () => {
      const folder = folderWith(opened);
      assert.deepEqual(folder.targets(), ['Assets/Ai/Swarm.cs', 'Assets/Ai/User.cs']);
      assert.deepEqual(folder.findings(), ['Assets/Ai/Swarm.cs:3 SL1002', 'Assets/Ai/User.cs:3 SL1001']);
      assert.deepEqual(folder.problems(), []);
      assert.deepEqual(folder.workspace.service.check(folder.path(`${CACHE}/Runtime/Counter.cs`)), []);
    });

    it('takes the built assemblies in place of the source', () => {
      const folder = folderWith({ ...opened, 'Library/ScriptAssemblies/Tally.dll': '' });
      const { projectReferences, optionalAssemblies } = folder.ownerOf('Assets/Ai/User.cs');
      assert.deepEqual(
        [projectReferences, folder.names(optionalAssemblies)],
        [[], ['Library/ScriptAssemblies/Tally.dll']],
      );
    });
  });

  it('lets an assembly see only those that it refers to, also when one file is named', () => {
    const folder = folderWith(layout);
    assert.deepEqual(folder.findings(), ['Assets/Ai/User.cs:3 SL1001']);
    folder.open(['Assets/Ai/User.cs']);
    assert.deepEqual(folder.findings(), ['Assets/Ai/User.cs:3 SL1001']);
  });

  it('reads a package that the manifest takes from disk', () => {
    const folder = folderWith({
      'Game/ProjectSettings/x': '',
      'Game/Packages/manifest.json': json({ dependencies: { 'com.core': 'file:../../Core' } }),
      'Game/Assets/User.cs': USER,
      'Core/Core.asmdef': json({ name: 'Core' }),
      'Core/Counter.cs': COUNTER,
    });
    folder.open(['Game']);
    assert.deepEqual(folder.findings(), ['Game/Assets/User.cs:3 SL1001']);
  });

  it('reads a package that lies in no project', () => {
    const files = Object.entries(layout).filter(([name]) => name.startsWith('Assets/'));
    const folder = folderWith({
      'package.json': '{}',
      ...Object.fromEntries(files.map(([name, text]) => [name.slice(7), text])),
    });
    assert.deepEqual(folder.findings(), ['Ai/User.cs:3 SL1001']);
  });

  it('defines the symbols of the version, the player, csc.rsp and the packages', () => {
    const versionDefines = [
      { name: 'com.unity.burst', expression: '1.8', define: 'NEW_BURST' },
      { name: 'com.unity.burst', expression: '[1.0,1.8)', define: 'OLD_BURST' },
    ];
    const { defines, target } = folderWith({
      ...VERSION,
      'ProjectSettings/ProjectSettings.asset':
        '  scriptingDefineSymbols:\n    Android: PHONE\n    Standalone: STEAM;DEMO\n  next: 1',
      'Packages/manifest.json': json({ dependencies: { 'com.unity.burst': '1.8.4' } }),
      'Assets/csc.rsp': '# -define:OFF\n-define:RSP -langversion:10',
      'Assets/A.asmdef': json({ name: 'A', versionDefines }),
      'Assets/A.cs': '',
    }).ownerOf('Assets/A.cs');
    const on = ['UNITY_EDITOR', 'UNITY_2022_3', 'UNITY_2019_1_OR_NEWER', 'STEAM', 'DEMO', 'RSP', 'NEW_BURST'];
    const off = ['UNITY_2023_1_OR_NEWER', 'PHONE', 'OFF', 'OLD_BURST'];
    assert.deepEqual(
      [...on, ...off].filter((name) => defines.includes(name)),
      on,
    );
    assert.deepEqual(target, { languageVersion: 10, netVersion: 0, hasStandard21: true });
  });

  it("takes from Unity's project files only where the engine is", () => {
    const folder = folderWith({
      ...VERSION,
      'Assembly-CSharp.csproj': `<Project><ItemGroup><Compile Include="Assets/A.cs" />
        <Reference Include="UnityEngine" HintPath="Editor/UnityEngine.dll" /><Reference Include="X" HintPath="X.dll" />
        </ItemGroup></Project>`,
      'Editor/UnityEngine.dll': '',
      'Library/ScriptAssemblies/Unity.Mathematics.dll': '',
      'Library/ScriptAssemblies/Assembly-CSharp.dll': '',
      'Assets/Plugins/Native.dll': '',
      'Assets/A.cs': '',
      'Assets/New.cs': '',
    });
    assert.deepEqual(folder.names(folder.ownerOf('Assets/New.cs').optionalAssemblies), [
      'Assets/Plugins/Native.dll',
      'Editor/UnityEngine.dll',
      'Library/ScriptAssemblies/Unity.Mathematics.dll',
    ]);
    folder.findings();
    assert.deepEqual(folder.problems(), []);
  });

  it('names a malformed assembly definition, and checks its scripts', () => {
    const folder = folderWith({
      ...VERSION,
      'Assets/A/A.asmdef': '{',
      'Assets/A/User.cs': USER,
      'Assets/C.cs': COUNTER,
    });
    assert.deepEqual(folder.findings(), ['Assets/A/User.cs:3 SL1001']);
    assert.deepEqual(folder.problems(), [
      'Assets/A/A.asmdef:1 This assembly definition is ignored, because it is not valid JSON.',
    ]);
  });

  describe('without its assemblies', () => {
    const script =
      'using UnityEngine;\nclass Mover : MonoBehaviour {\n  void Update() { transform.position.Normalize(); }\n}';
    const mod = csproj(
      '<ItemGroup><Reference Include="UnityEngine" HintPath="C:\\Game\\UnityEngine.dll" /></ItemGroup>',
    );

    for (const [where, files] of Object.entries({
      'a loose file': {},
      'a Unity project': VERSION,
      'a mod': { 'Mod.csproj': mod },
    })) {
      it(`knows the engine in ${where}`, () => {
        const folder = folderWith({ ...files, 'Assets/Mover.cs': script });
        assert.deepEqual(folder.findings(), ['Assets/Mover.cs:3 SL1002']);
        assert.deepEqual(folder.problems(), []);
      });
    }

    it('lets a written using go before the implicit ones of a loose file', () => {
      const dice =
        'using Unity.Mathematics;\nclass Dice {\n  readonly Random random;\n  int Roll() => random.NextInt(6);\n}';
      assert.deepEqual(folderWith({ 'Dice.cs': dice }).findings(), ['Dice.cs:4 SL1001']);
    });

    it("gives way to the user's own types", () => {
      const own =
        'namespace UnityEngine { struct Vector3 { public void Normalize() {} } class Transform { public Vector3 position { get; set; } } class MonoBehaviour { public Transform transform; } }';
      assert.deepEqual(folderWith({ 'Mover.cs': script, 'Own.cs': own }).findings(), []);
    });
  });

  it('reads version ranges', () => {
    const ranges = ['', '1.2', '1.3', '[1.2.3]', '[1.2]', '(1.2.3,2]', '[1.2.3,2)', '[1,1.2.3)', '1.2.3-preview.1'];
    assert.deepEqual(
      ranges.filter((range) => isInVersionRange('1.2.3', range)),
      ['', '1.2', '[1.2.3]', '[1.2.3,2)', '1.2.3-preview.1'],
    );
  });
});
