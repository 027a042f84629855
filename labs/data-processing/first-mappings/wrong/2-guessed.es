# Task 2
# @fails maps the location
PUT kitchens/_doc/1
{
  "name": "Dockside",
  "location": { "lat": 38.7, "lon": -9.1 },
  "gateway": "192.0.2.1"
}
