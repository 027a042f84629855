# Task 1
# @fails sorts either way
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
        "sort": [{ "price": "desc" }, { "sku": "asc" }],
        "from": {{from}},
        "size": {{size}}
      }
    """
  }
}
