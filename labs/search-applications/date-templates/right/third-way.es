# Task 1
PUT _scripts/three-days
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "range": { "@timestamp": { "gte": "{{start}}", "lte": "{{start}}||+2d/d" } }
      }
    }
  }
}

# Task 2
PUT _scripts/period
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "range": {
          "@timestamp": {
            "gte": "{{start}}",
            "lt": "{{#end}}{{end}}{{/end}}{{^end}}{{start}}||+1w{{/end}}"
          }
        }
      }
    }
  }
}

# Task 3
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
        "fields": { "message": { "number_of_fragments": 0 } }
      }
    }
  }
}
