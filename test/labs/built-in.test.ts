import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  answerFileText,
  BUILT_IN_LABS,
  labJsonSchema,
  loadCatalog,
  OBJECTIVES,
  taskLines,
  verifyLab,
} from '../../labs';
import { checkText } from '../../server';
import { SCRATCH } from './support';

const { labs, problems } = loadCatalog();

describe('the built-in labs', () => {
  it('can all be read, and take every objective from a first step to exam level', () => {
    assert.deepEqual(problems, []);
    const bare = OBJECTIVES.filter(({ id }) =>
      ['first-step', 'exam'].some((level) => !labs.some((lab) => lab.objectives[0] === id && lab.level === level)),
    );
    assert.deepEqual(bare, []);
  });

  it('have solutions in which the editor finds nothing to warn of', () => {
    const found = labs.flatMap((lab) =>
      checkText(`${lab.setup}\n${lab.solution}`)
        // A repair lab's setup is broken on purpose.
        .filter(({ line }) => !lab.repair || line > lab.setup.split('\n').length)
        .filter(({ severity }) => severity === 'error' || severity === 'warning')
        .map(({ line, message }) => `${lab.id}:${line}: ${message}`),
    );
    assert.deepEqual(found, []);
  });

  it('have answer files with one comment for each task, and no malformed starter', () => {
    for (const lab of labs) {
      const text = answerFileText(lab);
      const numbers = taskLines(text).map(({ task }) => task);
      assert.deepEqual(
        numbers,
        lab.tasks.map(({ number }) => number),
        lab.id,
      );
      assert.deepEqual(
        checkText(text).filter(({ severity }) => severity === 'error'),
        [],
        lab.id,
      );
    }
  });

  it('ship the current JSON schema (`eslab labs schema` prints it)', () => {
    assert.deepEqual(JSON.parse(readFileSync(join(BUILT_IN_LABS, 'lab.schema.json'), 'utf8')), labJsonSchema());
  });

  for (const lab of labs) {
    it(`${lab.id} passes right answers and catches wrong ones`, async function () {
      this.timeout(180_000);
      assert.deepEqual((await verifyLab(lab, SCRATCH)).problems, []);
    });
  }
});
