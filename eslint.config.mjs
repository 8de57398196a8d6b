import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each layer of `server` may import those before it. */
const layers = ['syntax', 'metadata', 'semantics', 'analysis', 'fixes', 'rules', 'service', 'workspace', 'lsp', 'cli'];
/** Earlier layers that are out of bounds all the same. */
const strangers = { metadata: ['syntax'], cli: ['lsp'] };
/** The layers that may touch the disk, the process or the protocol. */
const outer = ['workspace', 'lsp', 'cli'];

const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const layerRules = layers.map((layer, index) => {
  const folders = [...layers.slice(index + 1), ...(strangers[layer] ?? []), 'client'];
  const patterns = [{ regex: `^(\\.\\./)+(${folders.join('|')})(/|$)`, message: `Out of bounds for ${layer}.` }];
  if (!outer.includes(layer)) {
    patterns.push({ regex: '^(node:)?(fs|child_process|os|net)(/|$)', message: 'The core does no IO.' });
  }
  if (layer !== 'lsp') patterns.push({ regex: '^vscode-language', message: 'Only lsp speaks the protocol.' });
  return forbid([`server/${layer}/**`], patterns);
});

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
  ...layerRules,
  forbid(['client/**', 'shared/**'], [{ regex: '^(\\.\\./)+server(/|$)', message: 'The client analyses nothing.' }]),
);
