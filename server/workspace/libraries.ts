/* eslint-disable @typescript-eslint/no-require-imports -- an `import` would load them all for every run */

export const loadChardet = (): typeof import('chardet') => require('chardet');
export const loadCrypto = (): typeof import('node:crypto') => require('node:crypto');
export const loadIconv = (): typeof import('iconv-lite') => require('iconv-lite');
export const loadIgnore = (): typeof import('ignore') => require('ignore');
export const loadPicomatch = (): typeof import('picomatch') => require('picomatch');
export const loadSaxes = (): typeof import('saxes') => require('saxes');
export const loadV8 = (): typeof import('node:v8') => require('node:v8');
export const loadWorkerThreads = (): typeof import('node:worker_threads') => require('node:worker_threads');
