version: 1
title: Dynamic templates that misfire
objectives: ['1.3']
level: practice
minutes: 12
repair: true
intro: |
  Three empty indices of a greenhouse have dynamic templates that do not do what was meant. Mend each mapping in
  place, or delete the index and create it again.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping
tasks:
  - text: |
      In `greenhouse-notes`, a new field whose name ends in `_comment` should be `text`, and any other new string a
      `keyword`. Comments come out as keywords too.
    hints:
      - Which template does a comment meet first?
      - Send the whole `dynamic_templates` list again, in another order.
    checks:
      maps comments as text:
        send: |
          PUT greenhouse-notes/_doc/probe
          {"probe_comment": "Leaves are curling", "probe_bed": "B4"}
        mapping: greenhouse-notes
        fields: { probe_comment: text }
      maps other strings as keywords: { mapping: greenhouse-notes, fields: { probe_bed: keyword }, guard: true }
    explanation: |
      The first match wins, so a catch-all belongs at the end. Sending `dynamic_templates` to `_mapping` replaces the
      whole list.
    harmless:
      drop dynamic_templates.0.comments.mapping.type: A string becomes text when no type is given.

  - text: |
      In `greenhouse-climate`, every new field whose name starts with `temp_` should be a `float`. But when the first
      reading happens to be a whole number, the field becomes a `long`. Other whole numbers should stay `long`.
    hints:
      - What type is detected for `21`?
      - Drop one of the template's two conditions.
    checks:
      maps temperatures as floats:
        send: |
          PUT greenhouse-climate/_doc/probe
          {"temp_probe": 21, "temp_other": 19.5, "probe_vents": 2}
        mapping: greenhouse-climate
        fields: { temp_probe: float, temp_other: float }
      leaves other numbers alone: { mapping: greenhouse-climate, fields: { probe_vents: long }, guard: true }
    explanation: |
      `21` is detected as `long`, so the template did not match, and every later 21.5 was indexed as 21. A naming
      convention should not depend on the first value.

  - text: |
      In `greenhouse-stock`, a new field whose name starts with `count_` should be an `integer`. No new field is
      mapped at all.
    hints:
      - The template is fine. Look at the rest of the mapping.
      - Dynamic templates are only used where dynamic mapping is on.
    checks:
      maps counts as integers:
        send: |
          PUT greenhouse-stock/_doc/probe
          {"count_probe": 40}
        mapping: greenhouse-stock
        fields: { count_probe: integer }
    explanation: |
      With `"dynamic": false`, new fields stay in `_source` and are never mapped, so no template is ever consulted.
