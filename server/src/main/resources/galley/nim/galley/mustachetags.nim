## Splits a mustache template into its tags.

import std/strutils

type
  TagKind* {.pure.} = enum
    text, escaped, raw, section, inverted, closing, partial

  Tag* = object
    kind*: TagKind
    name*: string   ## For `TagKind.text`, the text itself.
    indent*: string ## The white space before a partial that has a line to itself.
    first*, next*: int ## The offsets of the tag's start and of what follows the tag.
    closing*: int   ## For a section, the index of the tag that closes it.

  MustacheError* = object of ValueError

func fail(message: string) =
  raise newException(MustacheError, message)

func widenToLine(source: string, tag: var Tag) =
  ## Makes a tag that has a line to itself cover the whole line, so that the line leaves no trace in the result.
  var (first, next) = (tag.first, tag.next)
  while first > 0 and source[first - 1] in {' ', '\t'}:
    dec first
  while next < source.len and source[next] in {' ', '\t', '\r'}:
    inc next
  if (first == 0 or source[first - 1] == '\n') and (next == source.len or source[next] == '\n'):
    tag.indent = source[first ..< tag.first]
    (tag.first, tag.next) = (first, min(next + 1, source.len))

func parseTags*(source: string): seq[Tag] =
  var (opener, closer) = ("{{", "}}")
  var openSections: seq[int]
  var position = 0
  while position < source.len:
    var tag = Tag(first: source.find(opener, position))
    if tag.first < 0:
      result.add Tag(kind: TagKind.text, name: source[position .. ^1])
      break
    let start = tag.first + opener.len
    let ending = if source.continuesWith("{", start): "}" & closer else: closer
    let stop = source.find(ending, start)
    if stop < 0:
      fail "a tag that starts with " & opener & " has no " & ending
    let content = source[start ..< stop].strip
    let sigil = if content == "": ' ' else: content[0]
    tag.next = stop + ending.len
    tag.kind = case sigil
      of '{', '&': TagKind.raw
      of '#': TagKind.section
      of '^': TagKind.inverted
      of '/': TagKind.closing
      of '>': TagKind.partial
      else: TagKind.escaped
    tag.name = if tag.kind == TagKind.escaped: content else: content.substr(1).strip
    if sigil in {'#', '^', '/', '>', '!', '='}:
      source.widenToLine(tag)
    result.add Tag(kind: TagKind.text, name: source[position ..< tag.first])
    position = tag.next
    case sigil
    of '!':
      continue
    of '=':
      let delimiters = content.strip(chars = {'='}).splitWhitespace
      if delimiters.len != 2:
        fail "the tag " & content & " does not name two delimiters"
      (opener, closer) = (delimiters[0], delimiters[1])
      continue
    of '#', '^':
      openSections.add result.len
    of '/':
      if openSections.len == 0 or result[openSections[^1]].name != tag.name:
        fail "the section \"" & tag.name & "\" is closed where it is not open"
      result[openSections.pop].closing = result.len
    else:
      discard
    result.add tag
  if openSections.len > 0:
    fail "the section \"" & result[openSections[^1]].name & "\" is not closed"
