<?xml version="1.0" encoding="UTF-8"?>
<!-- The one jar, for every system. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>all</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <containerDescriptorHandlers>
    <containerDescriptorHandler>
      <handlerName>metaInf-services</handlerName>
    </containerDescriptorHandler>
  </containerDescriptorHandlers>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/classes</directory>
      <outputDirectory></outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/licences</directory>
      <outputDirectory>META-INF/licences</outputDirectory>
    </fileSet>
    <!-- JavaFX's classes for every system, and Windows's libraries, which are where JavaFX looks for them. -->
    <fileSet>
      <directory>${project.build.directory}/javafx/common</directory>
      <outputDirectory></outputDirectory>
    </fileSet>
    <!-- The other systems' libraries share names; NativeLibraries unpacks the right set. -->
    <fileSet>
      <directory>${project.build.directory}/javafx/natives</directory>
      <outputDirectory>natives</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.openjfx:javafx-graphics</exclude>
      </excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>**/module-info.class</exclude>
          <exclude>META-INF/*LICENSE*</exclude>
          <exclude>META-INF/NOTICE*</exclude>
          <exclude>META-INF/maven/**</exclude>
          <exclude>META-INF/substrate/**</exclude>
          <exclude>META-INF/versions/**</exclude>
          <!-- PDFBox's data for reading and for its own fonts. PivotLab only writes, and embeds its fonts itself. -->
          <exclude>org/apache/pdfbox/resources/afm/**</exclude>
          <exclude>org/apache/pdfbox/resources/glyphlist/**</exclude>
          <exclude>org/apache/pdfbox/resources/text/**</exclude>
          <exclude>org/apache/pdfbox/resources/ttf/**</exclude>
          <exclude>%regex[org/apache/fontbox/cmap/[^.]+]</exclude>
          <exclude>org/apache/fontbox/unicode/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
