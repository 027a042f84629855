import { parseScriptScoreFunction } from '../../scripting/script-queries';
import { decayParser } from './decay';
import { parseFieldValueFactor } from './field-value-factor';
import { parseRandomScore } from './random-score';
import type { ScoreFunctionParser } from './score-function';

export const SCORE_FUNCTIONS: ReadonlyMap<string, ScoreFunctionParser> = new Map<string, ScoreFunctionParser>([
  ['exp', decayParser('exp')],
  ['field_value_factor', parseFieldValueFactor],
  ['gauss', decayParser('gauss')],
  ['linear', decayParser('linear')],
  ['random_score', parseRandomScore],
  ['script_score', parseScriptScoreFunction],
]);
