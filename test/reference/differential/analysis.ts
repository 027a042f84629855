// Generated `_analyze` requests: a text with awkward parts, through character filters, a tokenizer and token filters.
import type { Dice } from './dice';
import type { GeneratedRequest } from './requests';

const PIECES = [
  ...['kiln', 'Glazes', 'the', 'of', 'firing', 'fired', 'POTTERS', 'stoneware', 'blue', 'green', 'clay', 'a'],
  ...["potter's", "O'Neil", "l'argile", 'hand-made', 'SlipCast500', 'cone_6', 'X-9b', 'U.S.A.', 'e.g', 'half/full'],
  ...['1,250.5', '42', '3rd', '$9', '#7', '10:30', 'Öfen', 'crème', 'Straße', 'ΠΗΛΟΣ', 'глина', '陶器', 'カマ', '🔥'],
  ...['<b>ash</b>', '<p>', '<br/>', '&lt;', '&eacute;', 'a<b', 'kiln@example.org', 'https://example.org/a?b=1'],
];
const ANALYZERS = (
  'standard simple whitespace stop keyword pattern fingerprint english french german spanish italian portuguese dutch ' +
  'russian swedish'
).split(' ');

function text(dice: Dice) {
  const separator = () => dice.pick(' ', ' ', ' ', ' ', ', ', '. ', '  ', '\n', '-', '/');
  return dice.list(1, 6, () => dice.pick(...PIECES)).reduce((start, piece) => start + separator() + piece);
}

function characterFilter(dice: Dice): unknown {
  return dice.pick<unknown>(
    { type: 'html_strip', escaped_tags: dice.option(['b']) },
    { type: 'mapping', mappings: dice.pick(['- => _', 'ß => ss'], ['kiln => oven', 'e => '], ['a => aaa', "' => "]) },
    { type: 'pattern_replace', pattern: dice.pick('(\\d+)', '([aeiou])+'), replacement: dice.pick('', '$1', '<$1$1>') },
  );
}

function tokenizer(dice: Dice): unknown {
  const shortest = dice.integer(1, 3);
  const classes = dice.pick([], ['letter'], ['letter', 'digit'], ['digit', 'punctuation', 'symbol']);
  return dice.pick<unknown>(
    'standard',
    'whitespace',
    dice.pick('letter', 'lowercase', 'keyword', 'uax_url_email'),
    { type: dice.pick('standard', 'whitespace'), max_token_length: dice.option(3, 5) },
    { type: dice.pick('ngram', 'edge_ngram'), min_gram: shortest, max_gram: shortest + 1, token_chars: classes },
    dice.pick<unknown>(
      { type: 'pattern', pattern: dice.option(',', '[-/ ]+') },
      { type: 'pattern', pattern: '([a-z])([a-z]+)', group: dice.integer(0, 2) },
      { type: dice.pick('simple_pattern', 'simple_pattern_split'), pattern: dice.pick('[a-z]+', '[0-9]{2}', ' ') },
      { type: 'char_group', tokenize_on_chars: dice.pick(['whitespace', '-'], ['punctuation', 'digit']) },
    ),
  );
}

/** These leave one token in each place, so any filter can follow them. */
function plainFilter(dice: Dice): unknown {
  return dice.pick<unknown>(
    'lowercase',
    dice.pick('uppercase', 'trim', 'reverse', 'apostrophe', 'elision', 'decimal_digit', 'german_normalization'),
    dice.pick('asciifolding', 'porter_stem', 'unique', 'snowball'),
    { type: 'stop', stopwords: dice.option<unknown>(['clay', 'kiln'], '_french_'), ignore_case: dice.option(true) },
    { type: 'stemmer', language: dice.pick('english', 'minimal_english', 'possessive_english', 'light_german') },
    dice.pick<unknown>(
      { type: 'length', min: dice.option(3), max: dice.option(5) },
      { type: 'truncate', length: 4 },
      { type: 'limit', max_token_count: 3 },
      { type: 'keep_types', types: ['<NUM>', 'word'], mode: dice.option('exclude') },
    ),
    dice.pick<unknown>(
      { type: 'keyword_marker', keywords: ['firing', 'Glazes'] },
      { type: 'stemmer_override', rules: ['fired, firing => burn'] },
      { type: 'pattern_replace', pattern: '[aeiou]', replacement: dice.option('_'), all: dice.option(false) },
    ),
  );
}

function expandingFilter(dice: Dice): unknown {
  const flags = (...names: string[]) => Object.fromEntries(names.map((name) => [name, dice.option(true, false)]));
  const synonyms = dice.pick(['kiln, oven', 'blue => azure, navy'], ['clay, potting earth', 'blue green => teal']);
  return dice.pick<unknown>(
    {
      type: dice.pick('word_delimiter', 'word_delimiter_graph'),
      ...flags('catenate_words', 'catenate_numbers', 'catenate_all', 'preserve_original', 'generate_word_parts'),
      ...flags('generate_number_parts', 'split_on_case_change', 'split_on_numerics', 'stem_english_possessive'),
    },
    { type: dice.pick('synonym', 'synonym_graph'), synonyms, ...flags('expand') },
    {
      type: 'shingle',
      max_shingle_size: dice.option(3),
      ...flags('output_unigrams', 'output_unigrams_if_no_shingles'),
    },
    { type: dice.pick('ngram', 'edge_ngram'), min_gram: 2, max_gram: 3, ...flags('preserve_original') },
    dice.pick<unknown>(
      { type: 'asciifolding', preserve_original: true },
      { type: 'pattern_capture', patterns: ['([A-Z][a-z]+)', '(\\d+)'], ...flags('preserve_original') },
      { type: 'common_grams', common_words: ['the', 'of', 'a'], ...flags('query_mode') },
      { type: 'dictionary_decompounder', word_list: ['stone', 'ware', 'pot'] },
      'keyword_repeat',
      'fingerprint',
    ),
  );
}

export function analyzeRequest(dice: Dice): GeneratedRequest {
  const plainFilters = (most: number) => dice.list(0, most, () => plainFilter(dice));
  const chain = dice.sometimes(0.15, () => ({ analyzer: dice.pick(...ANALYZERS) })) ?? {
    char_filter: dice.sometimes(0.3, () => dice.list(1, 2, () => characterFilter(dice))),
    tokenizer: tokenizer(dice),
    filter: [...plainFilters(2), ...dice.list(0, 1, () => expandingFilter(dice)), ...plainFilters(1)],
  };
  const texts = dice.sometimes(0.15, () => [text(dice), text(dice)]) ?? text(dice);
  return { path: '/_analyze', body: JSON.parse(JSON.stringify({ ...chain, text: texts })) };
}
