import std/[json, macros, os, strutils]
import nimib, nimibook, ../house

nbInit(theme = useHouse)
nb.title = "A tour"
nb.useLatex
nb.darkMode
nb.context["unheard_of"] = 1
nb.partials["head"] &= "<style>aside { color: teal }</style>"
nb.partials["footer"] = "Goodbye"
newNbSlimBlock("orphan"): discard

part "loop":
  for n in 1 .. 2:
    nbText hlMdF"## Round {n}"
    nbCode: echo n * 10

part "source":
  nbCode: # The comment of the header.
    # First.
    type
      Point = object
# Outdented.
    let text = """a
  ) # "
b"""
    discard text
    discard text

    # Last.
  # Outside.
  nbCode(doAssert(')' notin "é("))
  scoped:
    let text = 2 # Two.
    discard text
  nbCodeSkip:
    undefined(name)
  nimibCode:
    nbText "Made."
  macro parsed(code: static string) = newCall("nbCode", parseStmt(code))
  parsed "discard 7"

part "output":
  proc printf(format: cstring) {.importc, varargs, header: "<stdio.h>".}
  nbCapture:
    discard execShellCmd("echo child")
    printf("C %d\n", 1)
    nbCapture: echo "inner"
    echo "<outer>"
  nbCapture:
    try:
      nbCapture: raise newException(ValueError, "")
    except ValueError:
      echo "restored"
  nbCodeInBlock: echo "cleared"
  nbClearOutput
  nbCode: discard
  nb.blk.code = "replaced()"
  nb.blk.output = "late"

part "custom":
  trial "good":
    echo "*yes*"
  newNbSlimBlock("badge"): nb.blk.context["who"] = "<me>"
  newNbSlimBlock("loud"): nb.blk.output = "Hey"
  nbText "**folded**"
  var folded = nb.blocks.pop
  nbRawHtml "<details>" & nb.render(folded) & "</details>"

part "mustache":
  let context = newContext(partials = {"lines": "a\nb\n"}.toTable)
  context["rows"] = %*[{"cell": {"n": 1}}, {"cell": {"n": 2.5}}]
  context["tags"] = @["<", "&"]
  context["loud"] = proc (text: string, context: Context): string = text.toUpperAscii
  nbCapture:
    echo render("{{#rows}}\n{{cell.n}},\n{{/rows}}\n{{^none}}no{{/none}}{{! Gone. }}{{#loud}}up{{/loud}}\n" &
      "  {{>lines}}\n{{=[ ]=}}[#tags][.][&.][/tags]", context)

part "media":
  writeFile("a plot.svg", "<svg/>")
  writeFile("clip.webm", "")
  nbImage("a plot.svg", "A *plain* \"caption\" <b>", alt = "x]")
  nbVideo("clip.webm", loop = true)
  nbFile("a.py", "print(1)")
  nbFile("b.nim"):
    import nowhere # Not compiled.
  nbFile("a.py")
  proc toHtml(point: Point): string = "<mark>point</mark>"
  nbShow Point()

part "paths":
  func root(doc: NbDoc): string = doc.context["path_to_root"].vString
  nbText [nb.filename, nb.root, nb.thisFile.relPath, $nb.newId, $nb.newId].join(" ")

part "contents":
  let book = initBookWithToc:
    entry("Preface", "preface.md", numbered = false)
    section("Guide", "guide/index"):
      entry("Tour", "tour")
      draft("Later")
      section("Deep", "deep/start.md"):
        entry("Deeper", "../more")
    entry("End", "end.nim")
  nbCapture: echo book.showToc

nb.partials["main"] &= "<p id='end'>{{path_to_root}}</p>"
writeFile("last.js", "")
nb.context["additional_js"] = @["last.js"]
nbSave
