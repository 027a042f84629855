# Task 1
# The first index of a series is made by hand.
PUT meters-000001
{
  "aliases": { "meters": { "is_write_index": true } }
}

# Task 2
# The new name is the old one, counted up.
POST barrier/_rollover

# Task 3
# The response says which conditions were met.
POST permits/_rollover
{
  "conditions": { "max_docs": 1000, "max_age": "7d" }
}
