version: 1
title: Templates that do not apply
objectives: ['1.2']
level: practice
minutes: 15
repair: true
intro: |
  A ferry company has three index templates, and is unhappy with each. Mend them under their present names, and keep
  whatever else they set.
links:
  - https://www.elastic.co/docs/manage-data/data-store/templates
tasks:
  - text: |
      Indices such as `crossings-2025-07` come out with guessed mappings, although the template `crossings` exists.
      Make it apply to every index whose name starts with `crossings-`.
    hints:
      - '`POST _index_template/_simulate_index/crossings-2025-07` shows what such an index would get.'
      - Compare the pattern with the index's name, character by character.
    checks:
      maps new indices: { send: PUT crossings-probe, mapping: crossings-probe, fields: { route: keyword } }
      keeps its setting: { settings: crossings-probe, values: { number_of_replicas: 0 } }
      is mended under its name:
        send: GET _index_template/crossings
        expect: { index_templates.0.index_template.index_patterns: { $not: [crossings_*] } }
        guard: true
    explanation: |
      The pattern had an underscore where the names have a hyphen. A template that matches nothing is not an error, so
      simulate it before you rely on it.

  - text: |
      Indices whose names start with `cargo-cold-` should get both `celsius`, a `half_float`, and `weight_kg`, an
      `integer`. They get only the weight. Other `cargo-` indices must not get `celsius`.
    hints:
      - Two templates match, and only the one with the higher priority applies.
      - Raising the priority is half the job, since the winner then stands alone.
    checks:
      maps the temperature: { send: PUT cargo-cold-probe, mapping: cargo-cold-probe, fields: { celsius: half_float } }
      maps the weight: { mapping: cargo-cold-probe, fields: { weight_kg: integer }, guard: true }
      leaves other cargo alone:
        send: PUT cargo-coldish
        mapping: cargo-coldish
        fields: { weight_kg: integer, celsius: null }
        guard: true
    explanation: |
      Index templates do not add up. The specific one needs the higher priority and all the fields, which is what
      component templates are for.
    harmless:
      300 to 600 at priority: Any priority above 200 will do.

  - text: |
      In future `fares-` indices, `amount` must be a `double`, since 12.50 is now indexed as 12. The existing index
      `fares-2025` is older than the template and has no `zone`: give it that field as a `keyword`, and keep its
      documents.
    hints:
      - A template never reaches an index that exists already.
      - "It takes two requests: one for the template, and one for the index's mapping."
    checks:
      mends future indices: { send: PUT fares-probe, mapping: fares-probe, fields: { amount: double, zone: keyword } }
      mends the old index: { mapping: fares-2025, fields: { zone: keyword } }
      keeps its documents: { send: GET fares-2025/_doc/1, expect: { _source.amount: 12 }, guard: true }
    explanation: |
      Templates are for the future and mapping updates for the present. The type of `amount` in the old index could
      only be changed by reindexing.
