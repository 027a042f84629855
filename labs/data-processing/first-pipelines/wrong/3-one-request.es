# Task 3
# @fails runs the pipeline
PUT pitches/_doc/1?pipeline=pitch-defaults
{
  "number": 1
}
