## Renders mustache templates. nimib exports the package nim-mustache, so this module stands in for that package too.

import std/strutils
import ./galley/[mustachetags, pieces], ./mustachepkg/values

export values except assignLazily, assignValue, assignmentSite, partialFile, unreadKeys

const maxDepth = 200

proc expand(source: string, context: Context, depth: int): string

func indentLines(text, indent: string): string =
  for line in text.splitLines(keepEol = true):
    if line != "":
      result.add indent & line

proc expandTags(source: string, tags: seq[Tag], first, next: int, context: Context, depth: int): string =
  if depth > maxDepth:
    raise newException(MustacheError, "partials and sections are nested more than " & $maxDepth & " deep")
  var index = first
  while index < next:
    let tag = tags[index]
    template inner(scope: Context): string = expandTags(source, tags, index + 1, tag.closing, scope, depth + 1)
    case tag.kind
    of TagKind.text:
      result.add tag.name
    of TagKind.escaped, TagKind.raw:
      let value = context[tag.name]
      let text = if value.kind == vkProc: expand(value.vProc("", context), context, depth + 1) else: value.castStr
      result.add(if tag.kind == TagKind.raw: text else: escapeHtml(text))
    of TagKind.partial:
      result.add expand(context.read(tag.name).indentLines(tag.indent), context, depth + 1)
    of TagKind.inverted:
      if not context[tag.name].castBool:
        result.add inner(context)
    of TagKind.section:
      let value = context[tag.name]
      if value.kind == vkSeq:
        for item in value.vSeq:
          result.add inner(item.derive(context))
      elif value.kind == vkProc:
        result.add expand(value.vProc(source[tag.next ..< tags[tag.closing].first], context), context, depth + 1)
      elif value.castBool:
        result.add inner(value.derive(context))
    of TagKind.closing:
      discard
    index = max(index, tag.closing) + 1

proc expand(source: string, context: Context, depth: int): string =
  let tags = parseTags(source)
  expandTags(source, tags, 0, tags.len, context, depth)

proc render*(source: string, context: Context): string =
  ## Raises a `ValueError` if the template is malformed.
  expand(source, context, 0)
