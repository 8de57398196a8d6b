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
  const perfect = perfectFit(candidates, call);
  if (perfect) return [perfect];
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

/** A shortcut: among the overloads of one type, none beats one that declares the very types of the arguments. */
function perfectFit(candidates: readonly Candidate[], { args, typeArguments, extendedType }: Call): Match | undefined {
  if (typeArguments || extendedType) return undefined;
  const candidate = candidates.find(({ member }) => takesExactly(member, args));
  if (!candidate || candidates.some((other) => other.root !== candidate.root || priorityOf(other) !== 0)) return;
  const { parameters } = candidate.member;
  return { candidate, typeArguments: NONE, parameters, types: parameters.map(({ type }) => type), isExpanded: false };
}

function takesExactly(member: Candidate['member'], args: Call['args']): boolean {
  const { parameters } = member;
  if (member.kind !== 'method' || parameters.length !== args.length || member.typeParameters.length > 0) return false;
  for (let i = 0; i < args.length; i++) {
    const { operand, name, refKind } = args[i];
    const { type } = parameters[i];
    // An interpolated string would rather be no string.
    if (operand.kind === 'aggregate' || operand.type !== type || type.kind !== 'named' || type.args.length > 0)
      return false;
    if (name !== undefined || refKind !== parameters[i].refKind) return false;
  }
  return true;
}

/** A member of a derived type that applies wins over all those of its bases. */
function withoutHidden(matches: Match[]): Match[] {
  if (matches.every(({ candidate }) => candidate.root === matches[0].candidate.root)) return matches;
  const kept = matches.filter((a) => !matches.some((b) => derivesFrom(b.candidate.root, a.candidate.root)));
  return kept.length > 0 ? kept : matches;
}

function priorityOf({ member }: Candidate): number {
  for (const attribute of member.attributes) {
    if (attribute.name === 'OverloadResolutionPriority') return Number(attribute.args[0]);
  }
  return 0;
}

function withTopPriority(matches: Match[]): Match[] {
  if (matches.every((match) => priorityOf(match.candidate) === 0)) return matches;
  return matches.filter(
    (a) =>
      !matches.some((b) => b.candidate.root === a.candidate.root && priorityOf(b.candidate) > priorityOf(a.candidate)),
  );
}
