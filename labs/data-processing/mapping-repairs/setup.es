POST lesson-fees/_bulk
{"index":{"_id":"1"}}
{"instrument":"cello","fee":30}
{"index":{"_id":"2"}}
{"instrument":"piano","fee":30.5}
{"index":{"_id":"3"}}
{"instrument":"flute","fee":27.75}

POST ensembles/_bulk
{"index":{"_id":"1"}}
{"players":[{"instrument":"cello","grade":8},{"instrument":"violin","grade":3}]}
{"index":{"_id":"2"}}
{"players":[{"instrument":"cello","grade":3},{"instrument":"violin","grade":8}]}

POST recitals/_bulk
{"index":{"_id":"1"}}
{"held":"28.02.2025"}
{"index":{"_id":"2"}}
{"held":"03.11.2025"}
{"index":{"_id":"3"}}
{"held":"15.06.2025"}
