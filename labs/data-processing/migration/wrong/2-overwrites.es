# Task 2
# @fails keeps the existing ones
POST _reindex
{
  "conflicts": "proceed",
  "source": { "index": "subscribers-import" },
  "dest": { "index": "subscribers" }
}
