/** The report's style sheet. It follows the reader's light or dark scheme. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --text: #1c2026; --dim: #5b6470; --rule: #dde1e7; --code: #f0f2f5;
  --mark: #ffe9a8; --link: #0b5cc4; --hot: #b3350f; --hot-fill: #fde7de; --heap: #6636b8; --heap-fill: #eee6fc;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #15171b; --card: #1e2127; --text: #e4e7ec; --dim: #9aa3b0; --rule: #323741; --code: #282c34;
    --mark: #5c4a12; --link: #7db6ff; --hot: #ffa584; --hot-fill: #47261b; --heap: #cdb4ff; --heap-fill: #352a52;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.55 system-ui, sans-serif; }
main { max-width: 1060px; margin: auto; padding: 20px 24px; overflow-wrap: anywhere; }
header, footer { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 16px; }
h1 { margin: 0; font-size: 24px; }
h2 { margin: 20px 0 0; font-size: 18px; }
h3 { flex: 1; margin: 0; font-size: 15px; }
p { margin: 4px 0; }
a, summary { color: var(--link); cursor: pointer; }
nav a { margin-left: 14px; text-decoration: none; }
ol, ul { margin: 8px 0; padding: 0; list-style: none; }
ol { counter-reset: rank; }
ol > .card { position: relative; padding-left: 48px; }
ol > .card::before {
  counter-increment: rank; content: counter(rank); position: absolute; left: 0; width: 48px; text-align: center;
  color: var(--dim); font-size: 15px; font-weight: 700;
}
.card { margin-bottom: 8px; padding: 10px 16px 8px; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
.grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); gap: 0 8px; }
code, pre { font-family: ui-monospace, Consolas, Menlo, 'DejaVu Sans Mono', monospace; font-size: 0.92em; }
pre { margin: 6px 0 2px; padding: 5px 10px; overflow-x: auto; border-radius: 5px; background: var(--code); tab-size: 4; }
mark { border-radius: 2px; background: var(--mark); color: inherit; }
svg { display: block; max-width: 100%; height: auto; margin: 6px 0; }
.line { margin-right: 14px; color: var(--dim); user-select: none; }
.note, .where, .chain { color: var(--dim); }
.where, .chain, summary { font-size: 12.5px; }
.tag { padding: 1px 8px; border-radius: 10px; background: var(--code); font-size: 12.5px; font-weight: 600; }
.hot { background: var(--hot-fill); color: var(--hot); }
.heap { background: var(--heap-fill); color: var(--heap); }
.cold { color: var(--dim); }
.gauge { width: 120px; height: 6px; border-radius: 3px; background: var(--code); }
.gauge span { display: block; height: 100%; border-radius: 3px; background: var(--hot); }
`;
