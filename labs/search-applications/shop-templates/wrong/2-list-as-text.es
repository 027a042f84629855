# Task 2
# @fails takes a list of tags
PUT _scripts/tagged-products
{
  "script": {
    "lang": "mustache",
    "source": """
      {
        "query": { "terms": { "tags": ["{{tags}}"] } },
        "aggs": { "categories": { "terms": { "field": "category" } } }
      }
    """
  }
}
