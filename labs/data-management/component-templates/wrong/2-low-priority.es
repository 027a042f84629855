# Task 2
# @fails wins for old indices
PUT _index_template/weather-old
{
  "index_patterns": ["weather-old-*"],
  "priority": 50,
  "composed_of": ["weather-base", "weather-archive"]
}
