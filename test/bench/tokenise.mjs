// The least that any analyser must do: read the files that a list names, and cut them into tokens.
import { readFileSync } from 'node:fs';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\w+|\S/g;

let tokens = 0;
for (const path of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  const text = readFileSync(path, 'utf8');
  while (TOKEN.test(text)) tokens++;
}
console.log(`${tokens} tokens`);
