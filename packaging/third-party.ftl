webpanel.jar bundles these libraries, unchanged.

The licences and notices that come with a library are in the folder of its name, beside this file. The other texts
are named after their licence. Each library's source is published under the same Maven coordinates, with the
classifier "sources", and at its home page. To use another version of one, put its jar first on the class path:

    java -cp other.jar:webpanel.jar org.webpanel.cli.internal.Main

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join(", ")}<#if library.url??>; ${library.url}</#if>
</#list>
