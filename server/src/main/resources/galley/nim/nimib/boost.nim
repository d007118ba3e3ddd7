## Marks that tell an editor which language a string is in. A name that ends in `F` also formats the string.

import std/strformat

template hlMd*(text: string): string = text
template hlMdF*(text: string): string = &text
template hlHtml*(text: string): string = text
template hlHtmlF*(text: string): string = &text
template hlNim*(text: string): string = text
template hlNimF*(text: string): string = &text
template hlPy*(text: string): string = text
template hlPyF*(text: string): string = &text
template md*(text: string): string = text
template fmd*(text: string): string = &text
