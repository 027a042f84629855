# Task 3
# @fails asks about the documents
POST permits/_rollover
{
  "conditions": { "min_docs": 1000, "max_age": "7d" }
}
