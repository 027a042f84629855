# A request file as a test: eslab run examples/file-as-a-test.es --quiet --junit report.xml
# @var index = parcels-test

DELETE ${index}?ignore_unavailable=true

PUT ${index}
!./parcels.mapping.json

# @expect 201
# @capture id = _id
POST ${index}/_doc
{
  "route": "R-12",
  "grams": 1250
}

# @expect _source.route == "R-12"
GET ${index}/_doc/${id}

# An error that is expected passes.
# @expect 400
# @expect error.type == "strict_dynamic_mapping_exception"
POST ${index}/_doc
{
  "weight": 2
}

# @expect hits.total.value == 1
# @expect hits.hits[0]._id == ${id}
GET ${index}/_search?q=grams:>1000

DELETE ${index}
