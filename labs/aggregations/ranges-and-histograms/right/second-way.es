# Task 1
GET products/_search
{
  "size": 0,
  "aggs": {
    "bands": {
      "range": {
        "field": "price",
        "keyed": true,
        "ranges": [
          { "key": "budget", "from": 0, "to": 50 },
          { "key": "regular", "from": 50, "to": 200 },
          { "key": "premium", "from": 200 }
        ]
      }
    }
  }
}

# Task 2
GET products/_search
{
  "size": 0,
  "aggs": {
    "stock_levels": {
      "histogram": { "field": "stock", "interval": 20, "min_doc_count": 1 }
    }
  }
}

# Task 3
GET products/_search
{
  "size": 0,
  "aggs": {
    "attention": {
      "filters": {
        "filters": {
          "fine": {
            "bool": {
              "filter": [
                { "range": { "stock": { "gt": 0 } } },
                { "exists": { "field": "rating" } }
              ]
            }
          },
          "sold_out": { "term": { "stock": 0 } },
          "unrated": { "bool": { "must_not": { "exists": { "field": "rating" } } } }
        }
      }
    }
  }
}
