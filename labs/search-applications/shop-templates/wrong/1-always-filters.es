# Task 1
# @fails searches without a category
PUT _scripts/catalogue-page
{
  "script": {
    "lang": "mustache",
    "source": """
      {
        "query": {
          "bool": {
             "filter": { "term": { "category": "{{category}}" } }, 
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
