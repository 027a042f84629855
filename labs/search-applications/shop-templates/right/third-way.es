# Task 1
PUT _scripts/catalogue-page
{
  "script": {
    "lang": "mustache",
    "source": {
      "query": {
        "bool": {
          "must": [
            { "match": { "description": "{{words}}" } },
            { "wildcard": { "category": "{{category}}{{^category}}*{{/category}}" } }
          ]
        }
      },
      "sort": [{ "price": { "order": "{{direction}}" } }, "sku"],
      "from": "{{from}}",
      "size": "{{size}}"
    }
  }
}

# Task 2
PUT _scripts/tagged-products
{
  "script": {
    "lang": "mustache",
    "source": """
      {
        "query": { "terms": { "tags": {{#toJson}}tags{{/toJson}} } },
        "aggs": { "categories": { "terms": { "field": "category", "size": 25 } } }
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
              "filter": [
                { "match": { "items.category": "{{category}}" } },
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
