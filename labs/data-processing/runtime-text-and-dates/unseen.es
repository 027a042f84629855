POST volunteers/_bulk
{"index":{"_id":"6"}}
{"homepage":"http://www.example.com/a/b","born":"1975-09-30","joined":"2023-09-29"}
{"index":{"_id":"7"}}
{"born":"2000-02-01","joined":"2025-03-02"}
