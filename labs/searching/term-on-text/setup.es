POST parcels/_bulk
{"index":{"_id":"1"}}
{"tracking":["Kx7-Q2","Mb4-T9"],"depot":"North Harbour","note":"Fragile, keep upright"}
{"index":{"_id":"2"}}
{"tracking":["kx7-q2"],"depot":"Harbour North","note":"Leave with a neighbour"}
{"index":{"_id":"3"}}
{"tracking":["Kx7-Z1","Aa1-Q2"],"depot":"North Gate","note":"Contents are fragile"}
{"index":{"_id":"4"}}
{"tracking":["Kx7-Q2"],"depot":"South Harbour","note":"FRAGILE"}
{"index":{"_id":"5"}}
{"tracking":["Kx7-Q2-R"],"depot":"North Harbour Annex","note":"Heavy"}
