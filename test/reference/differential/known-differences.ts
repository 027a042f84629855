// The differences that docs/compatibility.md lists and that generated requests run into.
import { editDistanceOf } from '../../../engine/queries';
import type { Answer } from './comparison';
import { WORDS } from './data';
import type { GeneratedRequest } from './requests';

interface Case {
  request: GeneratedRequest;
  ours: Answer;
  theirs: Answer;
  difference: string;
}

const LATE_MISTAKES = /requires norms to be consistent|Unsupported sort mode|both an upper and a lower bound/;

function has({ body }: GeneratedRequest, ...keys: string[]) {
  return keys.some((key) => JSON.stringify(body ?? '').includes(`"${key}"`));
}

function highlightsIn(difference: string) {
  const [, ours, theirs] = /\.highlight\.[\w.]+: ours "(.*)", theirs "(.*)"$/s.exec(difference) ?? [];
  return { ours, theirs };
}

/** True if a fuzzy `match` has two words that are both near one word of the documents. */
function sharesFuzzyTerm(part: any): boolean {
  if (typeof part !== 'object' || part === null) return false;
  if (part.fuzziness === undefined) return Object.values(part).some(sharesFuzzyTerm);
  const edits = (word: string) =>
    part.fuzziness === 'AUTO' ? Math.min(2, Math.floor(word.length / 3)) : part.fuzziness;
  const isNear = (word: string, term: string) => editDistanceOf(word, term, edits(word), true) <= edits(word);
  return WORDS.some((term) => part.query.split(' ').filter((word: string) => isNear(word, term)).length > 1);
}

const KNOWN: Record<string, (found: Case) => boolean> = {
  'refused with status 501': ({ ours }) => ours.status === 501,
  'max_score when every shard is skipped': ({ theirs, difference }) =>
    difference.startsWith('.hits.max_score') && theirs.body._shards.skipped > 0,
  'sort values when collapsing by ascending score': ({ request, difference }) =>
    has(request, 'collapse') && /hits\.\d+\.sort: .*theirs undefined/.test(difference),
  'the plain highlighter fails on a distant fuzzy term': ({ theirs }) =>
    JSON.stringify(theirs.body).includes('boost must be a positive float'),
  'the highlight of a phrase with slop that repeats a word': ({ request, difference }) =>
    difference.includes('.highlight.') &&
    /"query":"[^"]*\b(\w+)\b[^"]* \1\b[^"]*","slop"/.test(JSON.stringify(request.body)),
  'the highlight of a phrase with slop that runs on to a later use of its last word': ({ request, difference }) => {
    const { ours, theirs } = highlightsIn(difference);
    return (
      has(request, 'slop') && ours !== undefined && ours.replaceAll('</em>', '') === theirs.replaceAll('</em>', '')
    );
  },
  'a fuzzy word of one or two letters under dfs_query_then_fetch': ({ request, ours, theirs, difference }) =>
    request.path.includes('dfs_query') &&
    difference.startsWith('.hits.') &&
    ours.body.hits.total?.value === theirs.body.hits.total?.value &&
    /"query":"(\w+ )?\w\w?( \w+)?","fuzziness":2/.test(JSON.stringify(request.body)),
  'start offsets of word_delimiter_graph after n-grams': ({ request, difference }) =>
    ['ngram', 'word_delimiter_graph', 'preserve_original'].every((key) => has(request, key)) &&
    difference.includes('.start_offset:'),
  'a highlight that is lost under an exclusion inside an exclusion': ({ request, difference }) =>
    /\.highlight: .*theirs undefined$/.test(difference) &&
    /(-|NOT )\([^)]*(-|NOT )|"must_not":.*"must_not"/.test(JSON.stringify(request.body)),
  "the plain highlighter waits for the end of an earlier value's phrase": ({ request, difference }) => {
    const { ours, theirs } = highlightsIn(difference);
    const isPhrase = has(request, 'match_phrase', 'match_phrase_prefix', 'phrase', 'span_near');
    return (
      has(request, 'plain') &&
      isPhrase &&
      theirs?.includes(ours) &&
      theirs.split('<em>').length === ours.split('<em>').length
    );
  },
  'the plain highlighter counts span_first from the start of each value': ({ request, difference }) =>
    has(request, 'plain') && has(request, 'span_first') && /\.highlight\b.*: ours undefined/.test(difference),
  'the plain highlighter marks a fuzzy word in a nested field': ({ request, difference }) =>
    ['plain', 'fuzzy', 'require_field_match'].every((key) => has(request, key)) &&
    /\.highlight\.parts\.\w+: ours undefined/.test(difference),
  'names inside a boosting query that can match nothing': ({ request, difference }) =>
    request.path.includes('dfs_query') &&
    /"positive":\{"\w+":\{"unmapped"/.test(JSON.stringify(request.body)) &&
    difference.includes('.matched_queries'),
  'a point with no latitude under ignore_malformed': ({ request, ours, theirs }) =>
    String(request.body).startsWith('{"geo_point":[') &&
    ours.status === 201 &&
    /not numeric, can not use numeric value accessors/.test(theirs.body.error?.reason),
  'positions of word_delimiter that joins all but keeps no words': ({ request, difference }) =>
    has(request, 'word_delimiter') &&
    ['"catenate_all":true', '"generate_word_parts":false'].every((it) => JSON.stringify(request.body).includes(it)) &&
    difference.includes('.position:'),
  'the highlight of span_first in another field': ({ request, difference }) =>
    has(request, 'span_first') &&
    has(request, 'require_field_match') &&
    /\.highlight\b.*theirs undefined$/.test(difference),
  'the type of error for a malformed array of points': ({ request, ours, theirs }) =>
    /^\{"geo_point":\[.*[[{]/.test(String(request.body)) && ours.status === 400 && theirs.status === 400,
  'a date_nanos with an exponent, in fields': ({ request, difference }) =>
    /^\{"date_nanos":\d+e\d/.test(request.about ?? '') && difference.includes('ignored_field_values: ours undefined'),
  'an object in a binary field': ({ request, ours, theirs }) =>
    String(request.body).startsWith('{"binary"') &&
    ours.status === 400 &&
    /^Malformed content/.test(theirs.body.error?.reason),
  'two fuzzy words that stand for one term': ({ request, ours, theirs, difference }) =>
    difference.startsWith('.hits.') &&
    ours.body.hits.total?.value === theirs.body.hits.total?.value &&
    sharesFuzzyTerm(request.body),
  'a mistake in a part that Elasticsearch never runs': ({ ours, theirs }) =>
    theirs.status === 200 && LATE_MISTAKES.test(ours.body.error?.root_cause[0].reason),
  'an open end of a range, written as null, in fields': ({ request, difference }) =>
    difference.includes('ignored_field_values: ours undefined') && Boolean(request.about?.includes('"gte":null')),
  'the last digits of a date after the year 280,000': ({ difference }) =>
    /fields\..*: ours "\+\d{6,}-/.test(difference),
  'a new object with a new runtime field in it': ({ theirs }) =>
    theirs.status === 500 && /^Missing intermediate object/.test(theirs.body.error.reason),
  'minus zero as a date': ({ ours, theirs }) =>
    ours.status === 201 && /date field \[-0\.0\]/.test(theirs.body.error?.caused_by?.reason),
  'digits of a large float on Java 17': ({ request, difference }) => {
    const [, ours, theirs] = /fields\..*: ours (\d{9,}), theirs (\d{9,})$/.exec(difference) ?? [];
    return /^\{"(float|new|closed)/.test(request.about ?? '') && Math.fround(+ours) === Math.fround(+theirs);
  },
  'where a text ends once limit has cut it short': ({ request, difference }) => {
    const usesEnd = has(request, 'fingerprint', 'shingle') || JSON.stringify(request.body).includes('"text":[');
    return has(request, 'limit') && usesEnd && /_offset:|\.position:|"token":"[^"]* _"/.test(difference);
  },
  'the end of a token cut at its greatest length, before removed characters': ({ request, difference }) =>
    has(request, 'max_token_length') && has(request, 'mapping', 'html_strip') && difference.includes('.end_offset:'),
  'positions after unique, which OpenSearch does not move on': ({ request, difference }) =>
    has(request, 'unique') && /^\.tokens\.\d+\.position:/.test(difference),
};

export function knownDifference(found: Case): string | undefined {
  return Object.keys(KNOWN).find((name) => KNOWN[name](found));
}
