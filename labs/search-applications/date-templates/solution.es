# Task 1
# The end is computed from the start.
PUT _scripts/three-days
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": { "range": { "@timestamp": { "gte": "{{start}}", "lt": "{{start}}||+3d" } } }
    }
  }
}

# Task 2
# The default is date math on the other parameter.
PUT _scripts/period
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "range": {
          "@timestamp": {
            "gte": "{{start}}",
            "lt": "{{end}}{{^end}}{{start}}||+1w{{/end}}"
          }
        }
      }
    }
  }
}

# Task 3
# Only the words vary.
PUT _scripts/message-search
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": { "match": { "message": { "query": "{{words}}", "operator": "and" } } },
      "sort": [{ "@timestamp": "desc" }],
      "highlight": {
        "pre_tags": ["<strong>"],
        "post_tags": ["</strong>"],
        "fields": { "message": {} }
      }
    }
  }
}
