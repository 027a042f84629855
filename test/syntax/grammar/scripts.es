# SYNTAX TEST "source.es" "scripts"

POST a/_update/1
{ "script": "if (ctx.n > 1) emit('x', \"y\") // note", "after": 2,
#            ^^ keyword.control.painless
#                ^^^ variable.language.painless
#                           ^^^^ entity.name.function.painless
#                                ^^^ string.quoted.single.painless
#                                     ^^^^^ string.quoted.double.painless
#                                               ^^^^ comment.line.double-slash.painless
#                                                      ^^^^^^^ support.type.property-name.json.es - meta.embedded.painless
  "source": """
    def n = Math.max(1L, 2); // it's
#   ^^^ storage.type.painless
#           ^^^^ support.class.painless
#                    ^^ constant.numeric.painless
    { return n ==~ /a"b/ }
#     ^^^^^^ keyword.control.painless
#                  ^^^^^ string.regexp.painless
    'open""", "after": 3,
#             ^^^^^^^ support.type.property-name.json.es - meta.embedded.painless
  "source": """return 1""",
#              ^^^^^^ keyword.control.painless
  "source": """
    { "if": {{#list}}{{.}}{{/list}} }
#     ^^^^ string.quoted.triple.es - keyword.control.painless
#              ^^^^ variable.other.mustache.es
  """, "source": "{\"for\": {{size}} }" }
#                             ^^^^ variable.other.mustache.es - meta.embedded.painless
