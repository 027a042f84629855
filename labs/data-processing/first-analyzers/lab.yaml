version: 1
title: Building an analyzer
objectives: ['4.2']
level: first-step
minutes: 15
intro: |
  A recipe site wants searches to forgive small differences. `GET INDEX/_analyze` shows what
  an analyzer does.
links:
  - https://www.elastic.co/docs/manage-data/data-store/text-analysis/anatomy-of-an-analyzer
  - https://www.elastic.co/docs/reference/text-analysis/token-filter-reference
  - https://www.elastic.co/docs/reference/text-analysis/tokenizer-reference
tasks:
  - text: |
      Create the index `recipes` with a custom analyzer named `plain_words`, and a `text` field `title` that uses it.
      The analyzer splits text as the `standard` tokenizer does, lowers the case, and turns letters with accents into
      their plain ASCII forms.
    hints:
      - An analyzer is defined under `settings.analysis.analyzer`, with a `tokenizer` and a list under `filter`.
      - The filters are `lowercase` and `asciifolding`. The field names the analyzer in `analyzer`.
    checks:
      defines the analyzer:
        { analyze: recipes, analyzer: plain_words, text: Crème Brûlée for 2-4, tokens: [creme, brulee, for, '2', '4'] }
      uses it for the title: { analyze: recipes, field: title, text: JALAPEÑO Soup, tokens: [jalapeno, soup] }
    explanation: |
      The same analyzer runs on documents and on queries, so "creme" and "Crème" meet as the same token.

  - text: |
      Create the index `recipe-steps` with a `text` field `step`. Its analyzer uses the `standard` tokenizer, lowers
      the case, removes the default English stop words, and reduces words to their stems with the Porter (`english`)
      stemmer.
    hints:
      - Filters run in the order in which they are listed.
      - The stop words are in lower case, and so must be the tokens that reach `stop` and `porter_stem`.
    checks:
      drops stop words and stems the rest:
        analyze: recipe-steps
        field: step
        text: The Onions are chopped, and this needs stirring
        tokens: [onion, chop, need, stir]
    explanation: |
      With `stop` before `lowercase`, "The" would survive. With the stemmer before `stop`, "this" would become "thi"
      and survive too.

  - text: |
      Create the index `recipe-notes` with a `text` field `note`. Its analyzer splits at every character that is not a
      letter, lowers the case, and removes only the words "tsp", "tbsp" and "cup".
    hints:
      - One tokenizer keeps runs of letters and nothing else.
      - >-
        For your own stop words, define a filter of the type `stop` under `analysis.filter`, and list it by its name.
    checks:
      splits at non-letters: { analyze: recipe-notes, field: note, text: Cook's 2nd try, tokens: [cook, s, nd, try] }
      removes only the units:
        analyze: recipe-notes
        field: note
        text: A Cup of rice, 1TSP salt, 2 tbsp oil
        tokens: [a, of, rice, salt, oil]
    explanation: |
      A built-in filter can be used by name, with its defaults. To set its options, define a filter of that type under
      a name of your own.
