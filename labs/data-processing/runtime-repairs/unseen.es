PUT boat-hire/_doc/4
{
  "boat": "punt",
  "minutes": 200,
  "deposit": 35
}
