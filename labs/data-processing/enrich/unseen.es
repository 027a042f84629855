POST _bulk
{"index":{"_index":"airports","_id":"4"}}
{"code":"KIX","city":"Osaka","country":"JP","runways":2}
{"index":{"_index":"flights","_id":"4"}}
{"number":"EL 404","to":"KIX"}
