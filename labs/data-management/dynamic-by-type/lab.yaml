version: 1
title: Better guesses by type
objectives: ['1.3']
level: first-step
minutes: 12
intro: |
  Devices send documents whose fields are not known in advance.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping
tasks:
  - text: |
      Create the index `device-labels`, in which every new string field becomes a plain `keyword`. Numbers must be
      mapped as usual.
    hints:
      - '`dynamic_templates` is a list in the mapping, and each entry has a name of your choice.'
      - 'Match on `"match_mapping_type": "string"`, and give a `mapping`.'
    checks:
      maps strings as keywords:
        send: |
          PUT device-labels/_doc/probe
          {"probe_room": "Boiler room", "probe_site": {"city": "Graz"}, "probe_floor": 3}
        mapping: device-labels
        fields: { probe_room: keyword, probe_site.city: keyword }
      leaves numbers alone: { mapping: device-labels, fields: { probe_floor: long }, guard: true }
    explanation: |
      By default a string becomes text with a keyword sub-field, so it is indexed twice. For labels that nobody
      searches by word, one keyword is enough.

  - text: |
      Create the index `device-counters`, in which new whole numbers become `integer`, and new numbers with decimals
      become `double`.
    hints:
      - The detected types are `long` and `double`, whatever they are then mapped to.
      - You need two dynamic templates.
    checks:
      maps whole numbers:
        send: |
          PUT device-counters/_doc/probe
          {"probe_starts": 14, "probe_load": 0.75}
        mapping: device-counters
        fields: { probe_starts: integer }
      maps decimals: { mapping: device-counters, fields: { probe_load: double } }
    explanation: |
      JSON has only two kinds of number, detected as `long` and `double`. Left alone, they are mapped as `long` and
      `float`.

  - text: |
      Create the index `device-service`, in which new string fields become `text` with no `keyword` sub-field, except
      that a value such as `24.12.2025` (day, month, year) makes its field a `date`.
    hints:
      - Whether a string is a date is decided before dynamic templates are tried.
      - '`dynamic_date_formats` lists the patterns that count as dates.'
    checks:
      maps strings as text alone:
        send: |
          PUT device-service/_doc/probe
          {"probe_remark": "Filter changed", "probe_due": "24.12.2025"}
        mapping: device-service
        fields: { probe_remark: text, probe_remark.keyword: null }
      detects the dates: { mapping: device-service, fields: { probe_due: date } }
    explanation: |
      Date detection runs first, with `dynamic_date_formats`, and the pattern that matched becomes the field's format.
      A string template then sees only what is left.
    harmless:
      drop mappings.dynamic_templates.0.prose.mapping.type: A string becomes text when no type is given.
