// The phrase suggester: tries spellings for each word, and scores whole phrases by how often their words occur.
import { compareText, ObjectReader } from '../../common';
import { float, JsonObject } from '../../json';
import type { ShardContext } from '../shard-context';
import { type Word, WordModel } from './word-model';
import { findSpellings, readSpellingOptions, type SpellingOptions } from './spelling';
import { analyzerFor, suggestedField, type SuggesterParser, type SuggestionRequest } from './suggester';

interface Generator {
  readonly field: string;
  readonly size: number;
  readonly spelling: SpellingOptions;
}

interface PhraseOptions {
  readonly generators: readonly Generator[];
  readonly gramSize: number | undefined;
  readonly likelihood: number;
  readonly confidence: number;
  readonly maxErrors: number;
  readonly tokenLimit: number;
  readonly separator: string;
}

interface Correction {
  readonly words: readonly Word[];
  readonly score: number;
}

interface ShardCorrections {
  readonly corrections: readonly Correction[];
  readonly cutoff: number;
}

export const parsePhraseSuggester: SuggesterParser = (reader, request) => {
  const options = readOptions(reader, request);
  const highlight = new ObjectReader('highlight', reader.object('highlight') ?? new JsonObject());
  const [before, after] = [highlight.string('pre_tag'), highlight.string('post_tag')];
  highlight.finish();
  const spell = (words: readonly Word[], open = '', close = ''): string =>
    words
      .map(({ term, isChanged }, at) => {
        const starts = isChanged && !words[at - 1]?.isChanged;
        return (starts ? open : '') + term + (isChanged && !words[at + 1]?.isChanged ? close : '');
      })
      .join(options.separator);
  return (shards) => {
    const found = shards.flatMap((context) => correct(request, options, context) ?? []);
    // A correction must beat the text as typed on whichever shard rates that highest.
    const cutoff = Math.max(...found.map((each) => each.cutoff));
    const all = found.flatMap(({ corrections }) => corrections).filter(({ score }) => score > cutoff);
    const ranked = all.sort(
      (left, right) => right.score - left.score || compareText(spell(left.words), spell(right.words)),
    );
    const distinct = ranked.filter(
      ({ words }, at) => ranked.findIndex((other) => spell(other.words) === spell(words)) === at,
    );
    const shown = distinct.slice(0, request.size).map(({ words, score }) => ({
      text: spell(words),
      highlighted: before === undefined ? undefined : spell(words, before, after),
      score: float(score),
    }));
    return [{ text: request.text, offset: 0, length: request.text.length, options: shown }];
  };
};

function readOptions(reader: ObjectReader, { field }: SuggestionRequest): PhraseOptions {
  reader.refuse('collate', 'smoothing');
  if (reader.boolean('force_unigrams') === false) reader.refuse('force_unigrams');
  const generators = (reader.objects('direct_generator') ?? [new JsonObject()]).map((body) => {
    const own = new ObjectReader('direct_generator', body);
    own.refuse('pre_filter', 'post_filter');
    const generator = {
      field: own.string('field') ?? field,
      size: own.integer('size') ?? 5,
      spelling: readSpellingOptions(own),
    };
    own.finish();
    return generator;
  });
  return {
    generators,
    gramSize: reader.integer('gram_size'),
    likelihood: Math.fround(reader.number('real_word_error_likelihood') ?? 0.95),
    confidence: reader.number('confidence') ?? 1,
    maxErrors: reader.number('max_errors') ?? 0.5,
    tokenLimit: reader.integer('token_limit') ?? 10,
    separator: reader.string('separator') ?? ' ',
  };
}

function correct(
  request: SuggestionRequest,
  options: PhraseOptions,
  context: ShardContext,
): ShardCorrections | undefined {
  const { name } = suggestedField(request.field, context);
  const { tokens } = analyzerFor(request, context).analyze(request.text);
  const typed = tokens.filter(({ type }, at) => type !== 'shingle' && tokens[at - 1]?.position !== tokens[at].position);
  if (typed.length === 0 || typed.length >= options.tokenLimit) return undefined;
  if (context.reader.statistics(name).sumTotalTermFrequency === 0) return undefined;
  const gramSize = options.gramSize ?? shingleSize(request, context);
  const model = new WordModel(context.reader, name, gramSize, options.separator);
  const originals = typed.map(({ term }): Word => ({ term, likelihood: options.likelihood, isChanged: false }));
  const choices = originals.map(({ term }) =>
    options.generators.flatMap((generator) => spellingsOf(term, generator, context)),
  );
  const { maxErrors, confidence } = options;
  const errors = Math.max(1, maxErrors >= 1 ? Math.trunc(maxErrors) : Math.round(maxErrors * typed.length));
  const cutoff = confidence * model.score(originals);
  const corrections = [...variants(originals, choices, errors)]
    .map((words) => ({ words, score: model.score(words) }))
    .filter(({ score }) => score > cutoff)
    .sort((left, right) => right.score - left.score)
    .slice(0, request.shardSize);
  return { corrections, cutoff };
}

/** The most words that the field's analyzer joins into one term. */
function shingleSize(request: SuggestionRequest, context: ShardContext): number {
  const { tokens } = analyzerFor(request, context).analyze('one1 two2 three3 four4');
  return Math.max(1, ...tokens.filter(({ type }) => type === 'shingle').map(({ term }) => term.split(' ').length));
}

/** Unless told to suggest always, a word that exists is only replaced by a much commoner one. */
function spellingsOf(term: string, { field, size, spelling }: Generator, { reader }: ShardContext): Word[] {
  const own = reader.postings(field, term).docs.length;
  const threshold = own > 0 ? Math.round((own * 2 * Math.log10(own)) / Math.log10(5) + 1) : 0;
  const options = spelling.mode === 'always' ? spelling : { ...spelling, minDocFrequency: threshold };
  return findSpellings(reader, field, term, size, options).map(({ text, score }) => ({
    term: text,
    likelihood: score,
    isChanged: true,
  }));
}

function* variants(
  words: readonly Word[],
  choices: readonly Word[][],
  errors: number,
  from = 0,
): Iterable<readonly Word[]> {
  yield words;
  for (let at = from; errors > 0 && at < words.length; at++) {
    for (const choice of choices[at]) yield* variants(words.with(at, choice), choices, errors - 1, at + 1);
  }
}
