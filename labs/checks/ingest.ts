// Simulates a pipeline on one document.

import type { CheckOf } from '../format/schema';
import { asList, at } from '../json';
import { reasonOf } from '../replay/exchange';
import { type Checker, read } from './checker';
import { judgePaths } from './matchers';
import { quote } from './wording';

export const ingestChecker: Checker<CheckOf<'ingest'>, unknown> = {
  async observe({ ingest: pipeline, document }, scene) {
    const response = await read(scene, `simulate \`${pipeline}\``, {
      method: 'POST',
      path: `/_ingest/pipeline/${encodeURIComponent(pipeline)}/_simulate`,
      body: JSON.stringify({ docs: [{ _source: document }] }),
    });
    return asList(at(response, 'docs'))[0];
  },
  judge({ document, gives }, result) {
    const error = reasonOf(at(result, 'error'));
    const source = at(result, 'doc', '_source');
    const given = `Given ${quote(document)},`;
    if (error !== undefined) return gives === 'error' ? undefined : `${given} the pipeline fails: ${error}`;
    if (source === undefined) return gives === 'dropped' ? undefined : `${given} the pipeline drops the document.`;
    if (typeof gives === 'string')
      return `${given} the pipeline should ${gives === 'error' ? 'fail' : 'drop it'}, and does not.`;
    const fault = judgePaths(source, gives);
    return fault && `${given} ${fault}`;
  },
};
