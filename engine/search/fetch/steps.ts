import { parseScriptFields } from '../../scripting/script-fields';
import { parseHighlightStep } from '../highlight/step';
import { parseDocValueFields } from './doc-value-fields';
import { parseDocumentStep } from './document';
import { parseExplain } from './explain';
import { parseFields } from './fields';
import type { FetchStepParser } from './hit';
import { parsePercolatorSlots } from './percolation';

/** What a request can ask to see of each hit. Where two write the same field, the later wins. */
export const FETCH_STEPS: readonly FetchStepParser[] = [
  parseDocumentStep,
  parseDocValueFields,
  parseScriptFields,
  parseFields,
  parsePercolatorSlots,
  parseHighlightStep,
  parseExplain,
];
