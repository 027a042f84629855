# Task 2
# @fails finds both names in one field
PUT policy-holders
{
  "mappings": {
    "properties": {
      "given_name": { "type": "text" },
      "family_name": { "type": "text" },
      "full_name": { "type": "text", "copy_to": ["given_name", "family_name"] }
    }
  }
}
