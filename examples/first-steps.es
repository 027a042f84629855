# Put the cursor in a request and press Ctrl+Enter, or run the file: eslab run examples/first-steps.es
# With no connection chosen, requests go to the embedded engine.

POST trails/_bulk?filter_path=errors
{"index": {"_id": "1"}}
{"name": "Heron Lake loop", "region": "north", "km": 7.5}
{"index": {"_id": "2"}}
{"name": "Ridge walk above the lake", "region": "north", "km": 14.0}
{"index": {"_id": "3"}}
{"name": "Old quarry path", "region": "south", "km": 4.5}

# A full-text search. The shorter name scores higher.
# @expect hits.hits[*]._id == ["1", "2"]
GET trails/_search?filter_path=hits.hits._id,hits.hits._score,hits.hits._source.name
{
  "query": {
    "match": {
      "name": "lake"
    }
  }
}

# The average length in each region.
# @expect aggregations.regions.buckets[0].length.value == 10.75
GET trails/_search?filter_path=aggregations.regions.buckets
{
  "size": 0,
  "aggs": {
    "regions": {
      "terms": {
        "field": "region.keyword"
      },
      "aggs": {
        "length": {
          "avg": {
            "field": "km"
          }
        }
      }
    }
  }
}
