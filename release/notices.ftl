Galley's own licence is in LICENSE. lib/galley.jar also holds the work of others, under their licences.

licences/web/     the libraries, fonts and icons that pages use, each with its licence
licences/java/    the licence and notice files that each Java library comes with
licences/common/  the full text of the Apache and Eclipse licences, for the libraries that only name them

The Java libraries follow. Their source code is at the address given, and on Maven Central under the same name.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
    ${library.url}
</#if>
<#list entry.getValue() as licence>
    ${licence}
</#list>
</#list>
