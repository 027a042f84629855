# Task 1
PUT _scripts/three-days
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "range": { "@timestamp": { "gte": "{{start}}", "lt": "{{start}}||+72h" } }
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
            "lt": "{{end}}{{^end}}{{start}}||+7d{{/end}}"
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
      "query": {
        "match": { "message": { "query": "{{words}}", "minimum_should_match": "100%" } }
      },
      "sort": [{ "@timestamp": "desc" }],
      "highlight": {
        "pre_tags": ["<strong>"],
        "post_tags": ["</strong>"],
        "fields": { "message": {} }
      }
    }
  }
}
