# Task 2
# @fails returns the five nearest
GET places/_search
{
  "size": 5,
  "query": { "term": { "kind": "cafe" } },
  "sort": [{ "_geo_distance": { "location": [38.72, -9.14] } }]
}
