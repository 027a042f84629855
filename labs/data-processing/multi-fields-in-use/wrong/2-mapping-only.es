# Task 2
# @fails fills it for old reports
PUT trail-reports/_mapping
{
  "properties": { "trail": { "type": "text", "fields": { "raw": { "type": "keyword" } } } }
}
