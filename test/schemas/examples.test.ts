import assert from 'node:assert/strict';
import { completions, errorsIn, misspellings } from '../server/measure/accuracy';
import { specificationExamples } from '../server/measure/corpus';

/** Examples that are themselves wrong. */
const WRONG_EXAMPLES = [
  // A comma before a closing bracket.
  'MlPutTrainedModelVocabularyExample1',
  // A line break between the method and the path.
  'MlUpdateModelSnapshotExample1',
  // The body of a snapshot restore, sent to _cluster/settings.
  'SnapshotRestoreRequestExample2',
];

describe("the specification's examples", () => {
  const examples = specificationExamples();

  it('have no errors, except those that are wrong', () => {
    const { total, misses } = errorsIn(examples);
    assert.equal(total, 747);
    assert.deepEqual(misses.map((miss) => /\/(\w+):/.exec(miss)?.[1]).sort(), WRONG_EXAMPLES);
  });

  it('get the right fix for at least 98% of misspelt keys', () => {
    const { total, misses } = misspellings(examples);
    assert.ok(total > 300 && misses.length <= total * 0.02, misses.join('\n'));
  });

  it('get at least 99% of their keys offered', () => {
    const { total, misses } = completions(examples);
    assert.ok(total > 1000 && misses.length <= total * 0.01, misses.join('\n'));
  });
});
