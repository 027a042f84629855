version: 1
title: Reports that are quietly wrong
objectives: ['2.4', '2.5']
level: practice
minutes: 15
repair: true
intro: |
  The index `blogs` holds the posts of a technical blog in 2025. `title` and `content` are text, and `title.keyword`
  is the whole title. `author`, `category`, `tags` and `status` are keywords, `published` is a date, and `views`,
  `likes` and `words` are integers. Some posts lack a category, tags, likes or a date.

  Each task starts from a search that fails or misleads. Keep the names of its aggregations, and keep it free of hits.
links:
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-terms-aggregation
tasks:
  - text: |
      This search should return the 5 most frequent titles, most frequent first, and it fails. Mend it without
      changing the mapping.
    starter: |
      GET blogs/_search
      {
        "size": 0,
        "aggs": { "titles": { "terms": { "field": "title", "size": 5 } } }
      }
    hints:
      - The error offers two ways out. One of them would count words, not titles.
      - Aggregate on the keyword sub-field.
    checks:
      counts whole titles: { aggregation: titles, named: true, order: count }
      returns no hits: size
    explanation: |
      A text field has no column of whole values. Turning on `fielddata` would make buckets of single words, and use a
      lot of memory.

  - text: |
      This search should give the total `views` of every `author`. Some authors are missing, and there is only one
      total. Mend it.
    objective: '2.5'
    starter: |
      GET blogs/_search
      {
        "size": 0,
        "aggs": {
          "authors": { "terms": { "field": "author" } },
          "total_views": { "sum": { "field": "views" } }
        }
      }
    hints:
      - 'There are two faults: where the sum stands, and how many buckets come back.'
      - Move the sum into an `aggs` of `authors`, and give `terms` a `size`.
    checks:
      has every author: { aggregation: authors, named: true }
      sums for each author: { aggregation: authors>total_views, named: true }
      returns no hits: size
    explanation: |
      A metric beside the buckets runs once over all documents. And `terms` stops at ten buckets without any warning
      but `sum_other_doc_count`.
    harmless:
      100 to 200 at aggs.authors.terms.size: Any size that holds all the authors will do.

  - text: |
      This search should count the posts of `goran` in every calendar month of 2025, with a bucket for each of the
      twelve months, even those without a post. Mend it.
    starter: |
      GET blogs/_search
      {
        "size": 0,
        "query": { "term": { "author": "goran" } },
        "aggs": {
          "months": {
            "date_histogram": {
              "field": "published",
              "fixed_interval": "30d",
              "min_doc_count": 1
            }
          }
        }
      }
    hints:
      - Thirty days are not a month, and `min_doc_count` hides the empty buckets.
      - Empty months before the first post and after the last need `extended_bounds`.
    checks:
      counts by calendar month: { aggregation: months, named: true }
      has all twelve months: { aggregation: months, named: true, empty: true }
      returns no hits: size
    explanation: |
      A histogram fills the gaps between its first and last document. `extended_bounds` stretches it beyond them,
      which keeps a chart's axis steady.
