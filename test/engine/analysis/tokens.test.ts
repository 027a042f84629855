// Every expected result here is what Lucene's own analysis gives, as reported by OpenSearch 2.19.
import assert from 'node:assert/strict';
import { TestCluster } from '../support';

const cluster = new TestCluster();

/** A token reads `term@position+length[start,end]`. */
function check(name: string, request: object, expected: string) {
  it(name, async () => {
    const { tokens } = await cluster.ok('POST /_analyze', request);
    const shown = tokens.map((token: any) => {
      const length = token.positionLength ? `+${token.positionLength}` : '';
      return `${token.token}@${token.position}${length}[${token.start_offset},${token.end_offset}]`;
    });
    assert.equal(shown.join(' '), expected);
  });
}

describe('analyzers', () => {
  check(
    'english',
    { analyzer: 'english', text: "The pickers' ladders are leaning" },
    'picker@1[4,11] ladder@2[13,20] lean@4[25,32]',
  );
  check(
    'french',
    { analyzer: 'french', text: "L'échelle des jardinières anciennes" },
    'echel@0[0,9] jardini@2[14,25] ancien@3[26,35]',
  );
  check(
    'german',
    { analyzer: 'german', text: 'Die Äpfel der größten Bäume' },
    'apfel@1[4,9] grosst@3[14,21] baum@4[22,27]',
  );
  check('spanish', { analyzer: 'spanish', text: 'Las nueces maduras' }, 'nuez@1[4,10] madur@2[11,18]');
  check('italian', { analyzer: 'italian', text: "Dell'albero le pesche" }, 'alber@0[0,11] pesc@2[15,21]');
  check('portuguese', { analyzer: 'portuguese', text: 'Os limões amarelos' }, 'lima@1[3,9] amarel@2[10,18]');
  check('dutch', { analyzer: 'dutch', text: 'De rijpende peren' }, 'rijpend@1[3,11] per@2[12,17]');
  check('russian', { analyzer: 'russian', text: 'Зелёные яблоки и груши' }, 'зелен@0[0,7] яблок@1[8,14] груш@3[17,22]');
  check('fingerprint', { analyzer: 'fingerprint', text: 'Plum crème plum' }, 'creme plum@0[0,15]');
  check('simple', { analyzer: 'simple', text: 'Row2Left' }, 'row@0[0,3] left@1[4,8]');
});

describe('tokenizers', () => {
  check(
    'pattern',
    { tokenizer: { type: 'pattern', pattern: '<(\\w+)>', group: 1 }, text: 'a <b> <cd>' },
    'b@0[3,4] cd@1[7,9]',
  );
  check(
    'simple_pattern takes the longest match',
    { tokenizer: { type: 'simple_pattern', pattern: 'a|ab' }, text: 'aab' },
    'a@0[0,1] ab@1[1,3]',
  );
  check(
    'char_group',
    { tokenizer: { type: 'char_group', tokenize_on_chars: ['digit', '-'] }, text: 'a1b-c d' },
    'a@0[0,1] b@1[2,3] c d@2[4,7]',
  );
  check(
    'ngram counts code points',
    { tokenizer: { type: 'ngram', min_gram: 2 }, text: 'a🍐b' },
    'a🍐@0[0,3] 🍐b@1[1,4]',
  );
  check(
    'edge_ngram',
    { tokenizer: { type: 'edge_ngram', max_gram: 3, token_chars: ['letter'] }, text: 'figs 2 go' },
    'f@0[0,1] fi@1[0,2] fig@2[0,3] g@3[7,8] go@4[7,9]',
  );
  check(
    'uax_url_email',
    { tokenizer: 'uax_url_email', text: 'ask a.b@example.com, or example.org/x!' },
    'ask@0[0,3] a.b@example.com@1[4,19] or@2[21,23] example.org/x@3[24,37]',
  );
});

describe('character filters', () => {
  check(
    'html_strip',
    { tokenizer: 'whitespace', char_filter: ['html_strip'], text: '<p>p&ecirc;che <b>ripe</b></p><script>x</script>' },
    'pêche@0[3,14] ripe@1[18,26]',
  );
  check(
    'mapping',
    { tokenizer: 'whitespace', char_filter: [{ type: 'mapping', mappings: ['& => and', 'kg =>'] }], text: '5kg & 2' },
    '5@0[0,3] and@1[4,5] 2@2[6,7]',
  );
  check(
    'pattern_replace',
    {
      tokenizer: 'whitespace',
      char_filter: [{ type: 'pattern_replace', pattern: '(\\d)x', replacement: '$1 by ' }],
      text: '3x4 beds',
    },
    '3@0[0,1] by@1[1,1] 4@2[2,3] beds@3[4,8]',
  );
});

describe('token filters', () => {
  check(
    'porter takes a capital for a consonant',
    { tokenizer: 'whitespace', filter: ['porter_stem'], text: 'Pruning PRUNING Eating' },
    'Prune@0[0,7] PRUNING@1[8,15] Eate@2[16,22]',
  );
  check(
    'keywords are not stemmed',
    {
      tokenizer: 'whitespace',
      filter: [
        { type: 'keyword_marker', keywords: ['pruning'] },
        { type: 'stemmer_override', rules: ['leaves => leaf'] },
        'stemmer',
      ],
      text: 'pruning leaves roots',
    },
    'pruning@0[0,7] leaf@1[8,14] root@2[15,20]',
  );
  check(
    'keyword_repeat and remove_duplicates',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'stemmer', 'remove_duplicates'], text: 'figs fig' },
    'figs@0[0,4] fig@0[0,4] fig@1[5,8]',
  );
  check(
    'shingles fill holes',
    { tokenizer: 'whitespace', filter: ['stop', 'shingle'], text: 'jar of jam' },
    'jar@0[0,3] jar _@0+2[0,7] _ jam@1+2[7,10] jam@2[7,10]',
  );
  check(
    'n-grams keep their word',
    { tokenizer: 'whitespace', filter: [{ type: 'ngram', min_gram: 2, preserve_original: true }], text: 'fig a' },
    'fi@0[0,3] ig@0[0,3] fig@0[0,3] a@1[4,5]',
  );
  check(
    'asciifolding',
    { tokenizer: 'whitespace', filter: [{ type: 'asciifolding', preserve_original: true }], text: 'pêche' },
    'peche@0[0,5] pêche@0[0,5]',
  );
  check(
    'synonym',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'synonym', synonyms: ['spud, new potato', 'green bean => haricot'] }],
      text: 'one spud green bean',
    },
    'one@0[0,3] spud@1[4,8] new@1[4,8] potato@2[9,14] haricot@2[9,19]',
  );
  check(
    'synonym_graph',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'synonym_graph', synonyms: ['spud, new potato', 'green bean => haricot'] }],
      text: 'one spud green bean',
    },
    'one@0[0,3] new@1[4,8] spud@1+2[4,8] potato@2[4,8] haricot@3[9,19]',
  );
  check(
    'flatten_graph',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'synonym_graph', synonyms: ['spud, new potato', 'green bean => haricot'] }, 'flatten_graph'],
      text: 'new potato soup',
    },
    'spud@0+2[0,10] new@0[0,3] potato@1[4,10] soup@2[11,15]',
  );
  check(
    'rules go through the earlier filters',
    { tokenizer: 'whitespace', filter: ['lowercase', { type: 'synonym', synonyms: ['Spud => Potato'] }], text: 'SPUD' },
    'potato@0[0,4]',
  );
  check(
    'word_delimiter_graph',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'word_delimiter_graph', catenate_words: true, preserve_original: true }],
      text: "GalaRed-2's",
    },
    "GalaRed-2's@0+4[0,11] GalaRed@0+2[0,7] Gala@0[0,4] Red@1[4,7] 2@2[8,9] s@3[10,11]",
  );
  check(
    'word_delimiter',
    { tokenizer: 'whitespace', filter: ['word_delimiter'], text: 'a-b -- c3' },
    'a@0[0,1] b@1[2,3] c@2[7,8] 3@3[8,9]',
  );
  check(
    'pattern_capture',
    { tokenizer: 'whitespace', filter: [{ type: 'pattern_capture', patterns: ['(\\d+)'] }], text: 'r2c10' },
    'r2c10@0[0,5] 2@0[0,5] 10@0[0,5]',
  );
  check(
    'multiplexer',
    { tokenizer: 'whitespace', filter: [{ type: 'multiplexer', filters: ['lowercase, reverse'] }], text: 'Fig' },
    'Fig@0[0,3] gif@0[0,3]',
  );
  check(
    'common_grams',
    { tokenizer: 'whitespace', filter: [{ type: 'common_grams', common_words: ['of'] }], text: 'jar of jam' },
    'jar@0[0,3] jar_of@0+2[0,6] of@1[4,6] of_jam@1+2[4,10] jam@2[7,10]',
  );
});
