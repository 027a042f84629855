# Task 1
# @fails computes the refund where there is one
PUT boat-hire/_mapping
{
  "runtime": {
    "refund": {
      "type": "long",
      "script": "if (doc['deposit'].size() != 0) emit(doc['deposit'].value - 5); else emit(0)"
    }
  }
}
