# Task 1
# @fails counts whole titles
GET blogs/_search
{
  "size": 0,
  "aggs": { "titles": { "terms": { "field": "title.raw", "size": 5 } } }
}
