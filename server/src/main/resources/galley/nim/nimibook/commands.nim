## The commands of nimibook's `nbook` program. Only the contents pass between such a program and Galley.

import std/json
import ./configs, ./defaults, ./entries, ./types, ../galley/[protocol, sites]

var isDumped = false

proc dump*(book: Book) =
  ## Hands the book's contents to Galley, where nimibook writes `book.json`. Only the first call counts.
  if isDumped:
    return
  isDumped = true
  for entry in book.toc.entries:
    let path = if entry.isDraft: "" else: entry.path
    addContentsEntry(entry.title, path, max(entry.levels.high, 0), entry.isNumbered, entry.site)
  writePage()

proc load*(path: string): Book =
  ## The book that Galley is rendering. nimibook reads it from the `book.json` at `path`, which Galley does not need.
  result.loadConfig
  result.setDefaults
  var levels: seq[int]
  var previousIsNumbered = false
  for item in readBook(){"contents"}.getElems:
    let depth = item{"depth"}.getInt
    if depth < levels.len:
      levels[depth] += ord(previousIsNumbered or depth < levels.high)
      levels.setLen depth + 1
    while levels.len <= depth:
      levels.add 1
    previousIsNumbered = item{"numbered"}.getBool
    let file = item{"path"}.getStr
    result.toc.entries.add Entry(title: item{"title"}.getStr, path: file, levels: levels,
      isNumbered: previousIsNumbered, isDraft: file == "")

func getSrcUrls*(book: Book): seq[string] =
  for entry in book.toc.entries:
    result.add book.srcPath(entry)

func emptySrcFile*(title, ext: string): string =
  ## The shortest chapter with this title, for a file with the extension `ext`.
  case ext
  of ".md": "## " & title & "\n"
  of ".nim":
    "import nimib, nimibook\n\nnbInit(theme = useNimibook)\nnbText: " & escapeJson("## " & title) & "\nnbSave\n"
  else: ""

template ignoredCommand(name: untyped) =
  template name*(book: Book) =
    report Severity.note, "nimibook's " & astToStr(name) & " has no effect in Galley",
      "Galley's own commands check, export and clean the book", statementSite()

ignoredCommand init
ignoredCommand initBookSrc
ignoredCommand update
ignoredCommand check
ignoredCommand clean
ignoredCommand cleanJson
