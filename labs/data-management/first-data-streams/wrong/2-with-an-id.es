# Task 2
# @fails holds the event
PUT alarms-west/_doc/1
{
  "@timestamp": "2025-03-04T08:15:00Z",
  "lift": "W-12"
}
