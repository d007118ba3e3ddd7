## Finds, in the HTML that partials have made, the pieces that Galley's pipeline renders.
##
## A block is rendered to HTML as in nimib, so a book can wrap, replace or reuse any built-in partial. Code, output and
## figures are then recognised by their markup. Markdown and scripts travel in elements of their own.

import std/strutils
import ./protocol

const
  markdownElement* = "galley-markdown"
  entities = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\"": "&quot;"}

func escapeHtml*(text: string): string =
  for character in text:
    case character
    of '&': result.add "&amp;"
    of '<': result.add "&lt;"
    of '>': result.add "&gt;"
    of '"': result.add "&quot;"
    else: result.add character

func markdownAsHtml*(markdown: string): string =
  ## HTML that becomes a piece of Markdown.
  "<" & markdownElement & ">" & escapeHtml(markdown) & "</" & markdownElement & ">"

func scriptAsHtml*(script: string): string =
  ## HTML that becomes a script.
  "<galley-script>" & escapeHtml(script) & "</galley-script>"

func readText(html: string, position: var int): string =
  ## Reads what `escapeHtml` can have written, and undoes the escaping.
  while position < html.len and html[position] notin {'<', '"'}:
    if html[position] != '&':
      result.add html[position]
      inc position
      continue
    let start = position
    for (character, entity) in entities:
      if html.continuesWith(entity, start):
        result.add character
        position += entity.len
    if position == start:
      return

func match(html: string, position: var int, pattern: string, texts: var seq[string]): bool =
  ## Moves `position` past `pattern` if the HTML continues with it. Each `*` stands for a text, which goes into `texts`.
  var next = position
  texts.setLen 0
  for character in pattern:
    if character == '*':
      texts.add html.readText(next)
    elif next < html.len and html[next] == character:
      inc next
    else:
      return false
  position = next
  true

func escapeMarkdown(text: string, special = {'!' .. '/', ':' .. '@', '[' .. '`', '{' .. '~'}): string =
  for character in text:
    if character in special:
      result.add '\\'
    result.add(if character in Newlines: ' ' else: character)

func imageMarkdown(url, alt, caption: string): string =
  # The caption is escaped twice, because Galley reads it as a link's title and then as Markdown.
  let title = if caption.strip == "": "" else: " \"" & caption.strip.escapeMarkdown.escapeMarkdown & "\""
  "![" & alt.escapeMarkdown & "](<" & url.escapeMarkdown({'<', '>', '\\', '&'}) & ">" & title & ")"

func codePiece(classes, code: string, title = ""): Piece =
  result = Piece(kind: PieceKind.code, text: code, title: title)
  for class in classes.splitWhitespace:
    if class notin ["hljs", "nohighlight"] and result.language == "":
      result.language = class
      result.language.removePrefix "language-"

func readPiece(html: string, position: var int, piece: var Piece): bool =
  var texts: seq[string]
  template found(pattern: string): bool = html.match(position, pattern, texts)
  if found("<" & markdownElement & ">*</" & markdownElement & ">"):
    piece = Piece(kind: PieceKind.markdown, text: texts[0])
  elif found("<galley-script>*</galley-script>"):
    piece = Piece(kind: PieceKind.script, text: texts[0])
  elif found("""<pre><code class="*">*</code></pre>"""):
    piece = codePiece(texts[0], texts[1])
  elif found("""<pre class="nb-file">*</pre><pre><code class="*">*</code></pre>"""):
    piece = codePiece(texts[1], texts[2], title = texts[0])
  elif found("""<pre class="nb-output">*</pre>"""):
    piece = Piece(kind: PieceKind.output, text: texts[0])
  elif found("""<figure class="nb-image"><img src="*" alt="*"><figcaption>*</figcaption></figure>"""):
    piece = Piece(kind: PieceKind.markdown, text: imageMarkdown(texts[0], texts[1], texts[2]))
  else:
    return false
  true

func afterMarkup(lowerCaseHtml: string, position: int): int =
  ## The next place after `position` at which a piece can start. No piece starts inside a comment or a script.
  for (opener, closer) in {"<!--": "-->", "<script": "</script", "<style": "</style", "<textarea": "</textarea"}:
    if lowerCaseHtml.continuesWith(opener, position):
      let stop = lowerCaseHtml.find(closer, position)
      return if stop < 0: lowerCaseHtml.len else: stop
  position + 1

func splitPieces*(html: string): seq[Piece] =
  ## The pieces of a rendered block, without those that are blank.
  template keep(piece: Piece) =
    if not piece.text.isEmptyOrWhitespace or piece.title != "":
      result.add piece
  let lowerCaseHtml = html.toLowerAscii
  var htmlStart, position = 0
  while position < html.len:
    let start = position
    var piece: Piece
    if html[position] != '<':
      inc position
    elif html.readPiece(position, piece):
      keep Piece(kind: PieceKind.html, text: html[htmlStart ..< start])
      keep piece
      htmlStart = position
    else:
      position = lowerCaseHtml.afterMarkup(position)
  keep Piece(kind: PieceKind.html, text: html.substr(htmlStart))
