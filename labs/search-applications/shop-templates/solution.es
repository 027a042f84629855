# Task 1
# The filter, with its comma, is there only when there is a category.
PUT _scripts/catalogue-page
{
  "script": {
    "lang": "mustache",
    "source": """
      {
        "query": {
          "bool": {
            {{#category}} "filter": { "term": { "category": "{{category}}" } }, {{/category}}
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
# No quotes around the list.
PUT _scripts/tagged-products
{
  "script": {
    "lang": "mustache",
    "source": """
      {
        "query": { "terms": { "tags": {{#toJson}}tags{{/toJson}} } },
        "aggs": { "categories": { "terms": { "field": "category" } } }
      }
    """
  }
}

# Task 3
# Placeholders inside strings keep the source valid JSON.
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
