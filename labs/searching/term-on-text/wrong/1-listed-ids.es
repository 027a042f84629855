# Task 1
# @fails finds exactly that code
GET parcels/_search
{
  "query": { "ids": { "values": ["1", "4"] } }
}
