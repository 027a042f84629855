# @load blogs 100 into archive-v1
PUT archive-v1/_alias/archive

POST _bulk
{"index":{"_index":"subscribers-import","_id":"1"}}
{"plan":"trial"}
{"index":{"_index":"subscribers-import","_id":"2"}}
{"plan":"trial"}
{"index":{"_index":"subscribers-import","_id":"3"}}
{"plan":"monthly"}
{"index":{"_index":"subscribers","_id":"2"}}
{"plan":"yearly"}
{"index":{"_index":"subscribers","_id":"4"}}
{"plan":"monthly"}
