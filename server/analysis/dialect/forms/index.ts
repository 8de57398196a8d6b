// The uses of the dialect's forms that parse, but have no C# to be lowered to.
import type { SourceFile } from '../../../semantics';
import type { Analysis } from '../../analysis';
import type { Platform } from '../initializers';
import { namesOf } from '../names';
import { surveyCopies } from './copies';
import { surveyLocals } from './locals';
import { surveyMembers } from './members';
import type { Misplacement, Survey } from './model';
import { surveyParameters } from './parameters';

export type { Misplacement };

export function findMisplacedForms(file: SourceFile, platform: Platform, analysis: Analysis): Misplacement[] {
  const found: Misplacement[] = [];
  const note: Survey['note'] = ({ start, end }, kind) => void found.push({ span: { start, end }, kind });
  const survey = { file, platform, names: namesOf(file, analysis), note };
  for (const search of [surveyLocals, surveyParameters, surveyMembers, surveyCopies]) search(survey);
  return found;
}
