# Task 1
# @fails finds fees with decimals
POST _reindex
{
  "source": { "index": "lesson-fees" },
  "dest": { "index": "lesson-fees-v2" }
}
