version: 1
title: Taking text and dates apart
objectives: ['4.6', '2.7']
level: exam
minutes: 25
intro: |
  The index `volunteers` has the keyword `homepage`, an address such as `https://garden.example.org/about`, and the
  dates `born` and `joined`. Some volunteers have no homepage. Dates are in UTC.
links:
  - https://www.elastic.co/docs/manage-data/data-store/mapping/define-runtime-fields-in-search-request
  - https://www.elastic.co/docs/explore-analyze/scripting/grok
tasks:
  - text: |
      Add to the mapping of `volunteers` a runtime field `host` of type `keyword`: the part of `homepage` after `://`
      and before the next `/`, if there is one. Volunteers without a homepage have no value.
    hints:
      - "`indexOf` and `substring` will do, and so will `splitOnToken('/')` or a `grok` pattern."
      - Mind the address that has no slash after its host.
    checks:
      is a runtime field: { mapping: volunteers, fields: { host: { runtime: true, type: keyword } } }
      extracts the host:
        send: |
          GET volunteers/_search
          {"fields": ["host"]}
        returns: [host]
        weight: 3
    explanation: |
      Splitting at slashes gives the scheme, an empty piece and then the host, whether or not a path follows.

  - text: |
      Define in a search a runtime field `age_at_joining` of type `long`: a volunteer's age in completed years on the
      day of `joined`. Find those who were 18 or older, with that field under each hit's `fields`.
    hints:
      - Subtracting the years is wrong for anyone who joined before their birthday.
      - A date's value is a `ZonedDateTime`, and `ChronoUnit.YEARS.between(a, b)` counts completed years.
    checks:
      finds the adults: { search: matches, show: [born, joined] }
      computes the age: { returns: [age_at_joining], weight: 2 }
    explanation: |
      `ChronoUnit` knows the calendar, leap years included, which dividing milliseconds by 365 days does not.

  - text: |
      Define in a search a runtime field `weekday` with the day of the week of `joined`, in English capitals, such as
      `MONDAY`. With no hits, count the volunteers of each weekday in an aggregation named `weekdays`.
    hints:
      - A date's value has `getDayOfWeek()`, which is not yet a string.
      - '`toString()` gives the name in capitals.'
    checks:
      counts each weekday: { aggregation: weekdays, named: true }
      returns no hits: size
    explanation: |
      `emit` of a keyword field takes only a string. Grouping by a part of a date, across all weeks, is something that
      a date histogram cannot do.
