PUT projector-faults/_doc/1
{
  "screen": 4,
  "fault": "Lamp too hot"
}
