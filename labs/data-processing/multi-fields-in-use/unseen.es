POST trail-reports/_bulk
{"index":{"_id":"5"}}
{"trail":"Mill Creek","summary":"A flood took the steps"}
