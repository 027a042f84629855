import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkText } from '../../server';
import { TRAP_CODES, VALIDATION_CODES } from '../../server/common/codes';

const page = readFileSync(join(__dirname, '../../docs/diagnostics.md'), 'utf8');
const sections = new Map(
  page
    .split(/^### /m)
    .slice(1)
    .map((section) => [section.split('\n', 1)[0], section]),
);

describe('the diagnostics page', () => {
  it('has a heading for each code, and no others', () => {
    assert.deepEqual([...sections.keys()], [...TRAP_CODES, ...VALIDATION_CODES]);
  });

  for (const code of TRAP_CODES) {
    it(`has an example that shows ${code} and nothing else`, () => {
      const example = /```es\n([^]*?)```/.exec(sections.get(code) ?? '')?.[1] ?? '';
      assert.deepEqual(
        checkText(example).map((found) => found.code),
        [code],
      );
    });
  }
});
