version: 1
title: Joining two indices at ingest time
objectives: ['4.5', '4.4']
level: exam
minutes: 22
intro: |
  The index `airports` lists airports by `code`, with `city`, `country` and `runways`. The index `flights` holds
  flights, with the code of their destination in `to`; not every code is listed. Leave both indices as they are.
links:
  - https://www.elastic.co/docs/reference/enrich-processor/enrich-processor
  - https://www.elastic.co/docs/reference/elasticsearch/rest-apis/reindex-indices
tasks:
  - text: |
      Create an enrich policy `airport-by-code` that looks airports up by `code` and supplies `city` and `country`,
      but not `runways`. Then create an ingest pipeline `add-destination` that uses it to put the airport of a
      flight's `to` into the object `destination`.
    hints:
      - 'There are three steps: define the policy, execute it, and use it in an `enrich` processor.'
      - The policy has the type `match`, with `indices`, `match_field` and `enrich_fields`.
    checks:
      defines the policy:
        send: GET _enrich/policy/airport-by-code
        expect: { policies.0.config.match.match_field: code }
      adds the airport:
        ingest: add-destination
        document: { to: UIO }
        gives: { destination.city: Quito, destination.country: EC, destination.runways: null }
        weight: 3
    explanation: |
      Executing a policy copies its source into a hidden index that is quick to look up. Later changes to `airports`
      show only after it is executed again.

  - text: |
      Copy `flights` into a new index `flights-by-city`, keeping the ids. Each flight gets one more field, `city`:
      that of its airport, or `unknown` if the code is not listed. It must have no other new field. The enrich policy
      `airport-by-code` is there to be used.
    hints:
      - Enrich into a temporary field, take the city from it, and remove it.
      - 'A reindex names its pipeline in `dest.pipeline`. `set` with `"override": false` fills a gap.'
    checks:
      copies every flight: { documents: flights-by-city, fields: [] }
      adds the city: { documents: flights-by-city, fields: [city], weight: 2 }
      adds nothing else: { documents: flights-by-city }
    explanation: |
      The enrich processor always writes an object, and writes nothing when there is no match. The processors after it
      have to allow for both.
