version: 1
title: One search over several fields
objectives: ['2.1']
level: exam
minutes: 15
intro: |
  The index `products` holds a store's catalogue. `name` and `description` are text, and `name.keyword` is the whole
  name. `sku`, `brand`, `category` and `tags` are keywords; `price`, `rating`, `stock` and `discount_percent` are
  numbers; `discontinued` is a boolean and `released` a date. Some products lack `tags`, `rating`, `discount_percent`
  or `discontinued`.
links:
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-multi-match-query
tasks:
  - text: |
      Find the products that have the word "portable" in `name` or in `description`. Score each by its best field
      alone, with a match in `name` counting 3 times as much as it would otherwise.
    hints:
      - "`multi_match` runs one text against several fields, and by default keeps the best field's score."
      - Boost a field by writing `^` and a factor after its name.
    checks:
      searches both fields: { search: matches, show: [name, description] }
      boosts the name: { search: scores }
    explanation: |
      The default type, `best_fields`, takes the highest of the fields' scores. `name^3` multiplies that field's score
      before they are compared.

  - text: |
      Find the products in which each of the words "compact" and "bamboo" occurs in `name` or in `description`. The
      two words need not be in the same field.
    hints:
      - 'With the default type, `"operator": "and"` wants all the words in one field.'
      - Another `type` treats the fields as one big field.
    checks:
      finds words spread over fields: { search: matches, show: [name, description] }
    explanation: |
      `best_fields` and `most_fields` apply the operator to each field on its own. `cross_fields` applies it to each
      word, which may then be in any of the fields.
    harmless:
      drop query.multi_match.fields: No other field has these words.

  - text: |
      Find the products that have the word "coffee" in `name` or in `description`. A product's score must be the sum
      of the two fields' scores.
    hints:
      - The default type keeps only the best field's score.
      - '`most_fields` adds them up, and so do the `should` clauses of a `bool` query.'
    checks:
      searches both fields: { search: matches, show: [name, description] }
      adds the scores: { search: scores }
    explanation: |
      `most_fields` rewards a document for matching in many fields, which suits fields that describe the same thing in
      different ways.
    harmless:
      drop query.multi_match.fields: No other field has this word.
