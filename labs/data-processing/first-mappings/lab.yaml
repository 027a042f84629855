version: 1
title: Choosing field types
objectives: ['4.1']
level: first-step
minutes: 12
intro: |
  A delivery service is designing its indices.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping
  - https://www.elastic.co/docs/reference/query-languages/query-dsl/query-dsl-geo-distance-query
tasks:
  - text: |
      Create the index `menu-items` with these fields:
      - `item_id`, matched only as a whole and usable in aggregations
      - `description`, for full-text search, with a sub-field `description.exact` for matching the whole text
      - `price`, a number with decimals
      - `available`, true or false
    hints:
      - Identifiers are keywords, and prose is text.
      - A sub-field goes under the field's `fields`.
    checks:
      maps the id and the flag:
        {
          mapping: menu-items,
          fields: { item_id: { type: [keyword, wildcard], doc_values: true }, available: boolean },
        }
      maps the description both ways:
        mapping: menu-items
        fields: { description: [text, match_only_text, search_as_you_type], description.exact: [keyword, wildcard] }
      keeps the decimals of a price:
        { mapping: menu-items, fields: { price: [double, float, half_float, scaled_float] } }
      finds a price by its decimals:
        send: |
          PUT menu-items/_doc/decimals
          {"price": 4.75}
          GET menu-items/_search
          {"query": {"range": {"price": {"gt": 4.5, "lt": 5}}}}
        finds: [decimals]
        guard: true
    explanation: |
      `keyword` keeps a value whole and `text` splits it into words; a sub-field gives one value both. An integer type
      would accept 4.75 and index it as 4.

  - text: |
      Create the index `kitchens` with `name` for full-text search, `location` in the type made for single points
      on a map, and `gateway` for searches by IP address range.
    hints:
      - Dynamic mapping would guess neither of the last two types.
      - They are `geo_point` and `ip`.
    checks:
      maps the name: { mapping: kitchens, fields: { name: [text, match_only_text, search_as_you_type] } }
      maps the location: { mapping: kitchens, fields: { location: [geo_point, geo_shape] } }
      maps the address: { mapping: kitchens, fields: { gateway: ip } }
    explanation: |
      Left to itself, Elasticsearch maps `{ "lat": ..., "lon": ... }` as two floats and an address as text. Distance
      and subnet queries need the specialised types.

  - text: |
      Create the index `couriers` with a `keyword` field `handle`, and a field `shifts` that holds a list of plain
      objects, not nested ones. Each has a `note` for full-text search and an `integer` called `deliveries`.
    hints:
      - 'There is no array type: any field can hold several values.'
      - An object has `properties` of its own.
    checks:
      maps the handle: { mapping: couriers, fields: { handle: keyword } }
      maps the shifts:
        mapping: couriers
        fields: { shifts: object, shifts.note: [text, match_only_text, search_as_you_type], shifts.deliveries: integer }
    explanation: |
      A list needs no mapping of its own. Map `shifts` as one object, and a document may then hold any number of them.
