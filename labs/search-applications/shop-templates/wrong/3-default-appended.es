# Task 3
# @fails takes both parameters
PUT _scripts/bulk-orders
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "nested": {
          "path": "items",
          "query": {
            "bool": {
              "filter": [
                { "term": { "items.category": "{{category}}" } },
                { "range": { "items.quantity": { "gte": "{{units}}2" } } }
              ]
            }
          }
        }
      }
    }
  }
}
