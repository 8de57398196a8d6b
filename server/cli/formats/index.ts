import { github } from './github';
import { json } from './json';
import { msbuild } from './msbuild';
import { pretty } from './pretty';
import { sarif } from './sarif';

export const formats = { pretty, msbuild, json, sarif, github };

export type FormatName = keyof typeof formats;
