// Packs the built product as a NuGet package, with no need of the .NET SDK: node scripts/nupkg.mjs [FOLDER]
import { createWriteStream, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { ZipFile } from 'yazl';

const ID = 'Structlens';
const root = fileURLToPath(new URL('..', import.meta.url));
const { version, description, license, keywords } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Bytecode suits one version of Node alone, and a build needs neither the server nor the extension. */
const isForBuilds = (name) => name.endsWith('.js') && !['lsp.js', 'extension.js'].includes(name);
const inFolder = (folder, isWanted = () => true) =>
  readdirSync(join(root, folder))
    .filter(isWanted)
    .map((name) => [`tools/${folder}/${name}`, `${folder}/${name}`]);

/** Each file's name in the package, and in the checkout. */
const files = [
  [`build/${ID}.targets`, `server/msbuild/package/${ID}.targets`],
  ['README.md', 'server/msbuild/package/README.md'],
  ['icon.png', 'client/images/icon.png'],
  ['LICENSE.txt', 'LICENSE'],
  ...inFolder('dist', isForBuilds),
  ...inFolder('server/data'),
];

const xml = (body) => `<?xml version="1.0" encoding="utf-8"?>\n${body}\n`;
const nuspec = xml(`<package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
  <metadata>
    <id>${ID}</id>
    <version>${version}</version>
    <authors>structlens</authors>
    <description>${description}</description>
    <license type="expression">${license}</license>
    <icon>icon.png</icon>
    <readme>README.md</readme>
    <tags>${keywords.join(' ')}</tags>
    <developmentDependency>true</developmentDependency>
  </metadata>
</package>`);
const relationships = xml(`<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <Relationship Type="http://schemas.microsoft.com/packaging/2010/07/manifest" Target="/${ID}.nuspec" Id="manifest" />
</Relationships>`);
const extensions = new Set(['nuspec', 'json', ...files.map(([name]) => name.split('.').at(-1))]);
const contentTypes = xml(`<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml" />
${[...extensions].map((each) => `  <Default Extension="${each}" ContentType="application/octet" />`).join('\n')}
</Types>`);

const written = {
  [`${ID}.nuspec`]: nuspec,
  '_rels/.rels': relationships,
  '[Content_Types].xml': contentTypes,
  // Without it, a package.json above the folder of packages could have Node take our files for ES modules.
  'tools/package.json': '{ "type": "commonjs" }\n',
};

const zip = new ZipFile();
for (const [name, text] of Object.entries(written)) zip.addBuffer(Buffer.from(text), name);
for (const [name, source] of files) zip.addBuffer(readFileSync(join(root, source)), name);
zip.end();

const folder = resolve(process.argv[2] ?? root);
const path = join(folder, `${ID}.${version}.nupkg`);
mkdirSync(folder, { recursive: true });
await pipeline(zip.outputStream, createWriteStream(path));
console.log(`Packed ${path}`);
