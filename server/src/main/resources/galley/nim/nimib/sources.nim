## Gives a block its code as the author wrote it. The compiler only notes where the code starts, and the text is cut
## out when the page runs, which is much faster than doing so in a macro.

import std/[macros, strutils, tables]
import ../galley/[sites, sourcetext]

type Span = object
  filename: string
  line, column: int
  rendered: string ## The code as the compiler prints it, for code that no file holds in one piece.
  arguments: seq[Span] ## The statements that a template has put in place of its parameters.

const expressionKinds* = nnkCallKinds + nnkLiterals + {nnkIdent, nnkSym, nnkDotExpr, nnkBracketExpr}

var sourceTexts: Table[string, SourceText]

func withoutGensyms(code: string): string =
  ## Removes the suffixes that the compiler adds to the names that a template declares.
  let parts = code.split("`gensym")
  result = parts[0]
  for part in parts[1 .. ^1]:
    result.add part.strip(trailing = false, chars = Digits)

func isParameter(line: string): bool =
  line.strip.validIdentifier and line.strip notin ["discard", "break", "continue", "return", "let", "var", "const",
    "type", "import"]

proc textOf(span: Span): string =
  if span.filename notin sourceTexts:
    sourceTexts[span.filename] = newSourceText(try: readFile(span.filename) except IOError: "")
  let written = sourceTexts[span.filename].statementsAt(span.line, span.column)
  if written != "" and span.arguments.len == 0:
    return written
  var lines = written.split('\n')
  var parameters = 0
  for line in lines.mitems:
    if line.isParameter:
      if parameters < span.arguments.len:
        line = span.arguments[parameters].textOf.indent(line.len - line.strip(trailing = false).len)
      inc parameters
  if written == "" or parameters != span.arguments.len: span.rendered.withoutGensyms.strip else: lines.join("\n")

proc startOf(node: NimNode): LineInfo =
  ## The place of the first token. The place of an operation or a call is that of its operator or bracket.
  result = node.lineInfoObj
  if node.kind != nnkStmtList:
    for index in 0 ..< min(node.len, 2):
      let start = node[index].startOf
      if node[index].kind != nnkEmpty and start.filename == result.filename and
          (start.line, start.column) < (result.line, result.column):
        result = start

proc hasArgumentAt(list: NimNode, index: int): bool =
  ## Whether a statement was written elsewhere than the list that holds it. A list starts at its first statement.
  if list.kind != nnkStmtList:
    return false
  let (own, outer) = (list[index].lineInfoObj, list.lineInfoObj)
  list[index].kind == nnkStmtList or own.filename != outer.filename or
    index == 0 and list[0].kind in expressionKinds and own.line != outer.line and list[0].startOf.line != outer.line

proc spanOf(body: NimNode): NimNode

proc addArguments(arguments, node: NimNode) =
  for index in 0 ..< node.len:
    if node.hasArgumentAt(index):
      arguments.add spanOf(node[index])
    else:
      arguments.addArguments node[index]

proc spanOf(body: NimNode): NimNode =
  var code = body
  while code.len == 1 and (code.kind in {nnkPar, nnkStmtListExpr} or code.hasArgumentAt(0)):
    code = code[0]
  let arguments = newNimNode(nnkBracket)
  arguments.addArguments code
  let (start, rendered) = (code.startOf, newLit(code.repr))
  # Code that a macro has parsed or built has its place in the standard library's module `macros`.
  let filename = newLit(if start.filename.startsWith(standardLibrary): "" else: start.filename)
  let (line, column) = (newLit(start.line), newLit(start.column))
  quote do:
    Span(filename: `filename`, line: `line`, column: `column`, rendered: `rendered`, arguments: @`arguments`)

macro getCode*(body: untyped): string =
  ## The text of `body`. With `-d:nimibCodeFromAst` it is the compiler's rendering, which has no plain comments.
  when defined(nimibCodeFromAst):
    newLit(body.repr.withoutGensyms.strip)
  else:
    newCall(bindSym"textOf", spanOf(body))

template getCodeAsInSource*(source, command: string, body: untyped): string =
  getCode(body)
