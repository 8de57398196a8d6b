import { paddingOf } from '../../analysis/layout';
import type { Finding, Place } from '../../service/api';
import { layoutPicture } from '../../service/hover/layout-picture';
import { orderNote, PAGE, sizeSummary } from '../../service/hover/layout-view';
import type { TypeLayout } from '../../service/layout-report';
import { Markup, markup } from '../../service/markup';
import type { RankedCost } from '../../service/ranking';
import { counted, displayPath } from '../terminal';
import {
  type CostReport,
  describeCount,
  describeHeat,
  describeSaving,
  lineAt,
  locationOf,
  NO_HOT_PATH,
} from './report';
import { STYLE } from './style';

export interface PageReport extends CostReport {
  readonly losses: readonly Finding[];
  readonly layouts: readonly TypeLayout[];
  readonly version: string;
}

/** The other structs are folded away. */
const OPEN_LAYOUTS = 12;
/** Of a long line, so much is shown on each side of the mark, and of the mark itself. */
const CONTEXT = 100;
/** The page runs nothing and loads nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

/** A sentence whose code stands in backticks. */
function sentence(text: string): Markup[] {
  return text.split('`').map((part, i) => (i % 2 ? markup`<code>${part}</code>` : markup`${part}`));
}

function excerpt(place: Place, report: PageReport): Markup {
  const { line, from, to } = lineAt(place, report);
  const end = Math.min(to, from + CONTEXT);
  const [before, after] = [line.slice(0, from).trimStart(), line.slice(end).trimEnd()];
  const lead = before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before;
  const rest = after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after;
  return markup`<pre><span class="line">${place.start.line + 1}</span>${lead}<mark>${line.slice(from, end)}</mark>${rest}</pre>`;
}

function where(finding: Finding, { cwd }: PageReport): Markup {
  return markup`<p class="where">${finding.rule} · ${locationOf(finding, cwd)}</p>`;
}

/** Scores span many powers of ten, so the bar is logarithmic. */
function gauge(score: number, highest: number): Markup {
  const share = Math.max(0.03, Math.min(1, 1 + Math.log10(score / highest) / 4)) || 0;
  return markup`<span class="gauge" title="Estimated cost, on a logarithmic scale"><span style="width:${share * 100}%"></span></span>`;
}

function costEntry(ranked: RankedCost, report: PageReport): Markup {
  const [first, ...others] = ranked.findings;
  const { advice, allocates, heat, hotPath, plainMessage } = first.cost;
  const when = describeHeat(first.cost);
  const chain = hotPath.map((name, i) => markup`${i > 0 && ' → '}<code>${name}</code>`);
  const rest = others.map((other) => markup`${where(other, report)}${excerpt(other, report)}`);
  return markup`<li class="card">
    <header><h3>${sentence(advice)}</h3>${gauge(ranked.score, report.costs[0].score)}</header>
    <p><span class="tag ${allocates ? 'heap' : 'copy'}">${describeSaving(ranked)}</span>
      ${when && markup`<span class="tag ${heat.level}">${when}</span>`} ${sentence(plainMessage)}</p>
    ${excerpt(first, report)}
    <footer>${where(first, report)}${chain.length > 0 && markup`<p class="chain">${chain}</p>`}</footer>
    ${rest.length > 0 && markup`<details><summary>The same fix mends ${counted(rest.length, 'more place')}</summary>${rest}</details>`}
  </li>`;
}

function lossEntry(finding: Finding, report: PageReport): Markup {
  return markup`<li class="card"><p>${sentence(finding.message)}</p>${excerpt(finding, report)}${where(finding, report)}</li>`;
}

function layoutEntry({ name, layout, location }: TypeLayout, { cwd }: PageReport): Markup {
  const note = orderNote(layout);
  return markup`<li class="card">
    <p><strong><code>${name}</code></strong> ${sentence(sizeSummary(layout))}</p>
    ${layoutPicture(layout, PAGE.picture)}${note && markup`<p>${note}</p>`}
    ${location && markup`<p class="where">${displayPath(cwd, location.file.path)}</p>`}
  </li>`;
}

function layoutSection(report: PageReport): Markup {
  const entries = report.layouts
    .toSorted((a, b) => paddingOf(b.layout) - paddingOf(a.layout) || b.size.bytes - a.size.bytes)
    .map((type) => layoutEntry(type, report));
  const folded = entries.slice(OPEN_LAYOUTS);
  return markup`<p class="note">${entries.length > 0 ? 'Those with the most padding come first.' : 'There are no structs.'}</p>
    <ul class="grid">${entries.slice(0, OPEN_LAYOUTS)}</ul>
    ${folded.length > 0 && markup`<details><summary>${counted(folded.length, 'more struct')}</summary><ul class="grid">${folded}</ul></details>`}`;
}

/** One page that needs no other file. */
export function costsAsHtml(report: PageReport): string {
  const { costs, losses, layouts, total, hasHotPath, version } = report;
  const page = markup`<html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>What structs cost · structlens</title><style>${new Markup(STYLE)}</style></head>
    <body><main>
      <header><h1>What structs cost</h1><nav><a href="#costs">${counted(total, 'cost')}</a>
        <a href="#lost-writes">${counted(losses.length, 'lost write')}</a>
        <a href="#layouts">${counted(layouts.length, 'struct')}</a></nav></header>
      <section id="costs"><h2>Costs</h2>
        <p class="note">${describeCount(report)} ${total > 0 && !hasHotPath && NO_HOT_PATH}</p>
        <ol>${costs.map((cost) => costEntry(cost, report))}</ol></section>
      <section id="lost-writes"><h2>Lost writes</h2>
        <p class="note">${losses.length > 0 ? 'These are bugs: each changes a copy that is then thrown away.' : 'None was found.'}</p>
        <ul>${losses.map((loss) => lossEntry(loss, report))}</ul></section>
      <section id="layouts"><h2>Layouts</h2>${layoutSection(report)}</section>
      <p class="note">Made by structlens ${version}. The order is an estimate from the source: profile before you change much.</p>
    </main></body></html>`;
  return `<!DOCTYPE html>\n${page.text}\n`;
}
