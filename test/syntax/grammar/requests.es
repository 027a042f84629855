# SYNTAX TEST "source.es" "requests"

// @var shelf = books
#  ^^^^ keyword.other.directive.es
#       ^^^^^ variable.other.es
get ${shelf}/_search?q=a AND b&size=1 // note
# <--- keyword.control.method.es
#   ^^^^^^^^ variable.other.es
#            ^^^^^^^ support.function.endpoint.es
#                        ^^^^^ string.unquoted.url.es
#                              ^^^^ variable.parameter.es
#                                     ^^^^^^^ comment.line.double-slash.es - string.unquoted.url.es
{ "size": 1.0, "text": "a # b\n{{word}}", "on": true /* note */ }
# ^^^^^^ support.type.property-name.json.es
#         ^^^ constant.numeric.es
#                       ^^^^^ string.quoted.double.es
#                            ^^ constant.character.escape.es
#                                ^^^^ variable.other.mustache.es
#                                               ^^^^ constant.language.es
#                                                       ^^^^ comment.block.es
GET logs/*/_count { "open": [ "half
#        ^^ string.unquoted.url.es
#                   ^^^^^^ support.type.property-name.json.es
POST _bulk
# <---- keyword.control.method.es - meta.structure.object.es
!./books.ndjson
#^^^^^^^^^^^^^^ string.unquoted.path.es
PUT a/_doc/1
{ "log": """
DELETE a // "b"
# <--------------- string.quoted.triple.es
""", "n": 2 }
#         ^ constant.numeric.es
