import { VERSION, type RelatedPlace } from '@erlint/core';
import { isError, withSlashes, type Finding } from '@erlint/runner/reporting';
import { isAbsolute, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printableJson } from '../text.js';
import { fingerprinter } from './fingerprints.js';
import { findingsOf, fullMessage, type Report } from './formatter.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT = '%SRCROOT%';

type Place = Omit<RelatedPlace, 'message' | 'line'> &
  Partial<Pick<Finding, 'line' | 'endLine' | 'endColumn'>>;

/** A SARIF 2.1.0 log. */
export function format(report: Report): string[] {
  const findings = findingsOf(report);
  const rules = [...new Set(findings.map((finding) => finding.rule))].sort();
  const fingerprint = fingerprinter(report.sources);
  const run = {
    tool: { driver: { name: 'erlint', version: VERSION, rules: rules.map((id) => descriptor(id, report)) } },
    invocations: [invocation(report)],
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(report.cwd + sep).href } },
    columnKind: 'unicodeCodePoints',
    results: findings.map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: rules.indexOf(finding.rule),
      level: isError(finding) ? 'error' : 'warning',
      message: message(fullMessage(finding)),
      locations: [location(finding)],
      relatedLocations: finding.related?.map((place, id) => ({
        id,
        message: message(place.message),
        ...location(place),
      })),
      partialFingerprints: { 'erlint/v1': fingerprint(finding) },
    })),
  };
  return [printableJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] }), '\n'];
}

function descriptor(id: string, report: Report): object {
  const summary = message(report.summaryOf(id) ?? id);
  const help = message(`Run: erlint explain ${id}`);
  return { id, shortDescription: summary, fullDescription: summary, help };
}

function invocation({ failures }: Report): object {
  return {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((failure) => ({ level: 'error', message: message(failure) })),
  };
}

/** In SARIF's messages, braces mark placeholders and `[text](target)` is a link. */
function message(text: string): object {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function location(place: Place): object {
  return { physicalLocation: { artifactLocation: artifactLocation(place.file), region: region(place) } };
}

function artifactLocation(path: string): object {
  if (isAbsolute(path)) return { uri: pathToFileURL(path).href };
  return { uri: withSlashes(path).split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT };
}

/** GitHub shows no result that lacks a line, so one about a whole file gets the first. */
function region({ line, column, endLine, endColumn }: Place): object {
  if (!line) return { startLine: 1 };
  if (column === null) return { startLine: line };
  return {
    startLine: line,
    startColumn: column,
    endLine: endLine ?? undefined,
    endColumn: endColumn ?? undefined,
  };
}
