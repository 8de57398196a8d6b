import type { Language } from '../conversions/standard';
import { derivesFrom } from '../names/members';
import { NONE } from '../types';
import { type Call, type Candidate, type Match, matchCall } from './applicability';
import { compareMatches } from './betterness';

/** One match when overload resolution succeeds, none when nothing applies, and several when it cannot choose. */
export function resolveOverloads(candidates: readonly Candidate[], call: Call, language: Language): readonly Match[] {
  if (candidates.length === 1) {
    const only = matchCall(candidates[0], call, language);
    return only ? [only] : NONE;
  }
  let matches: Match[] = [];
  for (const candidate of candidates) {
    const match = matchCall(candidate, call, language);
    if (match) matches.push(match);
  }
  if (matches.length <= 1) return matches;
  if (!call.isExtension) matches = withoutHidden(matches);
  if (language.languageVersion >= 13) matches = withTopPriority(matches);
  let best = matches[0];
  for (const match of matches) if (match !== best && compareMatches(match, best, call, language) > 0) best = match;
  const beatsAll = (match: Match): boolean =>
    matches.every((other) => other === match || compareMatches(match, other, call, language) > 0);
  const winner = beatsAll(best) ? best : matches.find(beatsAll);
  return winner ? [winner] : matches;
}

/** A member of a derived type that applies wins over all those of its bases. */
function withoutHidden(matches: Match[]): Match[] {
  if (matches.every(({ candidate }) => candidate.root === matches[0].candidate.root)) return matches;
  const kept = matches.filter((a) => !matches.some((b) => derivesFrom(b.candidate.root, a.candidate.root)));
  return kept.length > 0 ? kept : matches;
}

function priorityOf({ candidate }: Match): number {
  const value = candidate.member.attributes.find(({ name }) => name === 'OverloadResolutionPriority')?.args[0];
  return typeof value === 'number' ? value : 0;
}

function withTopPriority(matches: Match[]): Match[] {
  if (matches.every((match) => priorityOf(match) === 0)) return matches;
  return matches.filter(
    (a) => !matches.some((b) => b.candidate.root === a.candidate.root && priorityOf(b) > priorityOf(a)),
  );
}
