// The tokens of an `_analyze` response: one stage, or with `explain` one for the tokenizer and each filter.
import { type ExactJson, exactJsonAt } from '../../../syntax';
import { listAt, numberAt, objectAt, textAt, textOf } from './json';

export interface Token {
  readonly text: string;
  readonly position: number;
  readonly start: number;
  readonly end: number;
  readonly type: string;
}

export interface Stage {
  readonly title: string;
  readonly tokens: readonly Token[];
  /** What a character filter made of the input. */
  readonly filteredText?: readonly string[];
}

export interface Analysis {
  /** The analyzed text, when there was only one. The offsets of several depend on the analyzer's offset gap. */
  readonly text?: string;
  readonly stages: readonly Stage[];
}

export function readAnalysis(response: ExactJson | undefined, request: ExactJson | undefined): Analysis | undefined {
  const detail = objectAt(response, 'detail');
  const stages = detail ? explainedStages(detail) : listAt(response, 'tokens') && [readStage('Tokens', response)];
  const texts = [exactJsonAt(request, 'text')].flat();
  return stages && { stages, text: texts.length === 1 && typeof texts[0] === 'string' ? texts[0] : undefined };
}

function explainedStages(detail: ExactJson): Stage[] {
  const kinds = {
    charfilters: 'Character filter',
    analyzer: 'Analyzer',
    tokenizer: 'Tokenizer',
    tokenfilters: 'Filter',
  };
  return Object.entries(kinds).flatMap(([key, kind]) =>
    [exactJsonAt(detail, key) ?? []].flat().map((stage) => readStage(`${kind} ${textAt(stage, 'name') ?? ''}`, stage)),
  );
}

function readStage(title: string, stage: ExactJson | undefined): Stage {
  const tokens = (listAt(stage, 'tokens') ?? []).map((token) => ({
    text: textAt(token, 'token') ?? '',
    position: numberAt(token, 'position') ?? 0,
    start: numberAt(token, 'start_offset') ?? 0,
    end: numberAt(token, 'end_offset') ?? 0,
    type: textAt(token, 'type') ?? '',
  }));
  return { title, tokens, filteredText: listAt(stage, 'filtered_text')?.map(textOf) };
}
