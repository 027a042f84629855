import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRegistry } from 'vscode-tmgrammar-test/dist/common';
import { parseGrammarTestCase, runGrammarTestCase } from 'vscode-tmgrammar-test/dist/unit/index';

const CASES = join(__dirname, 'grammar');
const GRAMMAR = join(__dirname, '../../syntax/grammars/es.tmLanguage.json');

describe('the TextMate grammar', () => {
  const registry = createRegistry([{ path: GRAMMAR, scopeName: 'source.es' }]);

  for (const name of readdirSync(CASES)) {
    it(`colours ${name}`, async () => {
      const testCase = parseGrammarTestCase(readFileSync(join(CASES, name), 'utf8'));
      assert.ok(testCase.assertions.length > 0);
      assert.deepEqual(await runGrammarTestCase(registry, testCase), []);
    });
  }
});
