version: 1
title: What an aggregation sees
objectives: ['2.4', '2.5']
level: exam
minutes: 18
intro: |
  The index `places` lists restaurants, cafes, bars and hotels. `name` and `description` are text, and `name.keyword`
  is the whole name. `kind`, `cuisine`, `city` and `country` are keywords; `rating`, `reviews` and `price_level` are
  numbers; `open_late` is a boolean and `location` a geo point. Some places lack `cuisine`, `rating` or `open_late`.
links:
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/filter-search-results
  - https://www.elastic.co/docs/reference/aggregations/search-aggregations-bucket-global-aggregation
tasks:
  - text: |
      A results page lists the places in the `city` `Porto`, beside a menu of all cities. In one search, return as
      hits only the places in Porto, and count the places of every city in an aggregation named `cities`.
    hints:
      - A query would narrow the aggregation as well as the hits.
      - '`post_filter` is applied after the aggregations have been computed.'
    checks:
      returns the places in Porto: { search: matches, show: [city] }
      counts every city: { aggregation: cities, named: true }
    explanation: |
      `post_filter` narrows only the hits, so the menu can still show what another choice would find. A `global`
      aggregation is the other way to do it.

  - text: |
      In one search with no hits, compute the average `rating` of the places of the `kind` `hotel`, named
      `hotel_rating`, and the average `rating` of all places, named `overall_rating`. Either may stand inside another
      aggregation.
    hints:
      - The two averages need different sets of documents.
      - Narrow one with a `filter` aggregation, or widen the other with `global`.
    checks:
      averages the hotels: { aggregation: hotels>hotel_rating, named: [hotel_rating] }
      averages all places: { aggregation: overall_rating, named: true }
      returns no hits: size
    explanation: |
      `filter` narrows the documents for the aggregations inside it, and `global` gives them all documents of the
      index, whatever the query.

  - text: |
      In one search with no hits, count the places that have no `rating`, in an aggregation named `unrated`. Also
      compute the average `rating` with those places counted as 0, named `strict_average`.
    hints:
      - Metrics skip the documents that lack the field, unless you give them a value to use.
      - '`missing` is both an aggregation and a parameter of `avg`.'
    checks:
      counts the unrated: { aggregation: unrated.doc_count, named: true }
      counts them as zero: { aggregation: strict_average, named: true }
      returns no hits: size
    explanation: |
      The `missing` aggregation is a bucket of the documents without a value. The `missing` parameter gives those
      documents a stand-in value.
