version: 1
title: Templates from building blocks
objectives: ['1.2']
level: exam
minutes: 20
intro: |
  A weather service keeps readings in many indices. The component templates `weather-base` (the fields `@timestamp`
  and `station`, and 1 replica) and `weather-archive` (no replicas, and best compression) exist. So does the index
  template `weather-all`, for `weather-*`, with priority 100.
links:
  - https://www.elastic.co/docs/manage-data/data-store/templates
tasks:
  - text: |
      Create a component template `wind-fields` with the `float` field `speed` and the `short` field `bearing`. Then
      create an index template `wind` for `wind-*` that is composed of `weather-base` and `wind-fields`.
    hints:
      - A component template has a `template`, but no patterns.
      - An index template lists its components in `composed_of`.
    checks:
      uses both components:
        send: GET _index_template/wind
        expect: { index_templates.0.index_template.composed_of: { $set: [weather-base, wind-fields] } }
      has the fields in the component:
        send: GET _component_template/wind-fields
        expect: { component_templates.0.component_template.template.mappings.properties.speed.type: float }
      maps new indices:
        send: PUT wind-probe
        mapping: wind-probe
        fields: { station: keyword, speed: float, bearing: short }
      has the given pattern:
        send: GET _index_template/wind
        expect: { index_templates.0.index_template.index_patterns: { $set: ['wind-*'] } }
        guard: true
    explanation: |
      A component does nothing until an index template uses it. Change it later, and every template that uses it makes
      new indices accordingly.

  - text: |
      Create an index template `weather-old` for `weather-old-*`, composed of `weather-base` and `weather-archive`.
      Such indices must end up with no replicas. Other `weather-*` indices must stay as `weather-all` makes them.
    hints:
      - 'Only one index template applies to an index: the matching one with the highest `priority`.'
      - Where components disagree, the later one in `composed_of` wins.
    checks:
      uses both components:
        send: GET _index_template/weather-old
        expect: { index_templates.0.index_template.composed_of: { $set: [weather-base, weather-archive] } }
      wins for old indices:
        send: PUT weather-old-probe
        settings: weather-old-probe
        values: { number_of_replicas: 0, codec: best_compression }
        weight: 2
      leaves the others alone:
        send: PUT weather-probe
        settings: weather-probe
        values: { number_of_replicas: 1 }
        guard: true
      has the given pattern:
        send: GET _index_template/weather-old
        expect: { index_templates.0.index_template.index_patterns: { $set: ['weather-old-*'] } }
        guard: true
    explanation: |
      Index templates are never merged with each other, so the specific one needs a higher priority and must bring all
      its parts along. Its components are merged in order.
    harmless:
      101 to 202 at priority: Any priority above 100 will do.

  - text: |
      Every new index that gets its fields from `weather-base` must also get a `geo_point` field `position`. Change
      only that component, and lose nothing that it has now.
    hints:
      - '`PUT` replaces a component template whole.'
      - '`GET` it first, and send it back with the new field added.'
    checks:
      adds the position: { send: PUT weather-later, mapping: weather-later, fields: { position: geo_point } }
      adds it in the component:
        send: GET _component_template/weather-base
        expect: { component_templates.0.component_template.template.mappings.properties.position.type: geo_point }
      keeps the old fields: { mapping: weather-later, fields: { '@timestamp': date, station: keyword }, guard: true }
      keeps the setting:
        send: GET _component_template/weather-base
        expect:
          { component_templates.0.component_template.template.settings.index.number_of_replicas: { $quantity: 1 } }
        guard: true
    explanation: |
      Templates are replaced, not merged as mappings are. Indices that exist already keep the mapping that they were
      created with.
