PUT volunteers
{
  "mappings": {
    "properties": {
      "homepage": { "type": "keyword" },
      "born": { "type": "date" },
      "joined": { "type": "date" }
    }
  }
}

POST volunteers/_bulk
{"index":{"_id":"1"}}
{"homepage":"https://garden.example.org/about/us","born":"1990-06-15","joined":"2020-06-14"}
{"index":{"_id":"2"}}
{"homepage":"http://example.com/","born":"1990-06-15","joined":"2020-06-15"}
{"index":{"_id":"3"}}
{"homepage":"https://bees.example.net","born":"2004-12-31","joined":"2022-01-01"}
{"index":{"_id":"4"}}
{"born":"1958-03-02","joined":"2024-11-09"}
{"index":{"_id":"5"}}
{"homepage":"https://garden.example.org/rota","born":"2001-01-20","joined":"2019-01-22"}
