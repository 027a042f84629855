version: 1
title: Mapping by naming convention
objectives: ['1.3']
level: exam
minutes: 20
intro: |
  A firewall's events have many fields, named by convention.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping
tasks:
  - text: |
      Create the index `firewall-events`, in which new fields are mapped by their names:
      - a name that ends in `_ip` is an `ip`
      - a name that starts with `time_` is a `date`, even if its value is a number
      - a name with `code` anywhere in it is a `keyword`, even if its value is a number
      - any other name is mapped as usual
    hints:
      - "`match` takes a pattern for the field's name, with `*`."
      - Leave out `match_mapping_type`, so that numbers match too.
    checks:
      maps addresses:
        send: |
          PUT firewall-events/_doc/probe
          {"probe_ip": "192.0.2.7", "time_probe": 1741109400000, "a_code_b": 403, "code": "X1", "probe_ipsec": "on", "uptime_s": 5, "relationship": "192.0.2.8", "timeout": 30}
        mapping: firewall-events
        fields: { probe_ip: ip }
      maps times: { mapping: firewall-events, fields: { time_probe: date } }
      maps codes: { mapping: firewall-events, fields: { a_code_b: keyword, code: keyword } }
      leaves other names alone:
        {
          mapping: firewall-events,
          fields: { probe_ipsec: text, uptime_s: long, relationship: text, timeout: long },
          guard: true,
        }
    explanation: |
      A template without `match_mapping_type` applies whatever the value looks like, which is what makes a convention
      dependable.

  - text: |
      Create the index `firewall-notes`, in which new string fields are mapped like this:
      - a name that ends in `_note` is `text`, analyzed by a custom analyzer that splits at white space only and
        lowers the case
      - any other name that starts with `rule_` is a `keyword`
      - every other string is `text` with the standard analyzer and no `keyword` sub-field
    hints:
      - The first dynamic template that matches is the one used.
      - Define the analyzer under `settings.analysis`, and put the catch-all last.
    checks:
      analyzes notes:
        send: |
          PUT firewall-notes/_doc/probe
          {"rule_probe_note": "x", "rule_probe": "x", "probe": "x", "probe_count": 1}
        analyze: firewall-notes
        field: rule_probe_note
        text: Blocked TCP/22 twice!
        tokens: [blocked, tcp/22, twice!]
      maps rules as keywords: { mapping: firewall-notes, fields: { rule_probe: keyword } }
      maps the rest as text:
        { mapping: firewall-notes, fields: { probe: text, probe.keyword: null, probe_count: long } }
    explanation: |
      Order matters: `rule_note` matches all three templates, and a catch-all at the top would hide the other two.
    harmless:
      drop mappings.dynamic_templates.0.notes.mapping.type: A string becomes text when no type is given.
      drop mappings.dynamic_templates.2.rest.mapping.type: A string becomes text when no type is given.

  - text: |
      Create an index template `firewall-daily` for `fw-day-*`. In such indices, every new string field inside the
      object `labels`, at any depth, is a `keyword`, except those whose own name ends in `_text`. Those, and the
      strings outside `labels`, are mapped as usual.
    hints:
      - "`match` sees only a field's own name. `path_match` sees its full dotted path."
      - >-
        `unmatch` takes fields out again. Limit the template to strings, or it would also match the objects inside
        `labels`.
    checks:
      is stored under its name: { send: GET _index_template/firewall-daily, expect: { $status: 200 }, guard: true }
      maps labels as keywords:
        send: |
          PUT fw-day-probe/_doc/1
          {"labels": {"zone": "dmz", "rack": {"row": "B"}, "help_text": "Ask first", "context": "edge"}, "zone": "dmz", "labels_old": "dmz"}
        mapping: fw-day-probe
        fields: { labels.zone: keyword, labels.rack.row: keyword, labels.context: keyword }
      maps the rest as usual:
        { mapping: fw-day-probe, fields: { labels.help_text: text, zone: text, labels_old: text }, guard: true }
      has the given pattern:
        send: GET _index_template/firewall-daily
        expect: { index_templates.0.index_template.index_patterns: { $set: ['fw-day-*'] } }
        guard: true
    explanation: |
      Dynamic templates are part of a mapping, so an index template can carry them to every new index.
