POST parcels/_bulk
{"index":{"_id":"6"}}
{"tracking":["Zz9-A1","Kx7-Q2"],"depot":"North Harbour","note":"Glass, so fragile"}
