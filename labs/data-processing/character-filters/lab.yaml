version: 1
title: Cleaning text before it is split
objectives: ['4.2']
level: practice
minutes: 18
intro: |
  A hardware shop's data comes from many sources, in many spellings.
links:
  - https://www.elastic.co/docs/reference/text-analysis/character-filter-reference
  - https://www.elastic.co/docs/reference/text-analysis/tokenizer-reference
tasks:
  - text: |
      Create the index `tool-reviews` with a `text` field `body`, whose values hold HTML. Its analyzer removes the
      tags, decodes entities, uses the `standard` tokenizer and lowers the case.
    hints:
      - Tags must go before the text is split.
      - 'That is the job of a character filter: `html_strip`, listed under `char_filter`.'
    checks:
      indexes only the words:
        analyze: tool-reviews
        field: body
        text: <p>A <strong>Solid</strong> drill, caf&eacute;-quiet</p>
        tokens: [a, solid, drill, café, quiet]
    explanation: |
      Character filters see the whole text first. Without one, `strong` and `eacute` would be indexed as words.

  - text: |
      Create the index `tool-parts` with a `text` field `part`. A `match` query must find a part number whether or not
      either side has hyphens, and in any case: `TX-200-B`, `tx200b` and `Tx200-b` are the same. It must not find
      other numbers that share a piece, such as `TX-300-B`.
    hints:
      - The standard tokenizer splits at hyphens, so remove them before it runs.
      - Use a `pattern_replace` or `mapping` character filter, and `lowercase`.
    checks:
      finds it without hyphens:
        send: |
          PUT tool-parts/_doc/dashed
          {"part": "QZ-710-K"}
          PUT tool-parts/_doc/joined
          {"part": "qz710k"}
          PUT tool-parts/_doc/other
          {"part": "QZ-810-K"}
          GET tool-parts/_search
          {"query": {"match": {"part": "QZ710K"}}}
        finds: [dashed, joined]
      finds it with hyphens:
        send: |
          GET tool-parts/_search
          {"query": {"match": {"part": "Qz710-k"}}}
        finds: [dashed, joined]
    explanation: |
      Once the hyphens are gone, every spelling gives the single token `tx200b`, in documents and in queries alike.
    harmless:
      standard to whitespace at settings.analysis.analyzer.parts.tokenizer: Without hyphens, both give one token.

  - text: |
      Create the index `tool-labels` with a `text` field `labels`. Its values are lists in one string, such as
      `Power Tools; DIY;garden`. Its analyzer must make one token of each label, in lower case and without spaces
      around it.
    hints:
      - The tokenizer has to split at semicolons only.
      - Define a `pattern` or `char_group` tokenizer, and add the `trim` and `lowercase` filters.
    checks:
      makes a token of each label:
        analyze: tool-labels
        field: labels
        text: Hand Saws; Nuts, Bolts ;2-stroke
        tokens: [hand saws, 'nuts, bolts', 2-stroke]
    explanation: |
      A tokenizer with options is defined under `analysis.tokenizer`. The pattern of a `pattern` tokenizer matches the
      separators, not the tokens.
