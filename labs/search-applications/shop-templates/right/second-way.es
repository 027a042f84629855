# Task 1
PUT _scripts/catalogue-page
{
  "script": {
    "lang": "mustache",
    "source": """
      {
        "query": {
          "bool": {
            "filter": [ {{#category}} { "match": { "category": "{{category}}" } } {{/category}} ],
            "must": { "match": { "description": "{{words}}" } }
          }
        },
        "sort": [{ "price": "{{direction}}" }, { "sku": "asc" }],
        "from": {{from}},
        "size": {{size}}
      }
    """
  }
}

# Task 2
PUT _scripts/tagged-products
{
  "script": {
    "lang": "mustache",
    "source": """
      {
        "query": { "bool": { "should": [ {{#tags}} { "term": { "tags": "{{.}}" } }, {{/tags}} { "match_none": {} } ] } },
        "aggs": { "categories": { "terms": { "field": "category" } } }
      }
    """
  }
}

# Task 3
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
              "must": [
                { "term": { "items.category": "{{category}}" } },
                {
                  "range": { "items.quantity": { "gte": "{{units}}{{^units}}2{{/units}}" } }
                }
              ]
            }
          }
        }
      }
    }
  }
}
