# Task 2
# @fails keeps its documents
DELETE loans

PUT loans
{
  "settings": { "number_of_replicas": 2, "refresh_interval": "30s" }
}
