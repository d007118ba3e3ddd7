import json
import sys

context, book = json.load(sys.stdin)
for section in book["sections"]:
    chapter = section["Chapter"]
    chapter["content"] = chapter["content"].replace("STAMP", "mdBook " + context["mdbook_version"])
json.dump(book, sys.stdout)
