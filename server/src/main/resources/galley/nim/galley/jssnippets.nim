## Turns the body of an interactive block into Nim source for `nim js`, and records where each part was written.
##
## The source is the compiler's rendering of the body, because a template of the book's may have filled in parts of it.

import std/[json, jsonutils, macros, strutils]
import ./sites

type
  Mark* = tuple[line, column: int, site: Site]
    ## From this line and column of a text, both counted from 0, the text was written at `site`.

  Statement* = object
    text*: string
    marks*: seq[Mark]
    isImport*: bool ## Whether the statement is allowed only outside a `block`.

  Snippet* = object
    statements*: seq[Statement]
    identity*: string
      ## Where the body was written and what it declares, or the empty string if it declares nothing. Snippets with the
      ## same identity cannot share a scope.

const
  nameKinds = {nnkIdent, nnkSym, nnkOpenSymChoice, nnkClosedSymChoice, nnkAccQuoted}
  stringKinds = {nnkStrLit .. nnkTripleStrLit}

proc siteOf(node: NimNode): Site =
  let info = node.lineInfoObj
  (info.filename, info.line, info.column)

proc newLike(node, replacement: NimNode): NimNode =
  result = replacement
  result.copyLineInfo node

proc printable(node: NimNode, expressions: seq[NimNode]): NimNode =
  ## The node without the suffixes of a template's names, and without strings that span lines, which indenting would
  ## change. Each of the captured `expressions` is replaced by the name of its variable.
  for index, expression in expressions:
    if node == expression:
      return node.newLike(ident("captured" & $expression.siteOf.line & "x" & $index))
  if node.kind in {nnkIdent, nnkSym} and "`gensym" in node.strVal:
    return node.newLike(ident(node.strVal.split('`')[0]))
  if node.kind in stringKinds and '\n' in node.strVal:
    return node.newLike(newLit(node.strVal))
  if node.kind == nnkCallStrLit and '\n' in node[1].strVal:
    return node.newLike(newCall(node[0].printable(expressions), node[1].printable(expressions)))
  # The compiler prints the `do` notation wrongly when it is nested.
  result = if node.kind == nnkDo: newNimNode(nnkLambda, node) else: copyNimNode(node)
  for child in node:
    result.add child.printable(expressions)

proc addFlattened(statements: var seq[NimNode], node: NimNode) =
  if node.kind != nnkStmtList:
    statements.add node
    return
  for child in node:
    statements.addFlattened child

proc addNames(names: var seq[NimNode], node: NimNode) =
  if node.kind in nameKinds:
    # A template turns brackets into a call, which is printed as brackets again.
    if node.kind notin {nnkOpenSymChoice, nnkClosedSymChoice} or ($node)[0] notin {'[', '{'}:
      names.add node
    return
  for child in node:
    names.addNames child

proc marksOf(statement: NimNode, text: string): seq[Mark] =
  ## Parses the printed statement, and pairs its names with those of the original.
  var written, printed: seq[NimNode]
  written.addNames statement
  result = @[(0, 0, statement.siteOf)]
  try:
    printed.addNames parseStmt("start\n" & text)
  except ValueError:
    return
  var next = 0
  for name in printed[1 .. ^1]:
    for index in next ..< min(next + 4, written.len):
      if written[index].repr == name.repr:
        let site = written[index].siteOf
        if site.line != result[^1].site.line:
          result.add (name.siteOf.line - printed[0].siteOf.line - 1, name.siteOf.column, site)
        next = index + 1
        break

proc declarationsOf(statement: NimNode): string =
  if statement.kind in RoutineNodes:
    result = statement[0].repr & statement.params.repr & ";"
  elif statement.kind in {nnkLetSection, nnkVarSection, nnkConstSection, nnkTypeSection}:
    for definition in statement:
      if definition.len > 0:
        result.add definition[0].repr & ";"

macro typeName(value: typed): string =
  newLit(value.getTypeInst.repr)

proc capture*[T](name: string, value: T, site: Site): seq[Statement] =
  ## Declares a variable with a value of the page's. A plain value needs no JSON, which keeps the script small.
  var text = "let " & name & ": " & typeName(value) & " = "
  when T is string | bool | char | int:
    text.addQuoted value
  elif T is float:
    text.add multiReplace($value, ("inf", "Inf"), ("nan", "NaN"))
  else:
    result.add Statement(text: "import std/jsonutils except toJson", marks: @[(0, 0, site)], isImport: true)
    text.add "jsonutils.jsonTo(json.parseJson("
    text.addQuoted $jsonutils.toJson(value)
    text.add "), " & typeName(value) & ")"
  result.add Statement(text: text, marks: @[(0, 0, site)])

macro toSnippet*(arguments: varargs[untyped]): Snippet =
  ## The last argument is the body. The others are the values that the body captures.
  if arguments.len == 0:
    error "an interactive block needs code", arguments
  let (snippet, body) = (genSym(nskVar, "snippet"), arguments[^1])
  let code = newStmtList(newVarStmt(snippet, nnkObjConstr.newTree(bindSym"Snippet")))
  var expressions, statements: seq[NimNode]
  var declarations = ""
  var capturesAny = false
  for value in arguments[0 ..< ^1]:
    # A template puts its argument in place of a captured parameter, and a literal is then in the body already.
    if value.kind in nnkLiterals:
      continue
    if value.kind notin nameKinds and $value.kind != "nnkOpenSym":
      expressions.add value
    let name = value.printable(expressions).repr
    capturesAny = true
    code.add newCall(bindSym"add", newDotExpr(snippet, ident"statements"),
      newCall(bindSym"capture", newLit(name), value, newLit(value.siteOf)))
  statements.addFlattened body.printable(expressions)
  for statement in statements:
    let text = newStmtList(statement).repr.strip(chars = Newlines).dedent
    declarations.add statement.declarationsOf
    code.add newCall(bindSym"add", newDotExpr(snippet, ident"statements"), nnkObjConstr.newTree(bindSym"Statement",
      newColonExpr(ident"text", newLit(text)),
      newColonExpr(ident"marks", newLit(statement.marksOf(text))),
      newColonExpr(ident"isImport", newLit(statement.kind in {nnkImportStmt, nnkImportExceptStmt, nnkFromStmt}))))
  if declarations != "" or capturesAny:
    code.add newAssignment(newDotExpr(snippet, ident"identity"), newLit($body.siteOf & declarations))
  newBlockStmt(code.add(snippet))

proc toStatement*(code: string, site: Site): Statement =
  ## Source that the page has as a string. If the string is a literal at `site`, each line is marked with its own line.
  result = Statement(text: code.dedent, marks: @[(0, 0, site)])
  let written = (try: readFile(site.filename) except IOError: "").splitLines
  let lines = result.text.splitLines
  for index, line in lines:
    for number in countdown(min(site.line + index + 2, written.len), site.line + index):
      if not line.isEmptyOrWhitespace and line.strip in written[number - 1]:
        result.marks.add (index, 0, (site.filename, number, 0))
