# Both searches find nothing. In the editor, run one and ask why it did not match.
# On the command line: eslab run examples/why-no-match.es --why

PUT tickets/_doc/1
{
  "code": "AX-204",
  "state": "Open",
  "priority": 2
}

GET tickets/_search
{
  "query": {
    "term": {
      "code": "AX-204"
    }
  }
}

GET tickets/_search
{
  "query": {
    "bool": {
      "filter": [
        {
          "term": {
            "state.keyword": "open"
          }
        },
        {
          "range": {
            "priority": {
              "lte": 2
            }
          }
        }
      ]
    }
  }
}
