## Cuts the text of a statement list out of a Nim source file, given the place of its first token.

import std/strutils

type
  Role {.pure.} = enum
    code, comment, literal

  SourceText* = ref object
    text: string
    roles: seq[Role] ## One for each character.
    lineStarts: seq[int]

const nameChars = IdentChars + {'\x80' .. '\xff'}

func afterBlockComment(text: string, start: int): int =
  var depth = 0
  result = start
  while result < text.len:
    if text.continuesWith("#[", result):
      inc depth
    elif text.continuesWith("]#", result):
      dec depth
      if depth == 0:
        return result + 2
    inc result

func afterQuoted(text: string, start: int, isRaw: bool): int =
  result = start + 1
  while result < text.len and text[result] != '\n':
    if (if isRaw: text.continuesWith("\"\"", result) else: text[result] == '\\'):
      inc result
    elif text[result] == text[start]:
      return result + 1
    inc result

func afterToken(text: string, start: int): tuple[next: int, role: Role] =
  let followsName = start > 0 and text[start - 1] in nameChars
  if text.continuesWith("#[", start) or text.continuesWith("##[", start):
    (text.afterBlockComment(start), Role.comment)
  elif text[start] == '#':
    (text.find('\n', start), Role.comment)
  elif text.continuesWith("\"\"\"", start):
    var next = text.find("\"\"\"", start + 3)
    while next in 0 ..< text.len and text[next] == '"':
      inc next
    ((if next < 0: text.len else: next), Role.literal)
  elif text[start] in {'"', '`'} or text[start] == '\'' and not followsName:
    (text.afterQuoted(start, isRaw = followsName and text[start] == '"' or text[start] == '`'), Role.literal)
  else:
    (start + 1, Role.code)

proc newSourceText*(content: string): SourceText =
  result = SourceText(text: content.replace("\r\n", "\n").replace('\r', '\n') & "\n", lineStarts: @[0])
  result.text.removePrefix "\xef\xbb\xbf"
  while result.roles.len < result.text.len:
    let (next, role) = result.text.afterToken(result.roles.len)
    for offset in result.roles.len ..< min(next, result.text.len):
      result.roles.add role
      if result.text[offset] == '\n':
        result.lineStarts.add offset + 1

func isBlank(source: SourceText, offset: int): bool =
  source.roles[offset] == Role.comment or source.roles[offset] == Role.code and source.text[offset] in Whitespace

func isLineEnd(source: SourceText, offset: int): bool =
  ## Whether the character is a line break outside strings and comments.
  source.text[offset] == '\n' and source.roles[offset] == Role.code

func indentAt(source: SourceText, lineStart: int): int =
  while lineStart + result < source.text.len and source.text[lineStart + result] == ' ':
    inc result

func afterStatements(source: SourceText, start, minIndent: int): int =
  ## Where the statements end: at a bracket that they did not open, or before code that is indented too little.
  ## A comment that is indented too little belongs to the statements only if more of their code follows.
  var depth = 0
  var isOutside = false
  for offset in start ..< source.text.len:
    if source.isLineEnd(offset):
      let indent = source.indentAt(offset + 1)
      if depth == 0 and indent < minIndent and not source.text.continuesWith("\n", offset + 1 + indent):
        isOutside = true
      elif indent >= minIndent and offset + 1 + indent < source.text.len and not source.isBlank(offset + 1 + indent):
        isOutside = false
    elif isOutside:
      if not source.isBlank(offset):
        return
    else:
      if source.roles[offset] == Role.code and source.text[offset] in {'(', '[', '{'}:
        inc depth
      elif source.roles[offset] == Role.code and source.text[offset] in {')', ']', '}'}:
        dec depth
        if depth < 0:
          return
      result = offset + 1

func dedent(source: SourceText, first, next, indent: int): string =
  ## The text without `indent` spaces at the start of each line. The lines inside a string keep their spaces.
  var offset = first
  while offset < next:
    if offset > 0 and source.text[offset - 1] == '\n' and source.roles[offset - 1] != Role.literal:
      offset += min(indent, source.indentAt(offset))
    if offset < next:
      result.add source.text[offset]
    inc offset

func statementsAt*(source: SourceText, line, column: int): string =
  ## The statements that start at this place, with their comments. The result is empty if the file has no such place.
  if line notin 1 .. source.lineStarts.len or source.lineStarts[line - 1] + column notin 0 ..< source.text.len:
    return
  let start = source.lineStarts[line - 1] + column
  let indent = source.indentAt(source.lineStarts[line - 1])
  var first = start
  for offset in countdown(start - 1, 0):
    if not source.isBlank(offset):
      break
    if source.isLineEnd(offset):
      first = offset + 1
  let minIndent = if first == start: indent + 1 else: indent
  source.dedent(first, source.afterStatements(start, minIndent), indent).strip(leading = false).strip(chars = {'\n'})
