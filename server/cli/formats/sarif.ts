import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { allRules, ruleMarkdown } from '../../rules';
import type { Rule, Severity } from '../../rules/rule';
import type { Finding, Place } from '../../service/api';
import { toJson } from '../terminal';
import { printedPlace, type CheckReport } from './format';

const ROOT = '%SRCROOT%';

const levelOf = (severity: Severity): string => (severity === 'error' || severity === 'warning' ? severity : 'note');

/** In a SARIF message `{0}` is a placeholder and `[text](target)` a link. */
function message(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function physicalLocation(place: Place, cwd: string): object {
  const { path, line, column, endLine, endColumn } = printedPlace(place, cwd);
  const isOutside = path.startsWith('../') || isAbsolute(path);
  return {
    artifactLocation: isOutside
      ? { uri: pathToFileURL(place.path).href }
      : { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
}

function descriptor(rule: Rule): object {
  return {
    id: rule.id,
    name: rule.name,
    shortDescription: message(rule.docs.summary.trim()),
    fullDescription: message(rule.docs.why.trim()),
    help: { text: rule.docs.why.trim(), markdown: ruleMarkdown(rule) },
    defaultConfiguration: { enabled: rule.severity !== 'none', level: levelOf(rule.severity) },
  };
}

function result(finding: Finding, cwd: string, fingerprint: string | undefined): object {
  return {
    ruleId: finding.rule,
    ruleIndex: allRules.findIndex((rule) => rule.id === finding.rule),
    level: levelOf(finding.severity),
    message: message(finding.message),
    locations: [{ physicalLocation: physicalLocation(finding, cwd) }],
    partialFingerprints: fingerprint && { 'structlens/v1': fingerprint },
    relatedLocations: finding.related.map((related, id) => ({
      id,
      physicalLocation: physicalLocation(related, cwd),
      message: message(related.message),
    })),
  };
}

export function sarif({ findings, fingerprints, cwd, version }: CheckReport): string {
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'structlens', version, rules: allRules.map(descriptor) } },
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(cwd, '/')).href } },
        columnKind: 'utf16CodeUnits',
        results: findings.map((finding) => result(finding, cwd, fingerprints?.get(finding))),
      },
    ],
  });
}
