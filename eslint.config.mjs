import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each layer of `server` may import those before it. */
const layers = ['syntax', 'metadata', 'semantics', 'analysis', 'fixes', 'rules', 'service', 'workspace', 'lsp', 'cli'];
/** Earlier layers that are out of bounds all the same. */
const strangers = { metadata: ['syntax'], cli: ['lsp'] };
/** The layers that may touch the disk, the process or the protocol. */
const outer = ['workspace', 'lsp', 'cli'];
/** Each floor of `server/analysis` may import those before it. */
const floors = ['storage', 'effects', 'flow', 'layout', 'copies', 'uses', 'signatures'];
/** These may import every floor, but not one another. */
const verdicts = ['losses', 'hazards', 'costs', 'design', 'dialect'];

const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

function boundsOfLayer(layer) {
  const folders = [...layers.slice(layers.indexOf(layer) + 1), ...(strangers[layer] ?? []), 'client'];
  const patterns = [{ regex: `^(\\.\\./)+(${folders.join('|')})(/|$)`, message: `Out of bounds for ${layer}.` }];
  if (!outer.includes(layer)) {
    patterns.push({ regex: '^(node:)?(fs|child_process|os|net)(/|$)', message: 'The core does no IO.' });
  }
  if (layer !== 'lsp') patterns.push({ regex: '^vscode-language', message: 'Only lsp speaks the protocol.' });
  return patterns;
}

const layerRules = layers.map((layer) => forbid([`server/${layer}/**`], boundsOfLayer(layer)));

/** `up` leads from a file's own folder to `server/analysis`. */
function boundsOfFloor(folder, up) {
  const later = floors.includes(folder) ? floors.slice(floors.indexOf(folder) + 1) : [];
  const folders = [...later, ...verdicts.filter((other) => other !== folder)];
  return [
    ...boundsOfLayer('analysis'),
    { regex: `^${up}/(${folders.join('|')})(/|$)`, message: `Out of bounds for analysis/${folder}.` },
    { regex: `^${up}(/|/index)?$`, message: 'The index of analysis is for later layers.' },
    { regex: `^${up}/analysis$`, allowTypeImports: true, message: 'The Analysis class is built on these folders.' },
  ];
}

const floorRules = [...floors, ...verdicts].flatMap((folder) => [
  forbid([`server/analysis/${folder}/*`], boundsOfFloor(folder, '\\.\\.')),
  forbid([`server/analysis/${folder}/*/*`], boundsOfFloor(folder, '\\.\\./\\.\\.')),
]);

export default ts.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  {
    files: ['{server,client,shared,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  {
    // Refactorings and the dialect's actions are never applied in bulk.
    files: ['server/{fixes,rules}/**/*.ts'],
    ignores: ['server/fixes/{safety,refactorings,dialect}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ObjectExpression > Property[key.name="isSafe"]:not([value.value=false])',
          message: 'Only safetyOf in server/fixes/safety calls a fix safe.',
        },
      ],
    },
  },
  ...layerRules,
  ...floorRules,
  forbid(['client/**', 'shared/**'], [{ regex: '^(\\.\\./)+server(/|$)', message: 'The client analyses nothing.' }]),
);
