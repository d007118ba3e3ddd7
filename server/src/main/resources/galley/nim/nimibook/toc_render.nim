## The contents as HTML, for a theme or a page that lists them. Galley draws the sidebar itself.

import std/strutils
import ./entries, ./types, ../galley/pieces

func link(entry: Entry, root: string): string =
  let label = strip(entry.number & " " & entry.title)
  if entry.isDraft:
    return label
  let class = if entry.isActive: " class=\"active\"" else: ""
  "<a href=\"" & root & escapeHtml(entry.url) & "\"" & class & ">" & label & "</a>"

func render*(toc: Toc, path_to_root = "{{path_to_root}}"): string =
  ## Nested lists of links. Without `path_to_root`, the result is a mustache partial.
  var openLists = 0
  for entry in toc.entries:
    let depth = clamp(entry.levels.len, 1, openLists + 1)
    if depth > openLists:
      result.add(if depth == 1: "<ol class=\"chapter\">" else: "<ol class=\"section\">")
    else:
      result.add "</li></ol>".repeat(openLists - depth) & "</li>"
    result.add "\n<li class=\"chapter-item\" style=\"list-style: none\">" & entry.link(path_to_root)
    openLists = depth
  result.add "</li></ol>".repeat(openLists)
