# Task 1
# @fails finds every form
GET trail-reports/_search
{
  "query": {
    "multi_match": { "query": "flooding", "type": "most_fields", "fields": ["summary"] }
  }
}
