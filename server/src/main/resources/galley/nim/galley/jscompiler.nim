## Compiles Nim source to a script of the page, with the compiler that has compiled the page.
##
## The compiler reads the source from its standard input while it runs in the page's folder. It thus finds the book's
## configuration and modules as it would for a file beside the page, and nothing is written into the book.

import std/[os, sequtils, sets, strutils]
import ./jssnippets, ./protocol, ./sites

const
  compilerExe = getCurrentCompilerExe()
  sourceName = "stdinfile"
  fileReaders = ["staticRead", "static_read", "slurp"]
  compileTimeReaders = @fileReaders & @["staticExec", "static_exec", "gorge", "readFile", "read_file"]
  missingFile = "cannot open file: "
  # Nim 2 defines `nodejs` for any value of `--run`, and std/dom then works on a document of its own.
  options = "js -d:danger --run:off -u:nodejs --colors:off --warnings:off --styleCheck:off --errorMax:1 " &
    "--hints:on --hint:all:off --hint:Processing:on --processing:filenames --filenames:abs --excessiveStackTrace:off"
  scopeTemplate = staticRead("script_scope.js")

  ## Code of nimib's users can rely on these imports.
  prelude* = "import std/[json, macros]"

type JsSource* = object
  text: string
  lineCount: int
  marks: seq[Mark]

var scriptCount = 0

func add*(source: var JsSource, statement: Statement, indentation = 0) =
  for (line, column, site) in statement.marks:
    source.marks.add (source.lineCount + line, (if column == 0: 0 else: column + indentation), site)
  source.text.add statement.text.indent(indentation) & "\n"
  source.lineCount += statement.text.countLines

func siteAt(source: JsSource, line, column: int): Site =
  for mark in source.marks:
    if (mark.line, mark.column) <= (line, column) and mark.site.isInBook:
      result = mark.site

func positionIn(line: string): Site =
  ## The `file(line, column)` that a line of the compiler's output starts with, if it has one.
  var close = line.find(") ")
  while close >= 0:
    let open = line.rfind('(', last = close)
    let numbers = line[open + 1 ..< close].split(", ")
    if open > 0 and numbers.len == 2 and "" notin numbers and numbers.join.allCharsInSet(Digits):
      return (line[0 ..< open], numbers[0].parseInt, numbers[1].parseInt)
    close = line.find(") ", close + 1)

func hintFor(message: string): string =
  if message.startsWith("undeclared identifier"):
    "an interactive block is a program of its own; capture a variable of the page as in nbJsFromCode(name), and " &
      "import modules inside the block"
  elif message.startsWith("redefinition"):
    "the interactive blocks of a page share one scope; nbJsFromCodeInBlock gives a block a scope of its own"
  elif message.startsWith(missingFile & "karax"):
    "nbKaraxCode needs the package karax, which `nimble install karax` installs"
  elif message.startsWith(missingFile):
    "install the package, or add the module's folder to the path in config.nims"
  else:
    "the code is compiled with nim js, so it can use only what Nim's JavaScript backend supports"

proc reportFailure(log: string, source: JsSource, blockSite: Site) =
  ## Reports the compiler's error at the last of its positions that is in the book.
  var site = blockSite
  var message = log.strip.splitLines[^1]
  var details: seq[string]
  let lines = log.splitLines
  for index, line in lines:
    let position = positionIn(line)
    if position.filename.splitFile.name == sourceName:
      let written = source.siteAt(position.line - 1, position.column - 1)
      site = if written.isInBook: written else: site
    elif position.line > 0 and position.filename.isRelativeTo(requested("root")):
      site = position
    if line.startsWith("Error: ") or position.line > 0 and ") Error: " in line:
      message = line.split("Error: ", maxsplit = 1)[1]
      message = message.split("; previous declaration here: " & sourceName)[0]
      details = lines[index + 1 ..< min(index + 6, lines.len)]
      break
  if message.startsWith(missingFile):
    for folder in [mainFile.parentDir, site.filename.parentDir, requested("root"), requested("root") / "src"]:
      addInput folder / message.substr(missingFile.len).addFileExt("nim")
  # Nim 2 gives the types in the lines after the message.
  let hint = if message == "type mismatch": details.join(" ").splitWhitespace.join(" ") else: hintFor(message)
  report Severity.error, "in the code for the browser: " & message, hint, site

proc configurationFiles(): seq[string] =
  for folder in parentDirs(mainFile, inclusive = false):
    result.add [folder / "nim.cfg", folder / "config.nims"]

func modulesIn(log: string): seq[string] =
  ## The files that the compiler has imported or included, apart from the standard library.
  for line in log.splitLines:
    for verb in [": import: ", ": include: "]:
      if line.endsWith(" [Processing]") and verb in line:
        let file = line[line.find(verb) + verb.len ..< ^len(" [Processing]")]
        if file.isAbsolute and not file.startsWith(standardLibrary) and file.splitFile.name != sourceName:
          result.add file

proc contentOf(file: string): string =
  if fileExists(file): readFile(file) else: ""

func embeddedFiles(code, folder: string): seq[string] =
  ## The files that `staticRead` and `slurp` name with a string literal.
  for reader in fileReaders:
    for rest in code.split(reader)[1 .. ^1]:
      let parts = rest.split('"', maxsplit = 2)
      if parts.len == 3 and parts[0].allCharsInSet({'(', ' '}):
        result.add(if parts[1].isAbsolute: parts[1] else: folder / parts[1])

proc inputsOf(source: JsSource, log: string): seq[string] =
  result = configurationFiles() & embeddedFiles(source.text, mainFile.parentDir)
  for module in modulesIn(log):
    result.add module & embeddedFiles(contentOf(module), module.parentDir)

proc snapshotOf(source: JsSource, log: string): string =
  ## All that a compilation depends on, as one text.
  result = compilerExe & NimVersion & "\0" & source.text
  for input in inputsOf(source, log):
    result.add "\0" & input & "\0" & contentOf(input)

proc runCompiler(source: JsSource, stem: string): bool =
  # Karax keeps its state in a global variable, which is named after kxiname.
  let command = [quoteShell(compilerExe), options, "-d:kxiname=script" & $scriptCount,
    quoteShell("--nimcache:" & stem), quoteShell("--out:" & stem & ".js"), "-",
    "<", quoteShell(stem & ".nim"), ">", quoteShell(stem & ".log"), "2>&1"].join(" ")
  let workingFolder = getCurrentDir()
  writeFile(stem & ".nim", source.text)
  setCurrentDir mainFile.parentDir
  result = execShellCmd(when defined(windows): '"' & command & '"' else: command) == 0
  setCurrentDir workingFolder

func globalsOf(javaScript, nimCode: string): string =
  ## Statements that make the names global that the Nim code has chosen itself, as with `exportc`.
  var words: HashSet[string]
  for word in nimCode.split(AllChars - IdentChars):
    words.incl word
  for line in javaScript.splitLines:
    for keyword in ["function ", "async function ", "var "]:
      if line.startsWith(keyword):
        let name = line.substr(keyword.len).split(AllChars - IdentChars, maxsplit = 1)[0]
        if name != "" and not words.missingOrExcl(name):
          result.add "galleyShare(\"$1\", () => $1, (value) => { $1 = value; });\n" % name

proc compileToJs*(source: JsSource, blockSite: Site): string =
  ## The script, or the empty string after an error has been reported. An unchanged source is not compiled again.
  inc scriptCount
  let stem = requested("cache") / "script" & $scriptCount
  var succeeded = contentOf(stem & ".snapshot") == snapshotOf(source, contentOf(stem & ".log"))
  if not succeeded:
    removeFile stem & ".snapshot"
    succeeded = runCompiler(source, stem)
  let log = contentOf(stem & ".log")
  for input in inputsOf(source, log):
    addInput input
  if not succeeded:
    reportFailure(log, source, blockSite)
    return
  let javaScript = readFile(stem & ".js")
  var nimCode = source.text
  for module in modulesIn(log):
    nimCode.add "\n" & contentOf(module)
  # What the code reads or runs while it is compiled may change unseen.
  if not compileTimeReaders.anyIt(it in nimCode):
    writeFile(stem & ".snapshot", snapshotOf(source, log))
  scopeTemplate.replace("// The compiled code goes here.", globalsOf(javaScript, nimCode) & javaScript)
